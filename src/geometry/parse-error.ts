/** Thrown by every `parse`. The message names the cause and the offset. */
export class ParseError extends Error {
  override readonly name = 'ParseError';

  /** The index in the text at which it stopped making sense. */
  readonly offset: number;

  constructor(cause: string, offset: number) {
    super(`${cause} at offset ${offset}`);
    this.offset = offset;
  }
}
