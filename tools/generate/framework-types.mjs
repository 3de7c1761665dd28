// The declarations behind `shape-canvas/react`, `/preact`, `/vue` and `/svelte`, by file name.
import { ELEMENTS, EVENTS, fullDescription } from './elements.mjs';

const propsName = ({ className }) => className.replace(/Element$/, 'Props');
const pascalCase = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
const documented = (description, line) => `  /** ${description} */\n  ${line};`;

/** A prop is spelled as its attribute or as its property. Only a property can take more than text. */
function attributeProps({ className }, attribute) {
  const { name, property, keywords, takes } = attribute;
  // `string & {}` keeps the keywords from being swallowed by `string`, so that editors offer them.
  const text = [...keywords.map((word) => `'${word}'`), '(string & {})', 'null', 'undefined'];
  const primitives = takes.filter((type) => type === 'number' || type === 'boolean');
  const objects = takes.length > primitives.length ? [`Exclude<${className}['${property}'], string>`] : [];
  const prop = (key, types) => documented(fullDescription(attribute), `'${key}'?: ${types.join(' | ')}`);
  const asProperty = prop(property, [...primitives, ...objects, ...text]);
  return name && name !== property ? [asProperty, prop(name, [...primitives, ...text])] : [asProperty];
}

function propsInterface(element) {
  const fields = element.members
    .filter(({ kind, isReadonly }) => kind === 'field' && !isReadonly)
    .map(({ name, description }) =>
      documented(description, `${name}?: Settable<${element.className}['${name}']> | null | undefined`),
    );
  const props = element.attributes
    .filter(({ property }) => property !== 'hidden')
    .flatMap((attribute) => attributeProps(element, attribute));
  return `export interface ${propsName(element)} {\n${[...props, ...fields].join('\n')}\n}`;
}

function handlers(name, keyOf) {
  const lines = EVENTS.map(({ name, description }) =>
    documented(
      description,
      `'${keyOf(name)}'?: ((event: HTMLElementEventMap['${name}']) => void) | undefined`,
    ),
  );
  return `export interface ${name} {\n${lines.join('\n')}\n}`;
}

const importOf = ({ className, entryFile }) =>
  `import type { ${className} } from '../${entryFile.replace(/\.ts$/, '.js')}';`;

const props = () => `${ELEMENTS.map(importOf).join('\n')}

/** What is left out of an object, such as the camera, stays as it is. */
type Settable<Value> = Value extends object ? Partial<Value> : Value;

${handlers('Handlers', (name) => `on${name}`)}

${handlers('VueHandlers', (name) => `on${pascalCase(name)}`)}

${ELEMENTS.map(propsInterface).join('\n\n')}
`;

/** Each framework's file defines `Tag`, from an element's class and its props. */
function augmentation({ head, tag, opening }) {
  const tags = ELEMENTS.map((element) =>
    documented(
      element.description,
      `'${element.tag}': Tag<HTMLElementTagNameMap['${element.tag}'], shapes.${propsName(element)}>`,
    ),
  );
  return `${head}
import type * as shapes from './props.js';

type Tag<Element extends HTMLElement, Props> = ${tag};

${opening.join(' {\n')} {
${tags.join('\n')}
${'}\n'.repeat(opening.length)}`;
}

const withNative = (native, events = 'Handlers') => `Omit<${native}, keyof Props> & Props & shapes.${events}`;

const FRAMEWORKS = {
  react: {
    head: "import type { DetailedHTMLProps, HTMLAttributes } from 'react';",
    tag: withNative('DetailedHTMLProps<HTMLAttributes<Element>, Element>'),
    opening: ["declare module 'react'", 'namespace JSX', 'interface IntrinsicElements'],
  },
  preact: {
    head: "import type { HTMLAttributes } from 'preact';",
    tag: withNative('HTMLAttributes<Element>'),
    opening: ["declare module 'preact'", 'namespace JSX', 'interface IntrinsicElements'],
  },
  vue: {
    head: "import type { HTMLAttributes, PublicProps } from 'vue';",
    tag: `new () => Element & { $props: ${withNative('HTMLAttributes', 'VueHandlers')} & PublicProps }`,
    opening: ["declare module 'vue'", 'interface GlobalComponents'],
  },
  svelte: {
    head: "import type { HTMLAttributes } from 'svelte/elements';",
    tag: withNative('HTMLAttributes<Element>'),
    opening: ["declare module 'svelte/elements'", 'interface SvelteHTMLElements'],
  },
};

export const frameworkTypes = () => ({
  'props.d.ts': props(),
  ...Object.fromEntries(
    Object.entries(FRAMEWORKS).map(([name, parts]) => [`${name}.d.ts`, augmentation(parts)]),
  ),
});
