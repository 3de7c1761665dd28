import { expect } from 'chai';
import { TabStops } from 'shape-canvas';
import { MAX_TEXT_LENGTH } from '../../src/scene/text/text.ts';
import { nextFrame } from '../support/browser.js';
import { canvasPicture } from '../support/pictures.js';
import { mount } from '../support/scenes.js';
import { differingPixels, FONT, inkOf, mountCanvas, mountText } from './support.js';

const linesOf = (text) => text.layout.lines.map((line) => line.text);
const runsOf = (text) => text.layout.lines.flatMap((line) => line.runs);

function widthIn(font, text) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.font = font;
  return context.measureText(text).width;
}

/** The lines into which the browser breaks a paragraph. */
function browserLines(text, width) {
  const paragraph = mount(`<div style="font: ${FONT}; line-height: 40px; width: ${width}px"></div>`);
  paragraph.textContent = text;
  const range = new Range();
  const lines = [];
  for (const { segment, index } of new Intl.Segmenter().segment(text)) {
    range.setStart(paragraph.firstChild, index);
    range.setEnd(paragraph.firstChild, index + segment.length);
    const row = Math.floor((range.getBoundingClientRect().top - paragraph.getBoundingClientRect().top) / 40);
    if (segment === ' ') lines[lines.length - 1] += segment;
    else lines[row] = (lines[row] ?? '') + segment;
  }
  return lines.map((line) => line.trim());
}

function errorsOf(element) {
  const errors = [];
  element.addEventListener('shape-error', (event) => {
    event.preventDefault();
    errors.push(event.detail);
  });
  return errors;
}

async function nextDrawn(canvas) {
  await new Promise((resolve) => canvas.addEventListener('shape-frame', resolve, { once: true }));
}

