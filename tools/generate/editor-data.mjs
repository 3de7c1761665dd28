// The Custom Elements Manifest, and VS Code's HTML data.
import { builtPath, ELEMENTS, fullDescription, inputType } from './elements.mjs';

const named = (attributes) => attributes.filter(({ name }) => name);

function manifestAttribute(attribute) {
  const { name, property, isFlag, keywords } = attribute;
  return {
    name,
    fieldName: property,
    description: fullDescription({ ...attribute, default: undefined }),
    type: { text: isFlag && keywords.length === 0 ? 'boolean' : inputType(attribute) },
    default: attribute.default,
  };
}

const manifestField = (attribute) => ({
  kind: 'field',
  name: attribute.property,
  attribute: attribute.name ?? undefined,
  description: attribute.description,
  type: { text: `${inputType(attribute)} | null` },
});

function manifestMember({ kind, name, description, type, isReadonly, signatures }) {
  if (kind === 'field') return { kind, name, description, type: { text: type }, readonly: isReadonly };
  const [{ parameters, returns }] = signatures;
  return {
    kind,
    name,
    description,
    parameters: parameters.map((parameter) => ({ ...parameter, type: { text: parameter.type } })),
    return: { type: { text: returns } },
  };
}

function manifestModule({ tag, className, file, description, attributes, members, events, slots }) {
  const declaration = { name: className, module: builtPath(file) };
  return {
    kind: 'javascript-module',
    path: builtPath(file),
    declarations: [
      {
        kind: 'class',
        name: className,
        customElement: true,
        tagName: tag,
        description,
        attributes: named(attributes).map(manifestAttribute),
        members: [...attributes.map(manifestField), ...members.map(manifestMember)],
        events: events.map(({ name, description, type }) => ({ name, description, type: { text: type } })),
        slots,
      },
    ],
    exports: [{ kind: 'js', name: className, declaration }],
  };
}

/** An entry point is what defines its elements. */
function manifestEntry(entryFile) {
  const elements = ELEMENTS.filter((element) => element.entryFile === entryFile);
  const exports = elements.flatMap(({ tag, className, file }) => {
    const declaration = { name: className, module: builtPath(file) };
    return [
      { kind: 'js', name: className, declaration },
      { kind: 'custom-element-definition', name: tag, declaration },
    ];
  });
  return { kind: 'javascript-module', path: builtPath(entryFile), declarations: [], exports };
}

export function manifest() {
  const entryFiles = [...new Set(ELEMENTS.map(({ entryFile }) => entryFile))];
  return {
    schemaVersion: '2.1.0',
    modules: [...ELEMENTS.map(manifestModule), ...entryFiles.map(manifestEntry)],
  };
}

const markdown = (value) => ({ kind: 'markdown', value });

function htmlAttribute(attribute) {
  const { name, keywords, isFlag } = attribute;
  const described = { name, description: markdown(fullDescription(attribute)) };
  if (keywords.length > 0) return { ...described, values: keywords.map((word) => ({ name: word })) };
  // VS Code's built-in set "v" means that the attribute takes no value.
  return isFlag ? { ...described, valueSet: 'v' } : described;
}

export const htmlData = () => ({
  version: 1.1,
  tags: ELEMENTS.map(({ tag, description, attributes }) => ({
    name: tag,
    description: markdown(description),
    attributes: named(attributes).map(htmlAttribute),
  })),
});
