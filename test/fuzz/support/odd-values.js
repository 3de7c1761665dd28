// What a page may put into a property by mistake.

const NUMBERS = [NaN, Infinity, -Infinity, 1e308, -1e308, 1e38, 3e19, -5e9, 1e6, 1e-7, 1e-40, 5e-324, -1];

const detachedArray = () => {
  const array = new Float32Array(6);
  structuredClone(array.buffer, { transfer: [array.buffer] });
  return array;
};

const WRONGLY_TYPED = {
  true: true,
  bigint: 10n,
  symbol: Symbol('odd'),
  function: () => 1,
  object: {},
  'object without prototype': Object.create(null),
  'object that throws': { toString: () => JSON.parse('odd') },
  promise: Promise.resolve(1),
  'invalid date': new Date(NaN),
  'empty array': [],
  'array of holes': new Array(6),
  'array of words': [1, 'a', null, 2, {}, 3],
  'array of symbols': [1, 2, Symbol('odd'), 3n, 4, 5],
  'nested arrays': [[1, 2], [3], [[4]], 5],
  'big integers': new BigInt64Array(6),
  'detached array': detachedArray(),
  'data view': new DataView(new ArrayBuffer(8)),
  'odd point': { x: NaN, y: 1 },
  'false pose': { orientation: 1 },
};

/** By name, so that a failing case can be printed. */
export const ODD_VALUES = Object.fromEntries([
  ...Object.entries(WRONGLY_TYPED),
  ...NUMBERS.flatMap((number) => [
    [`${number}`, number],
    [`${number}%`, `${number}%`],
    [`doubles with ${number}`, Float64Array.of(10, 20, number, 40, 50, number)],
    [`floats of ${number}`, new Float32Array(8).fill(number)],
  ]),
]);

const NUMBER_IN_TEXT = /(?<![\w#])-?\d+(?:\.\d+)?/g;

/** Good text, but with its `index`th number, counted round and round, replaced. */
export function withOddNumber(text, index, number) {
  const places = [...text.matchAll(NUMBER_IN_TEXT)];
  const place = places[index % places.length];
  return place ? text.slice(0, place.index) + number + text.slice(place.index + place[0].length) : text;
}

export const FINITE_ODD_NUMBERS = NUMBERS.filter(Number.isFinite);
