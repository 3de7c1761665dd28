import { expect } from 'chai';

/** Compares numbers, or the numbers that `expected` holds at any depth. Above 1 the tolerance is relative. */
export function expectNear(actual, expected, tolerance = 1e-9, label = 'value') {
  if (typeof expected === 'number') {
    expect(actual, label).to.be.closeTo(expected, tolerance * Math.max(1, Math.abs(expected)));
    return;
  }
  expect(actual, label).to.not.be.oneOf([null, undefined]);
  if ('length' in expected) expect(actual, label).to.have.length(expected.length);
  for (const [key, value] of Object.entries(expected))
    expectNear(actual[key], value, tolerance, `${label}.${key}`);
}

/** Compares a `Matrix` with another, or with a `DOMMatrix`, to a share of the largest entry. */
export function expectSameMatrix(actual, expected, tolerance = 1e-9, label = 'matrix') {
  const numbers = expected.toArray?.() ?? [...expected.toFloat64Array()];
  // The bottom row is far smaller than the translation, whose size would hide any error in it.
  const largestOf = (indices) => Math.max(...indices.map((index) => Math.abs(numbers[index])));
  const linear = Math.max(1, largestOf([0, 1, 2, 4, 5, 6, 8, 9, 10, 15]));
  const translation = Math.max(100 * linear, largestOf([12, 13, 14]));
  const perspective = Math.max(0.01 * linear, largestOf([3, 7, 11]));
  actual.toArray().forEach((value, index) => {
    const size = index === 15 ? linear : index >= 12 ? translation : index % 4 === 3 ? perspective : linear;
    expect(value, `${label}, entry ${index}`).to.be.closeTo(numbers[index], tolerance * size);
  });
}
