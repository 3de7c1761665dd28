/** Names the slip in writing a number that stands at the offset, if it is one that is hard to see. */
export function describeNumberTypo(text: string, offset: number): string | null {
  if (/[\u2010-\u2015\u2212]/.test(text.charAt(offset))) {
    return `"${text[offset]}" is a typographic minus or dash: write "-"`;
  }
  const isDecimalComma = /^\d,\d/.test(text.slice(offset - 1, offset + 2));
  return isDecimalComma ? 'a decimal comma is not allowed: write "."' : null;
}
