// What the built manifest says about the elements.
const response = await fetch(new URL('../../dist/custom-elements.json', import.meta.url));
if (!response.ok) throw new Error('dist/custom-elements.json is missing: run `npm run build`.');
const { modules } = await response.json();

/** Each element's declaration, by its tag. */
export const ELEMENTS = new Map(
  modules.flatMap(({ declarations }) => declarations).map((element) => [element.tagName, element]),
);

export const attributesOf = (tag) => ELEMENTS.get(tag)?.attributes ?? [];

/** An attribute by any spelling: its own, or its property's. */
export function findAttribute(tag, spelling) {
  const lower = spelling.toLowerCase();
  return attributesOf(tag).find(({ name, fieldName }) => name === lower || fieldName.toLowerCase() === lower);
}
