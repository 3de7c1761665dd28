// Values as people type them, for every attribute that any element declares.
import { expect } from 'chai';
import { BINDING } from '../../elements/binding.ts';
import { mount } from '../support/scenes.js';
import { ATTRIBUTES_BY_TAG, DISTINCT_ATTRIBUTES } from './support/samples.js';

/** `source` takes no text at all. */
const WITH_TEXT = DISTINCT_ATTRIBUTES.filter(({ name }) => name !== 'source');
/** Leaves out the user's own words, JSON, and attributes whose presence is their value. */
const WITH_SYNTAX = WITH_TEXT.filter(
  ({ name, declared: { type } }) =>
    !type.isVerbatim && !(type.isFlag && !type.keywords) && name !== 'uniforms',
);

const NUMBER = /(?<![\w#.-])\d+(?:\.\d+)?/g;
/** Ids, variables and font names keep their case and their spaces. */
const OWN_NAME = /(#[a-z-]+|--[a-z]+|"[^"]*")/;
const besideNames = (change) => (text) =>
  text
    .split(OWN_NAME)
    .map((part, index) => (index % 2 ? part : change(part)))
    .join('');

const SPELLINGS = {
  'white space around it': (text) => ` \t${text}\r\n `,
  capitals: besideNames((text) => text.toUpperCase()),
  'tabs and line breaks within it': besideNames((text) => text.replaceAll(' ', '\t\r\n')),
  'spaces inside brackets and before commas': besideNames((text) =>
    text.replace(/[,)]/g, ' $&').replaceAll('(', '( '),
  ),
  'a trailing comma': (text) => `${text},`,
  'a trailing semicolon': (text) => `${text} ;\n`,
  'plus signs and exponents': (text) => text.replace(NUMBER, '+$&e0'),
  'no zero before a point': (text) => text.replace(/(?<![\w.])0\./g, '.'),
};

/** The case of a path's letter has a meaning, an arc's flags are no numbers, and a step keeps a percentage as text. */
const NOT_FOR = { capitals: /^M /, 'plus signs and exponents': / A |translate\(50%/ };

/** What elements make of some texts: the typed value, and the message of any `shape-error`. */
async function read({ tag, name, property, declared }, texts) {
  const container = mount('<div></div>');
  const results = texts.map((text) => {
    const element = container.appendChild(document.createElement(tag));
    const result = { text, message: '' };
    element.addEventListener('shape-error', (event) => {
      event.preventDefault();
      result.message = event.detail.message;
    });
    element.setAttribute(name, text);
    const value = element[BINDING].node.values[declared.aliasOf ?? property];
    // The browser reads cursors and font names, in any case.
    result.value = JSON.stringify(value)?.toLowerCase();
    return result;
  });
  await null;
  container.remove();
  return results;
}

describe('values as people type them', () => {
  it('has samples for every attribute, all of them good', async () => {
    expect(ATTRIBUTES_BY_TAG.size).to.be.above(25);
    const faults = [];
    for (const attribute of WITH_TEXT) {
      if (attribute.samples.length === 0) faults.push(`${attribute.name} has no samples`);
      if (!WITH_SYNTAX.includes(attribute)) continue;
      for (const { text, message } of await read(attribute, [...attribute.samples, ...attribute.keywords]))
        if (message) faults.push(`${attribute.name}="${text}": ${message}`);
    }
    expect(faults.join('\n')).to.equal('');
  });

  for (const [description, respell] of Object.entries(SPELLINGS)) {
    it(`gives the clean result with ${description}`, async () => {
      const faults = [];
      for (const attribute of WITH_SYNTAX) {
        const texts = [...attribute.samples, ...attribute.keywords].filter(
          (text) => !NOT_FOR[description]?.test(text),
        );
        const clean = await read(attribute, texts);
        for (const [index, { text, value, message }] of (
          await read(attribute, texts.map(respell))
        ).entries()) {
          if (message || value !== clean[index].value)
            faults.push(`${attribute.name}=${JSON.stringify(text)}: ${message || value}`);
        }
      }
      expect(faults.join('\n')).to.equal('');
    });
  }

  /** The message for each number of each sample, misspelt in turn, that is good when spelt properly. */
  async function messagesFor(misspell, spell) {
    const messages = [];
    for (const attribute of WITH_SYNTAX) {
      // Where commas already part numbers, one more cannot be told from them.
      const samples = attribute.samples.filter((text) => !/\d,\d/.test(text));
      const variants = (change) =>
        samples.flatMap((text) =>
          [...text.matchAll(NUMBER)].map(
            ({ 0: number, index }) =>
              text.slice(0, index) + change(number) + text.slice(index + number.length),
          ),
        );
      const proper = await read(attribute, variants(spell));
      for (const [index, { text, message }] of (await read(attribute, variants(misspell))).entries())
        if (message && !proper[index].message) messages.push(`${attribute.name}="${text}": ${message}`);
    }
    expect(messages.length).to.be.above(300);
    return messages;
  }

  it('names a typographic minus', async () => {
    const messages = await messagesFor((number) => `−${number}`, String);
    expect(messages.filter((message) => !message.includes('typographic minus'))).to.deep.equal([]);
  });

  it('names a decimal comma', async () => {
    const withHalf = (separator) => (number) => `${parseInt(number)}${separator}5`;
    const messages = await messagesFor(withHalf(','), withHalf('.'));
    expect(messages.filter((message) => !message.includes('decimal comma'))).to.deep.equal([]);
  });
});
