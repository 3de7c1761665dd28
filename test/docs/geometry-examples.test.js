// Runs every `js` block of the geometry pages. A line `expression; // → value` must hold.
import { expect } from 'chai';
import * as geometry from 'shape-canvas/geometry';

const PAGES = ['transforms.md', 'rects-and-triangles.md', 'colors-and-tab-stops.md', 'paths.md'];
const CLAIM = /^(\s*)(\S.*); \/\/ → (.+)$/gm;
const IMPORT = /^import (\{[^}]*\}) from 'shape-canvas\/geometry';$/gm;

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

async function runExample(code) {
  // A module made from a blob cannot resolve the package's name, so it is handed the exports.
  const body = code
    .replace(IMPORT, 'const $1 = geometry;')
    .replace(
      CLAIM,
      (_, indent, expression, shown) =>
        `${indent}check(${expression}, ${shown}, ${JSON.stringify(expression)});`,
    );
  const source = `export default async (geometry, check) => {\n${body}\n};`;
  const module = await import(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  let claims = 0;
  await module.default(geometry, (...claim) => {
    claims++;
    expectAsShown(...claim);
  });
  expect(claims, `claims checked in\n${code}`).to.be.at.least(code.split('// →').length - 1);
  return claims;
}

describe('The geometry pages', () => {
  for (const page of PAGES) {
    it(`show true examples in ${page}`, async () => {
      const response = await fetch(`/docs/geometry/${page}`);
      expect(response.status).to.equal(200);
      let claims = 0;
      for (const [, code] of (await response.text()).matchAll(/^```js\n(.*?)^```/gms))
        claims += await runExample(code);
      expect(claims).to.be.above(0);
    });
  }
});
