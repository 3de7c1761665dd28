// Writes a live tree out as markup that draws the same picture.
import { attributesOf, ELEMENTS } from './manifest.js';

const VOID_TAGS = new Set(['br', 'hr', 'img', 'input']);

const escapeText = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const escapeValue = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

/** A property's value as an attribute would spell it, or null where none can. */
function attributeText(value, mostItems) {
  if (value === null || value === false || value instanceof Node) return null;
  if (value === true) return '';
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const itemText = (item) => (item?.x === undefined ? item : `${item.x},${item.y}`);
    return Array.from(value.slice(0, mostItems), itemText).join(' ');
  }
  return value.constructor === Object ? JSON.stringify(value) : String(value);
}

/** Properties do not reflect, so what a script set is written over the attributes. */
function attributeEntries(element, longestValue) {
  const entries = new Map([...element.attributes].map(({ name, value }) => [name, value]));
  for (const { name, fieldName, description } of attributesOf(element.localName)) {
    const text = attributeText(element[fieldName] ?? null, longestValue);
    const isAlias = description.startsWith('Another name');
    if (text === null || isAlias) continue;
    const spellings = [name, fieldName.toLowerCase()];
    entries.set(spellings.find((spelling) => entries.has(spelling)) ?? name, text);
  }
  return [...entries];
}

function openingTag(element, longestValue) {
  const attributes = attributeEntries(element, longestValue).map(([name, value]) => {
    const shown = value.length > longestValue ? `${value.slice(0, longestValue)}…` : value;
    const spelled =
      attributesOf(element.localName).find((each) => each.name.toLowerCase() === name)?.name ?? name;
    return value === '' ? ` ${spelled}` : ` ${spelled}="${escapeValue(shown)}"`;
  });
  return `<${element.localName}${attributes.join('')}>`;
}

/** The lines for what `parent` holds, made as they are asked for. Values beyond `longestValue` are cut short. */
export function* markupLines(parent, longestValue = Infinity, indent = '') {
  for (const node of parent.childNodes) {
    if (node instanceof Text && node.data.trim()) yield indent + escapeText(node.data.trim());
    if (!(node instanceof Element)) continue;

    // A story's own component stands for what it shows.
    if (node.shadowRoot && !ELEMENTS.has(node.localName)) {
      yield* markupLines(node.shadowRoot, longestValue, indent);
      continue;
    }
    const { localName, textContent } = node;
    const opening = indent + openingTag(node, longestValue);
    if (VOID_TAGS.has(localName)) {
      yield opening;
    } else if (node.firstElementChild) {
      yield opening;
      yield* markupLines(node, longestValue, `${indent}  `);
      yield `${indent}</${localName}>`;
    } else {
      const text = localName === 'style' ? textContent : escapeText(textContent.trim());
      yield `${opening}${text}</${localName}>`;
    }
  }
}
