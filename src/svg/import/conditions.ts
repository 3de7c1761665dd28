import type { XmlElement } from '../xml/element.js';

/** Browsers have these, and so a file's author expects what requires them to be drawn. */
const BROWSER_EXTENSIONS = ['http://www.w3.org/1999/xhtml', 'http://www.w3.org/1998/Math/MathML'];

/** SVG's conditional processing. As in browsers, `requiredFeatures` is always met. */
export function meetsConditions({ attributes }: XmlElement): boolean {
  const extensions = attributes.get('requiredExtensions')?.trim().split(/\s+/);
  const languages = attributes.get('systemLanguage')?.toLowerCase().split(',');
  return (
    (extensions?.every((name) => BROWSER_EXTENSIONS.includes(name)) ?? true) &&
    (languages?.some(isRead) ?? true)
  );
}

function isRead(tag: string): boolean {
  const primary = (language: string) => language.trim().toLowerCase().split('-')[0];
  return navigator.languages.some((language) => primary(language) === primary(tag));
}
