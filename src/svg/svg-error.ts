/** Why a file cannot be imported. The message names the cause and, where there is one, the line. */
export class SvgError extends Error {
  override readonly name = 'SvgError';

  /** Counted from 1. Null where the fault has no place in the text, as in a broken gzip file. */
  readonly line: number | null;

  constructor(cause: string, line: number | null = null) {
    super(line === null ? cause : `${cause} (line ${line})`);
    this.line = line;
  }
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

const LONGEST_QUOTE = 60;

/** A file's own text, cut to a length that suits a message. */
export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}
