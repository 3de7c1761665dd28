export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The value that `share` of the values do not exceed, by nearest rank. */
export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return mean([sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]]);
}