describe('the layout of text', () => {
  it('breaks lines where the browser does', () => {
    const paragraphs = [
      'A well-known (and “quoted”) fact: 3.14, or -5 °C — is it so? Yes, 10\u00a0km a/b x\u200by away.',
      '吾輩は猫である。「名前」はまだ無い、と言った。English も混ざる。',
      'ภาษาไทยไม่มีช่องว่างระหว่างคำในประโยค',
      'Fruit 🍏🍐🍊🍋👨\u200d👩\u200d👧🍌🍉 한국어 문장입니다',
    ];
    for (const text of paragraphs) {
      for (const width of [1, 75, 130]) {
        expect(linesOf(mountText(`width="${width}"`, text)), `at ${width}`).to.eql(browserLines(text, width));
      }
    }
  });

  it('takes the indentation out of content, and keeps what `text` says', () => {
    expect(linesOf(mountText('', '\n    Two   lines\n    of markup\n  '))).to.eql(['Two lines of markup']);
    expect(linesOf(mountText('', 'one\ntwo\tthree'))).to.eql(['one', 'two\tthree']);
    expect(linesOf(mountText('tab-stops="50"', '\n  a\t1\n  \t2\n'))).to.eql(['a\t1', '\t2']);
    expect(linesOf(mountText('text=" a  b\n c\td"', 'unused'))).to.eql([' a  b', ' c\td']);
    expect(linesOf(mountText('white-space="normal" text=" a\n b\tc "'))).to.eql(['a b c']);
    const literal = Object.assign(mountText(''), { text: '<b>var(--x)</b>' });
    expect(linesOf(literal)).to.eql(['<b>var(--x)</b>']);
    expect(linesOf(Object.assign(literal, { text: 0 }))).to.eql(['0']);
  });

  it('ends the last of `max-lines` in an ellipsis that fits', () => {
    const text = mountText('width="100" max-lines="2"', 'The quick brown fox jumps over the lazy dog');
    expect(linesOf(text)).to.eql(['The quick', 'brown fox…']);
    expect(text.bounds).to.include({ width: 100, height: 2 * mountText('width="100"', 'It').bounds.height });
    Object.assign(text, { text: 'Supercalifragilistic', maxLines: 1 });
    const endings = [...text.text].map((_, index) => `${text.text.slice(0, index)}…`);
    expect(linesOf(text)).to.eql([endings.findLast((ending) => widthIn(FONT, ending) <= 100)]);
    text.text = 'It fits';
    expect(linesOf(text)).to.eql(['It fits']);
  });

  it('aligns to each kind of tab stop, and goes on past the last', () => {
    const text = mountText('tab-stops="40 center:100 right:200 decimal:260 decimal:330:44"');
    text.text = 'a\tleft\tmiddle\tright\t12.5\t7,25\tmore';
    const [, left, middle, right, point, comma, more] = runsOf(text);
    const aligned = [
      left.x,
      middle.x + middle.width / 2,
      right.x + right.width,
      point.x + widthIn(FONT, '12'),
      comma.x + widthIn(FONT, '7'),
      more.x,
    ];
    expect(aligned.map(Math.round)).to.eql([40, 100, 200, 260, 330, 400]);

    Object.assign(text, { text: 'א\tב', direction: 'rtl', width: 200, tabStops: TabStops.parse('50') });
    expect(runsOf(text).map(({ x, width }) => Math.round(x + width))).to.eql([200, 150]);
  });

  it('is anchored and picked by its box', () => {
    const text = mountText('x="100" y="50" anchor="center" line-height="20px"', 'i   i');
    const width = widthIn(FONT, 'i i');
    expect(text.worldBounds).to.include({ y: 40, height: 20 });
    expect(text.worldBounds.x).to.be.closeTo(100 - width / 2, 1e-3);
    expect(text.parentNode.pick(100, 41).shape).to.equal(text);
    expect(text.parentNode.pick(100, 39)).to.equal(null);
    text.anchor = 'baseline-end';
    expect(text.worldBounds.right).to.be.closeTo(100, 1e-3);
    expect(text.worldBounds.y + text.layout.lines[0].y).to.equal(50);
  });

  it('inherits its font from groups and from the CSS of the canvas, and follows that', async () => {
    const canvas = mountCanvas(`<shape-group font-size="150%" font-weight="bolder" letter-spacing="0.5em">
      <shape-text font-size="2em">Text</shape-text></shape-group>`);
    const text = canvas.querySelector('shape-text');
    expect(text.bounds.width).to.be.closeTo(
      widthIn(FONT.replace('16px', 'bold 48px'), 'Text') + 4 * 12,
      0.01,
    );
    await canvas.whenDrawn();
    await nextFrame();
    canvas.style.fontFamily = 'monospace';
    await nextDrawn(canvas);
    expect(text.bounds.width).to.be.closeTo(widthIn('bold 48px monospace', 'Text') + 4 * 12, 0.01);
  });

  it('follows its text node: at once, by itself, and through a slot', async () => {
    const text = mountText('', 'one');
    const canvas = text.parentNode;
    await canvas.whenDrawn();
    text.firstChild.data = 'two';
    expect(linesOf(text)).to.eql(['two']);
    await canvas.whenDrawn();
    text.append(' more');
    await nextDrawn(canvas);
    const expected = await canvasPicture(mountText('', 'two more').parentNode);
    expect(differingPixels(await canvasPicture(canvas), expected)).to.equal(0);

    const label = canvas.appendChild(document.createElement('div'));
    label.attachShadow({ mode: 'open' }).innerHTML = '<shape-text>[<slot></slot>]</shape-text>';
    label.textContent = 'slotted';
    expect(linesOf(label.shadowRoot.firstChild)).to.eql(['[slotted]']);
    label.firstChild.data = 'changed';
    expect(linesOf(label.shadowRoot.firstChild)).to.eql(['[changed]']);
  });

  it('follows the shape that its path names', () => {
    const canvas = mountCanvas(`<shape-text text-path="url(#rail)">On a rail</shape-text>
      <shape-line id="rail" x1="10" y1="50" x2="200" y2="50"></shape-line>`);
    const [text, rail] = canvas.children;
    const { y } = text.worldBounds;
    Object.assign(rail, { y1: 80, y2: 80 });
    expect(text.worldBounds.y).to.be.closeTo(y + 30, 1e-6);
    expect(canvas.pick(20, 75).shape).to.equal(text);
  });

  it('reports bad values, and draws without them', async () => {
    const bad = {
      'font-size': '-2',
      'font-weight': '2000',
      'font-family': 'a,,b',
      'font-style': 'wavy',
      'line-height': '3deg',
      'max-lines': '0',
      'tab-stops': 'middle:10',
      'text-decoration': 'blink',
    };
    const attributes = Object.entries(bad).map(([name, value]) => `${name}="${value}"`);
    const text = mountText(attributes.join(' '), 'Still here');
    const errors = errorsOf(text);
    await text.parentNode.whenDrawn();
    expect(errors.map(({ attribute }) => attribute)).to.eql(Object.keys(bad));
    expect(text.bounds.width).to.equal(widthIn(FONT, 'Still here'));
  });

  it('cuts off text that is too long, and says so', async () => {
    const text = mountText('width="280"');
    const errors = errorsOf(text);
    text.text = 'word '.repeat(MAX_TEXT_LENGTH);
    expect(inkOf(await canvasPicture(text.parentNode)).bottom).to.be.above(130);
    expect(linesOf(text).join(' ')).to.have.length(MAX_TEXT_LENGTH - 1);
    expect(errors.map(({ message }) => message).join()).to.contain(`${MAX_TEXT_LENGTH}`);
  });
});

