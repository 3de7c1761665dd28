import { expect } from 'chai';
import { ParseError } from 'shape-canvas/geometry';

/** One test for each `[text, offset, cause]`: the type refuses the text there, and names that cause. */
export function itRefuses(type, cases) {
  for (const [text, offset, cause] of cases) {
    it(`refuses ${JSON.stringify(text.slice(0, 50))}`, () => {
      expect(() => type.parse(text))
        .to.throw(ParseError, cause)
        .with.property('offset', offset);
    });
  }
}

/** The value, or `null` for a `ParseError`. Any other error goes on. */
export function parseOrNull(type, text) {
  try {
    return type.parse(text);
  } catch (error) {
    if (error instanceof ParseError) return null;
    throw error;
  }
}

/** The text with one character dropped, doubled or replaced. */
export function misspell(random, text) {
  const index = random.integer(0, text.length - 1);
  const replacement = random.pick(['', '', text[index].repeat(2), ...' ,%-+(.0#']);
  return text.slice(0, index) + replacement + text.slice(index + 1);
}
