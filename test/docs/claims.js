// A line `expression; // → value` in the manual is a claim, and must hold.
import { expect } from 'chai';

/** A number on a page is right if it is the true one rounded to the digits shown. A whole one is exact. */
function toleranceOf(shown) {
  const decimals = String(shown).split('.')[1]?.length;
  return decimals ? Math.min(0.5 * 10 ** -decimals, 0.005) : 1e-9;
}

/** An object on a page need show only some of the members. */
function expectAsShown(actual, shown, label) {
  if (typeof shown === 'number') {
    expect(actual, label).to.be.closeTo(shown, toleranceOf(shown));
  } else if (typeof shown !== 'object' || shown === null) {
    expect(actual, label).to.equal(shown);
  } else {
    if (Array.isArray(shown)) expect(actual, label).to.have.length(shown.length);
    for (const [key, value] of Object.entries(shown)) expectAsShown(actual[key], value, `${label}: ${key}`);
  }
}

/** The expression of each claim that was checked. */
export const checkedClaims = [];

export function checkClaim(actual, shown, expression) {
  checkedClaims.push(expression);
  expectAsShown(actual, shown, expression);
}