describe('web fonts', () => {
  const ICON = '\ue0f2';
  const SOURCE = 'url(/node_modules/lucide-static/font/lucide.woff2)';
  const iconText = (family) => mountText(`font-family="${family}, monospace" font-size="40"`, `A${ICON}`);
  const widthWithIcon = () => widthIn('40px monospace', 'A') + 40;

  afterEach(() => document.fonts.clear());

  it('are waited for', async () => {
    mount(`<style>@font-face { font-family: Early; src: ${SOURCE}; unicode-range: U+E000-EFFF }</style>`);
    const text = iconText('Early');
    await text.parentNode.whenDrawn();
    expect(text.bounds.width).to.be.closeTo(widthWithIcon(), 0.1);
  });

  const ARRIVALS = {
    'a style sheet': (family) =>
      mount(
        `<style>@font-face { font-family: ${family}; src: ${SOURCE}; unicode-range: U+E000-EFFF }</style>`,
      ),
    'a face that is added once it has loaded': async (family) =>
      document.fonts.add(await new FontFace(family, SOURCE, { unicodeRange: 'U+E000-EFFF' }).load()),
  };
  for (const [index, [name, arrive]] of Object.entries(ARRIVALS).entries()) {
    it(`redraw text by themselves when they come late, in ${name}`, async () => {
      const text = iconText(`Late${index}`);
      const canvas = text.parentNode;
      const before = await canvasPicture(canvas);
      await arrive(`Late${index}`);
      while (Math.abs(text.bounds.width - widthWithIcon()) > 0.1) await nextDrawn(canvas);
      const after = await canvasPicture(canvas);
      expect(differingPixels(before, after)).to.be.above(100);
      expect(differingPixels(after, await canvasPicture(iconText(`Late${index}`).parentNode))).to.equal(0);
    });
  }

  it('fall back when they fail', async () => {
    document.fonts.add(new FontFace('Broken', 'url(data:font/woff2;base64,AAAA)'));
    const text = mountText('font-family="Broken, monospace"', 'Fallback');
    expect(inkOf(await canvasPicture(text.parentNode)).right).to.be.closeTo(
      widthIn('16px monospace', 'Fallback'),
      2,
    );
  });

  it('are watched without making the page scroll', async () => {
    await mountText('', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ').parentNode.whenDrawn();
    expect(document.documentElement.scrollWidth).to.equal(document.documentElement.clientWidth);
  });
});
