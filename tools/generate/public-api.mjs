// A listing of all that the package exports. It is checked in, so that a change to it shows in review.
import ts from 'typescript';
import { ELEMENTS, EVENTS } from './elements.mjs';
import {
  byName,
  checker,
  describeMember,
  describeSignature,
  ENTRIES,
  exportsOf,
  isPublic,
  memberLines,
  parameterList,
  publicMembers,
  typeText,
  writtenType,
} from './source.mjs';

const indented = (lines) => lines.map((line) => `  ${line}`);
const linesOf = (type) => publicMembers(type).sort(byName).map(describeMember).flatMap(memberLines);

/** What a type has that its base class does not. Attributes are listed apart, by their table. */
function ownLines(type) {
  const inherited = new Set((type.getBaseTypes() ?? []).filter((base) => base.isClass()).flatMap(linesOf));
  const isAttribute = ({ declarations }) => ts.isPropertyAssignment(declarations[0]);
  const members = publicMembers(type).filter((member) => !isAttribute(member));
  return members
    .sort(byName)
    .map(describeMember)
    .flatMap(memberLines)
    .filter((line) => !inherited.has(line));
}

function classLines(name, symbol) {
  const statics = checker.getTypeOfSymbol(symbol);
  const base = symbol.valueDeclaration.heritageClauses?.[0].getText();
  const constructors = statics
    .getConstructSignatures()
    .filter(({ declaration }) => declaration?.parameters.length > 0 && isPublic(declaration))
    .map((signature) => `constructor(${parameterList(describeSignature(signature))})`);
  const staticLines = linesOf(statics).filter((line) => !line.includes('observedAttributes'));
  return [
    `class ${name}${base ? ` ${base}` : ''}`,
    ...indented([...constructors, ...staticLines.map((line) => `static ${line}`)]),
    ...indented(ownLines(checker.getDeclaredTypeOfSymbol(symbol))),
  ];
}

function exportLines({ name, symbol }) {
  const { Class, Interface, TypeAlias, Function } = ts.SymbolFlags;
  if (symbol.flags & Class) return classLines(name, symbol);
  if (symbol.flags & Interface)
    return [`interface ${name}`, ...indented(linesOf(checker.getDeclaredTypeOfSymbol(symbol)))];
  if (symbol.flags & TypeAlias) return [`type ${name} = ${writtenType(symbol.declarations[0].type)}`];
  const type = checker.getTypeOfSymbol(symbol);
  if (!(symbol.flags & Function)) return [`const ${name}: ${typeText(type)}`];
  return memberLines({
    name: `function ${name}`,
    signatures: type.getCallSignatures().map(describeSignature),
  });
}

/** The main entry comes last, and only names what the others have shown in full. */
function entryLines() {
  const listed = new Set();
  return ENTRIES.toReversed().flatMap(([entry, file]) => [
    `\n# ${entry}`,
    ...exportsOf(file).flatMap((each) => {
      if (listed.has(each.symbol)) return each.name;
      listed.add(each.symbol);
      return exportLines(each);
    }),
  ]);
}

function attributeLine({ name, property, keywords, takes, default: initial }) {
  const values = [...keywords.map((word) => `'${word}'`), ...takes, 'string'].join(' | ');
  return `${name ?? `.${property}`}: ${values}${initial ? ` = ${initial}` : ''}`;
}

/** Attributes are shown in full with the first element that has them, and only named after that. */
function tagLines() {
  const listed = new Set();
  return ELEMENTS.toSorted((a, b) => byName({ name: a.tag }, { name: b.tag })).flatMap((element) => {
    const lines = element.attributes.map(attributeLine).sort();
    const repeated = lines.filter((line) => listed.has(line)).map((line) => line.split(':')[0]);
    const fresh = lines.filter((line) => !listed.has(line) && listed.add(line));
    const slots = element.slots.map(({ name }) => `slot ${name}`);
    const above = repeated.length > 0 ? [`as above: ${repeated.join(' ')}`] : [];
    return [`<${element.tag}> ${element.className}`, ...indented([...fresh, ...above, ...slots])];
  });
}

export function publicApi() {
  return [
    'Written by `npm run generate`. A line that is changed or gone may break a user.',
    ...entryLines(),
    '\n# Elements',
    ...tagLines(),
    '\n# Events',
    ...EVENTS.map(({ name, type }) => `${name}: ${type}`).sort(),
    '',
  ].join('\n');
}
