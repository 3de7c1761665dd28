// docs/reference.md: what many elements share is listed once, and the rest under each element.
import { ELEMENTS, EVENTS } from './elements.mjs';
import { memberLines } from './source.mjs';

/** The sections for what is shared, by the attribute table or the class that declares it. */
const SHARED_SECTIONS = {
  INHERITED_ATTRIBUTES: 'Inherited attributes',
  NODE_ATTRIBUTES: 'Attributes of shapes and groups',
  SceneElement: 'Members of every element but the canvas',
  ShapeElement: 'Members of shapes and groups',
};

const code = (text) => `\`${text}\``;
const codeList = (texts) => texts.map(code).join(', ');
const link = (title, text = title) => `[${text}](#${title.toLowerCase().replaceAll(' ', '-')})`;
const sectionOf = (item) => SHARED_SECTIONS[item.table ?? item.owner];

function table(headings, rows) {
  if (rows.length === 0) return '';
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}

function attributeRow({ name, property, description, keywords, takes, default: initial }) {
  const words = keywords.length > 0 ? ` Keywords: ${codeList(keywords)}.` : '';
  return [code(name ?? `.${property}`), description + words, initial ? code(initial) : '', codeList(takes)];
}

const attributeTable = (attributes) =>
  table(['Attribute', 'Meaning', 'Default', 'Typed values'], attributes.map(attributeRow));

const memberTable = (members) =>
  table(
    ['Member', 'Meaning'],
    members.map((member) => [codeList(memberLines(member)), member.description]),
  );

/** The first of each name among all elements' attributes or members that belongs in a shared section. */
function sharedItems(title, kind) {
  const items = ELEMENTS.flatMap((element) => element[kind]).filter((item) => sectionOf(item) === title);
  return items.filter((item, index) => items.findIndex(({ name }) => name === item.name) === index);
}

function elementSection({ tag, className, entry, description, attributes, members, slots }) {
  const shared = [...new Set([...attributes, ...members].map(sectionOf).filter(Boolean))];
  const links = shared.map((title) => link(title, title.toLowerCase()));
  const isOwn = (item) => !sectionOf(item);
  return [
    `## ${tag}`,
    description,
    `${code(className)}, from ${code(entry)}.${links.length > 0 ? ` It also has the ${links.join(', ')}.` : ''}`,
    attributeTable(attributes.filter(isOwn)),
    memberTable(members.filter(isOwn)),
    table(
      ['Slot', 'Meaning'],
      slots.map(({ name, description }) => [code(name), description]),
    ),
  ];
}

const sharedSection = (title) => [
  `## ${title}`,
  attributeTable(sharedItems(title, 'attributes')),
  memberTable(sharedItems(title, 'members')),
];

const eventRow = ({ name, type, target, description }) => [
  code(name),
  code(type),
  target ? code(target) : 'any element',
  description,
];

export function reference() {
  const blocks = [
    '<!-- Written by `npm run generate` from the declarations in the source. -->',
    '# Element reference',
    'Each attribute has a camelCase property, which takes the same text or one of the typed values listed.',
    ELEMENTS.map(({ tag }) => link(tag, code(`<${tag}>`))).join(', '),
    [...Object.values(SHARED_SECTIONS), 'Events'].map((title) => link(title)).join(', '),
    ...ELEMENTS.flatMap(elementSection),
    ...Object.values(SHARED_SECTIONS).flatMap(sharedSection),
    '## Events',
    'These bubble and are composed.',
    table(['Event', 'Type', 'Fired on', 'Meaning'], EVENTS.map(eventRow)),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
