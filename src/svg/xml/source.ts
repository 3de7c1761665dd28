import { lineAt, SvgError } from '../svg-error.js';

/** A place in the file's text. */
export interface Located {
  readonly offset: number;
}

/** The text of a file, and what is said about places in it. */
export class Source {
  private readonly firstOfEachKind = new Map<string, string>();

  constructor(readonly text: string) {}

  get warnings(): string[] {
    return [...this.firstOfEachKind.values()];
  }

  /** Only the first warning of a kind is kept. */
  warn(at: Located, message: string, kind = message): void {
    if (this.firstOfEachKind.has(kind)) return;
    this.firstOfEachKind.set(kind, `${message} (line ${this.lineOf(at)})`);
  }

  fail(at: Located, cause: string): never {
    throw new SvgError(cause, this.lineOf(at));
  }

  lineOf({ offset }: Located): number {
    return lineAt(this.text, offset);
  }
}
