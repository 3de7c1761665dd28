/** An element's markup. Attributes that are `undefined` are left out. */
export function tag(name, attributes = {}, content = '') {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${written.join('')}>${content}</${name}>`;
}

export const pairs = (points) => points.map(({ x, y }) => `${x},${y}`).join(' ');
