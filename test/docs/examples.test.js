// Mounts every `html` block of the manual, and runs every `js` block with the `html` block before it.
import { expect } from 'chai';
import 'shape-canvas/svg';
import examples from '/doc-examples.js';
import { canvasPicture, isBlank } from '../support/pictures.js';
import { checkedClaims } from './claims.js';

const problems = [];
document.addEventListener('shape-error', ({ detail }) => problems.push(detail.message));

const isUndefinedShape = ({ localName }) => localName.startsWith('shape-') && !customElements.get(localName);

async function expectDrawn() {
  for (const canvas of document.querySelectorAll('shape-canvas'))
    expect(isBlank(await canvasPicture(canvas)), 'the picture is blank').to.equal(false);
  expect(
    [...document.querySelectorAll('*')].filter(isUndefinedShape).map(({ localName }) => localName),
  ).to.eql([]);
  expect(problems).to.eql([]);
}

describe('The manual', () => {
  beforeEach(() => {
    problems.length = checkedClaims.length = 0;
  });

  afterEach(() => document.body.replaceChildren());

  it('has examples of both kinds, and claims', () => {
    expect(examples.map(({ language }) => language)).to.include.members(['html', 'js']);
    expect(examples.some(({ script }) => script.includes('// →'))).to.equal(true);
  });

  for (const [index, { name, markup, script }] of examples.entries()) {
    it(`shows a working example at ${name}`, async () => {
      document.body.innerHTML = markup;
      if (script) await import(`/doc-example-${index}.js`);
      expect(checkedClaims, 'the claims checked').to.have.length.at.least(script.split('// →').length - 1);
      await expectDrawn();
    });
  }
});
