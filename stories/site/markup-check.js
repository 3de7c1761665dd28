// Finds the mistakes that HTML lets pass in silence, and keeps what is typed from running as script.
import { ELEMENTS, findAttribute } from './manifest.js';

const PLAIN_HTML = new Set(['b', 'br', 'button', 'div', 'em', 'i', 'p', 'span', 'strong', 'style']);
const GLOBAL_ATTRIBUTE = /^(id|class|style|slot|title|hidden|tabindex|role|lang|dir|(aria|data)-.+)$/;
const SELF_CLOSED = /<(shape-[\w-]+)[^<>]*\/>/g;

function* checkElement(element) {
  const tag = element.localName;
  if (!ELEMENTS.has(tag) && !PLAIN_HTML.has(tag)) {
    element.remove();
    yield `<${tag}>: not an element that the playground draws`;
    return;
  }
  for (const name of element.getAttributeNames()) {
    if (GLOBAL_ATTRIBUTE.test(name) || findAttribute(tag, name)) continue;
    element.removeAttribute(name);
    yield `<${tag} ${name}>: no such attribute`;
  }
}

/** Gives the `content` without unknown elements and attributes, and the `problems` found. */
export function checkMarkup(markup) {
  const { content } = Object.assign(document.createElement('template'), { innerHTML: markup });
  const problems = [...content.querySelectorAll('*')].flatMap((element) => [...checkElement(element)]);
  for (const [, tag] of markup.matchAll(SELF_CLOSED))
    problems.push(`<${tag} />: HTML ignores the slash, so close it with </${tag}>`);
  return { content, problems };
}
