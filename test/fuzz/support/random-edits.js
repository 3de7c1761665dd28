// Makes cases for `edited-scene.js`: `{ kits, edits }`, where an edit is an action's name and its arguments.
import fc from 'fast-check';
import { KITS, partsOf } from './kits.js';
import { ATTRIBUTES_BY_TAG } from './samples.js';

/** These change the picture of nearly any element, so they are set more often. */
const TELLING = `x y rotation scale transform anchor fill stroke stroke-width opacity hidden z-index filter
  clip-path mask mix-blend-mode`.split(/\s+/);

const CONTAINER = /canvas|group|effect|instances|clip|mask|marker|pattern|gradient|div/;

const oneOf = (values) => fc.constantFrom(...values);
const edit = (action, ...parts) => fc.tuple(fc.constant(action), ...parts);
const weighted = (...entries) =>
  fc.oneof(...entries.filter(([weight]) => weight > 0).map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** One of an element's attributes: most often one that shows, or that only its kind has. */
export function attributesOf(tag) {
  const all = ATTRIBUTES_BY_TAG.get(tag).filter(({ samples }) => samples.length > 0);
  const common = new Set(ATTRIBUTES_BY_TAG.get('shape-rect').map(({ declared }) => declared));
  const own = all.filter(({ declared }) => !common.has(declared));
  const telling = all.filter(({ name }) => TELLING.includes(name));
  return oneOf([all, own, telling].filter((list) => list.length > 0)).chain(oneOf);
}

export const attributeEdits = ({ id, tag }) =>
  attributesOf(tag).chain(({ name, samples }) =>
    oneOf([...samples, null]).map((value) => ['set', id, name, value]),
  );

function editsOf(kits) {
  const parts = partsOf(kits);
  const idsOf = (pattern) => parts.filter(({ tag }) => pattern.test(tag)).map(({ id }) => id);
  const movable = oneOf(parts.slice(1).map(({ id }) => id));
  const copies = idsOf(/instances/);
  const copy = [oneOf(copies.length > 0 ? copies : ['']), fc.nat(5)];
  const coordinate = fc.integer({ min: -200, max: 1500 }).map((tenths) => tenths / 10);
  const nudge = oneOf([-31, -4, -0.3, 0, 1, 2.7, 18]);
  const frameCount = fc.integer({ min: 2, max: 7 });
  const field = oneOf([
    ['scale', 2.5],
    ['rotation', 70],
    ['fill', 'red'],
    ['stroke', 'lime'],
    ['x', 64],
  ]);
  return weighted(
    [40, oneOf(parts.filter(({ tag }) => tag !== 'div')).chain(attributeEdits)],
    [7, edit('move', movable, oneOf(idsOf(CONTAINER)), fc.nat(4))],
    [2, edit('remove', movable)],
    [2, edit('clone', movable)],
    [1, edit('rename', movable)],
    [kits.includes('text') ? 2 : 0, edit('write', fc.constant('text'), oneOf(['', 'Hi', 'Other words']))],
    [copies.length, edit('editInPlace', ...copy, coordinate, coordinate)],
    [copies.length, edit('setCopy', ...copy, field)],
    [copies.length, edit('pushCopy', copy[0], coordinate, coordinate)],
    [2, edit('look', nudge, nudge, oneOf([0.4, 1, 1, 1.3, 3]))],
    [2, edit('fly', nudge, nudge, oneOf([0.93, 1, 1.06]), frameCount)],
    [1, edit('spin', movable, frameCount)],
    [1, edit('theme', oneOf(['color', '--accent']), oneOf(['green', 'purple']))],
    [1, edit('reconnect')],
    [4, edit('pick', coordinate, coordinate)],
    [2, edit('measure', movable)],
    [9, edit('frame')],
    [4, edit('drawn')],
    [4, edit('compare')],
  );
}

export const editCases = (editCount) =>
  fc.shuffledSubarray(Object.keys(KITS), { minLength: 2, maxLength: 6 }).chain((kits) =>
    fc.record({
      kits: fc.constant(kits),
      edits: fc.array(editsOf(kits), { minLength: editCount, maxLength: editCount }),
    }),
  );
