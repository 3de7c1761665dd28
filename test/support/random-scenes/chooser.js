import { seededRandom } from '../random.js';

const COLORS = ['tomato', 'teal', 'gold', 'navy', '#8a2be2', '#0a6', 'rgb(20 120 220)', 'hsl(330 80% 50%)'];

/** The random choices of one scene. It records the names of the features that it chose. */
export function createChooser(seed) {
  const random = seededRandom(seed);
  const features = new Set();
  const number = (low, high) => Number(random.between(low, high).toFixed(2));
  let idCount = 0;
  return {
    ...random,
    features,
    number,
    point: (low, high) => ({ x: number(low, high), y: number(low, high) }),
    list: (fewest, most, make) => Array.from({ length: random.integer(fewest, most) }, (_, at) => make(at)),
    color: () => random.pick(COLORS),
    /** `value`, or `undefined` to leave an attribute at its default. */
    maybe: (probability, value) => (random.chance(probability) ? value : undefined),
    /** An id that no scene with another seed has. */
    id: () => `scene${seed}-${idCount++}`,
    uses(feature, probability) {
      const isUsed = random.chance(probability);
      if (isUsed) features.add(feature);
      return isUsed;
    },
    /** One of an object's values, its key being the name of the feature. */
    oneOf(choices) {
      const feature = random.pick(Object.keys(choices));
      features.add(feature);
      return choices[feature];
    },
  };
}
