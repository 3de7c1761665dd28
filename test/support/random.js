/** A seeded generator (a 32-bit counter through an integer hash), so that every failure can be replayed. */
export function seededRandom(seed) {
  let counter = seed >>> 0;
  const next = () => {
    counter = (counter + 0x9e3779b9) >>> 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
  return {
    next,
    between: (low, high) => low + next() * (high - low),
    /** A whole number from `low` to `high`, both included. */
    integer: (low, high) => low + Math.floor(next() * (high - low + 1)),
    chance: (probability) => next() < probability,
    pick: (choices) => choices[Math.floor(next() * choices.length)],
  };
}

/** `count` of the items (all of them if there are no more), in their own order. */
export function seededSample(items, count = Infinity, seed = 1) {
  const random = seededRandom(seed);
  let wanted = count;
  return items.filter((_, index) => {
    const isTaken = random.chance(wanted / (items.length - index));
    if (isTaken) wanted--;
    return isTaken;
  });
}
