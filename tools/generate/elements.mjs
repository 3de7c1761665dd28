// Describes every element: the built classes say what is declared, and the source gives types and doc comments.
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import ts from 'typescript';
import { attributeName, Change } from '../../dist/src/style/attribute.js';
import {
  additionsTo,
  checker,
  describeMember,
  docOf,
  ENTRIES,
  exportsOf,
  fileOf,
  isPublic,
  publicMembers,
  tagsOf,
  unionParts,
  writtenType,
} from './source.mjs';

/** Members that mean what they do on every HTML element. */
const ORDINARY_MEMBER = /Callback$|EventListener$|PointerCapture$|^removeAttribute$/;
/** Besides a type's keywords, the texts that an initial value may stand for. */
const COMMON_DEFAULTS = ['black'];

export const builtPath = (file) => `dist/${file.replace(/\.ts$/, '.js')}`;

function parsesTo(type, text, value) {
  try {
    return isDeepStrictEqual(type.parse(text), value);
  } catch {
    return false;
  }
}

/** The initial value as an attribute would spell it, unless the description speaks of it. */
function defaultText({ type, initial }, description) {
  if (initial === null || type.isFlag || /by default/i.test(description)) return undefined;
  if (typeof initial !== 'object') return String(initial);
  const candidates = [...(type.keywords ?? []), ...COMMON_DEFAULTS, `${initial.percent}%`];
  return candidates.find((text) => parsesTo(type, text, initial));
}

/** The name of the table in which a property is declared. */
const tableOf = (symbol) => ts.findAncestor(symbol.declarations[0], ts.isVariableDeclaration)?.name.text;

/** A table's own entry, which the class lacks where HTML has the property already, as it has `hidden`. */
function tableEntry(type, property) {
  const member = type.getProperty(property);
  if (member?.declarations.some(isPublic)) return member;
  const shared = exportsOf('src/style/attributes/node.ts').find(({ name }) => name === 'NODE_ATTRIBUTES');
  const entry = checker.getTypeOfSymbol(shared.symbol).getProperty(property);
  if (!entry) throw new Error(`${type.symbol.name} does not take the type of "${property}" from its table.`);
  return entry;
}

function describeAttribute(type, property, attribute) {
  const entry = tableEntry(type, property);
  const description = docOf(entry);
  const keywords = [...new Set(attribute.type.keywords ?? [])];
  const typed = unionParts(checker.getTypeOfSymbol(type.getProperty(property)));
  const isFlag = !!attribute.type.isFlag;
  return {
    name: attribute.aliasOf === property.toLowerCase() ? null : attributeName(property, attribute),
    property,
    table: tableOf(entry),
    description,
    keywords,
    /** What the property takes besides the attribute's text. */
    takes: isFlag ? ['boolean'] : typed.filter((part) => !/^(string|null|undefined|'.*')$/.test(part)),
    default: defaultText(attribute, description),
    inherits: !!(attribute.invalidates & Change.style),
    isFlag,
  };
}

/** An event belongs to the class that its `@target` tag names, and without one to every element. */
export const EVENTS = additionsTo('GlobalEventHandlersEventMap').map((symbol) => ({
  name: symbol.name,
  description: docOf(symbol),
  type: writtenType(symbol.declarations[0].type),
  target: tagsOf(symbol, 'target')[0],
}));

function lineageOf(constructor) {
  return constructor ? [constructor.name, ...lineageOf(Object.getPrototypeOf(constructor))] : [];
}

function describeSlot(text) {
  const [, name, description] = text.match(/^(\S+) - (.*)$/s);
  return { name, description };
}

async function describeElement(tagSymbol) {
  const type = checker.getTypeOfSymbol(tagSymbol);
  const className = type.symbol.name;
  const [entry, entryFile] = ENTRIES.find(([, file]) =>
    exportsOf(file).some(({ name }) => name === className),
  );
  const constructor = (await import(pathToFileURL(builtPath(entryFile))))[className];
  const { attributes } = constructor.declaration;
  const lineage = lineageOf(constructor);
  return {
    tag: tagSymbol.name,
    className,
    superclass: lineage[1],
    entry,
    entryFile,
    file: fileOf(type.symbol.valueDeclaration),
    description: docOf(type.symbol),
    attributes: Object.entries(attributes).map((each) => describeAttribute(type, ...each)),
    members: publicMembers(type)
      .filter(({ name }) => !(name in attributes) && !ORDINARY_MEMBER.test(name))
      .map((member) => ({ ...describeMember(member), owner: member.declarations[0].parent.name?.text })),
    events: EVENTS.filter(({ target }) => !target || lineage.includes(target)),
    slots: tagsOf(type.symbol, 'slot').map(describeSlot),
  };
}

export const ELEMENTS = await Promise.all(additionsTo('HTMLElementTagNameMap').map(describeElement));

/** An attribute's description, with its default and whether it inherits. */
export function fullDescription({ description, default: initial, inherits }) {
  return [description, initial && `Default: \`${initial}\`.`, inherits && 'Inherited.']
    .filter(Boolean)
    .join(' ');
}

/** The TypeScript type of what may be given to an attribute's property. */
export const inputType = ({ keywords, takes }) =>
  [...keywords.map((word) => `'${word}'`), ...takes, 'string'].join(' | ');
