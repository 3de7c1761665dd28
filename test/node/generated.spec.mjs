// What the build writes from the elements' declarations.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import * as main from 'shape-canvas';
import * as svg from 'shape-canvas/svg';

const read = (file) => readFileSync(file, 'utf8');
const { modules } = JSON.parse(read('dist/custom-elements.json'));
const elements = modules.flatMap(({ declarations }) => declarations);
const named = (items, wanted) => items.find(({ name, tagName }) => (tagName ?? name) === wanted);

describe('The generated files', () => {
  for (const file of ['docs/reference.md', 'test/public-api.txt']) {
    it(`hold a current ${file}`, () => {
      const lines = (path) => read(path).split(/\r?\n/);
      const [checkedIn, current] = [lines(file), lines(`out/generated/${file}`)];
      const only = (sign, these, those) =>
        these.filter((line) => !those.includes(line)).map((line) => sign + line);
      const changes = [...only('- ', checkedIn, current), ...only('+ ', current, checkedIn)].join('\n');
      assert.ok(
        checkedIn.join() === current.join(),
        `If this is meant, run \`npm run generate\`:\n${changes}`,
      );
    });
  }

  it('list every element class, with attributes that it observes', () => {
    const classes = Object.entries({ ...main, ...svg }).filter(([, value]) => value.declaration);
    assert.deepEqual(elements.map(({ name }) => name).sort(), classes.map(([name]) => name).sort());
    for (const [className, { observedAttributes }] of classes) {
      const { attributes } = elements.find(({ name }) => name === className);
      const unobserved = attributes.filter(({ name }) => !observedAttributes.includes(name.toLowerCase()));
      assert.deepEqual(unobserved, []);
    }
  });

  it('explain every element, attribute, member and event', () => {
    const parts = elements.flatMap((each) => [each, ...each.members, ...each.events]);
    const unexplained = parts.filter(({ description }) => !description).map(({ name }) => name);
    assert.deepEqual([...new Set(unexplained)], []);
  });

  it('give editors the keywords and the default of an attribute', () => {
    assert.equal(named(named(elements, 'shape-path').attributes, 'stroke-linecap').default, 'butt');
    const { tags } = JSON.parse(read('dist/vscode.html-custom-data.json'));
    const { values } = named(named(tags, 'shape-path').attributes, 'stroke-linecap');
    assert.deepEqual(values, [{ name: 'butt' }, { name: 'round' }, { name: 'square' }]);
  });
});
