import fc from 'fast-check';

const TOKENS = [
  ...`( ) , ; . - + % # " ' / * \\ e E 0 1e308 -1e308 1e-320 1e999 NaN infinity 00 .5.5 1e+ px deg turn em calc( min(
    clamp( pow( sqrt(-1) 1/0 var(--x) url( /* */ none auto at to in from currentColor constructor __proto__ rgb(
    color-mix( oklch( matrix3d( perspective( A a O Z z M`.split(/\s+/),
  ...[' ', '\t', '\r\n', '\0', '\u2212', '\u00a0', '\ud83d', '😀'],
];

const PIECE = /\d+(?:\.\d+)?|[a-z-]+|[^]/gi;

/** Good texts with a few pieces replaced, left out, repeated or taken from another of them. */
export function damagedTexts(goodTexts, extraTokens = []) {
  const good = fc.constantFrom(...goodTexts);
  const insertion = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...TOKENS, ...extraTokens) },
    { weight: 2, arbitrary: fc.constantFrom('', '0', '-1', '1e308', '1e38', '1e-320') },
    { weight: 1, arbitrary: good },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
  );
  const damage = fc.tuple(fc.nat(9999), fc.constantFrom(0, 1, 1, 1, 2, 9), insertion);
  return fc.tuple(good, fc.array(damage, { minLength: 1, maxLength: 4 })).map(([text, damages]) => {
    const pieces = text.match(PIECE) ?? [];
    for (const [place, count, inserted] of damages)
      pieces.splice(place % (pieces.length + 1), count, inserted);
    return pieces.join('');
  });
}
