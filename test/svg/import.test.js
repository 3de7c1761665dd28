import { expect } from 'chai';
import { importSvg, SvgError } from 'shape-canvas/svg';
import { canvasPicture, isBlank, pixelAt } from '../support/pictures.js';
import { expectPicturesMatch, mount } from '../support/scenes.js';
import { DRAWINGS } from './drawings.js';
import { browserPicture, drawImported, file, gzip, mountCanvas, NAMESPACES } from './support.js';

const markupOf = (svgFile) => {
  const holder = document.createElement('div');
  holder.append(importSvg(svgFile, { idPrefix: '' }).content);
  return holder.innerHTML;
};
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

function expectRefusal(svgFile, cause, line) {
  const error = expect(() => importSvg(svgFile)).to.throw(SvgError, cause);
  if (line) error.that.includes({ line }).and.has.property('message').that.includes(`line ${line}`);
}

describe('importSvg draws as the browser does', () => {
  for (const [name, text] of Object.entries(DRAWINGS)) {
    it(name, async () => {
      const { picture, problems } = await drawImported(text);
      await expectPicturesMatch(picture, await browserPicture(text));
      expect(problems).to.eql([]);
      expect(isBlank(picture)).to.equal(false);
    });
  }

  // As SVG 2 says and Chromium 156 does. Chromium 138 matched it against the original's ancestors.
  it('a `use`, whose copy a selector sees without the ancestors of the original', async () => {
    const copy = '<defs><path id="mark" d="M0 0h90v90z"/></defs><use href="#mark" fill="teal"/>';
    const { picture } = await drawImported(file(`<style>defs path { fill: red }</style>${copy}`));
    await expectPicturesMatch(picture, await browserPicture(file(copy)));
  });

  it('what is invalid or circular, with a warning and no shape-error', async () => {
    const text = file(`
      <pattern id="p" width="20" height="20" patternUnits="userSpaceOnUse"><rect width="10" height="10" fill="url(#p) red"/></pattern>
      <rect width="60" height="60" fill="url(#p)"/><g id="loop"><rect x="70" width="60" height="60" fill="teal"/><use href="#loop" y="10"/></g>
      <rect x="140" width="60" height="60" fill="linear-gradient(red, blue)" transform="rotate(9deg)"/>
      <rect x="60" y="70" width="-60" height="60"/><path d="M70 70h60v60O1 1 2 2 1" fill="url(#gone) green"/>
      <path d="M10 150h100" stroke="blue" stroke-width="8" marker-end="arrow" clip-path="url(#p)"/>`);
    const { picture, problems } = await drawImported(text);
    await expectPicturesMatch(picture, await browserPicture(text));
    const causes = [
      'cycle',
      'of fill',
      'of transform',
      'of width',
      'path data',
      '#gone',
      'marker-end',
      '<pattern>',
    ];
    expect(problems.map((problem) => causes.find((cause) => problem.includes(cause)))).to.have.members(
      causes,
    );
  });
});

describe('what importSvg gives', () => {
  it('has the size and view box of the file, or works them out', () => {
    const frameOf = (attributes) => {
      const { viewBox, width, height } = importSvg(`<svg ${attributes}/>`);
      return [viewBox && String(viewBox), width, height];
    };
    expect(frameOf('width="1in" height="36pt"')).to.eql(['0 0 96 48', 96, 48]);
    expect(frameOf('viewBox="1,2,30,10" width="100%"')).to.eql(['1 2 30 10', 30, 10]);
    expect(frameOf('viewBox="0 0 30 10" height="20"')).to.eql(['0 0 30 10', 60, 20]);
    expect(frameOf('')).to.eql([null, 300, 150]);
  });

  it('carries ids, classes, data and titles over, and never gives an id twice', async () => {
    const text = (color) =>
      file(`<linearGradient id="ink"><stop stop-color="${color}"/></linearGradient><g id="taken"/>
        <rect id="door" class="a b" data-room="7" width="100" height="200" fill="url(#ink)"><title>A &lt;b> door</title></rect>`);
    mount('<p id="taken"></p>');
    const [first, second] = [importSvg(text('red')).content, importSvg(text('blue')).content];
    const door = first.querySelector('#door');
    expect([door.className, door.dataset.room, door.title]).to.eql(['a b', '7', 'A <b> door']);
    second.querySelector('[id$=door]').x = 100;
    const canvas = mountCanvas();
    canvas.append(first, second);
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
    expect(new Set(ids).size).to.equal(ids.length);
    const picture = await canvasPicture(canvas);
    expect([pixelAt(picture, 50, 50), pixelAt(picture, 150, 50)]).to.eql([
      [255, 0, 0],
      [0, 0, 255],
    ]);
    expect(importSvg(text('red'), { idPrefix: 'plan-' }).content.querySelector('#plan-door')).to.not.equal(
      null,
    );
  });

  it('warns once of each kind of thing left out, with its line', () => {
    const kinds = {
      foreignObject: '<foreignObject/><foreignObject/>',
      animate: '<rect><animate/></rect>',
      feTurbulence: '<filter id="f"><feTurbulence/></filter><g filter="url(#f)"/>',
      '@font-face': '<style>@font-face { font-family: x }</style>',
      'circle()': '<g clip-path="circle()"/>',
      'writing-mode': '<text writing-mode="tb">x</text>',
      'shape-rendering': '<rect shape-rendering="crispEdges"/>',
      ':has': '<style>g:has(a) { fill: red }</style>',
      flowRoot: '<flowRoot/>',
      'all but a line': '<path d="M0 90C0 89.9 90 .1 90 0" stroke="red"/>',
    };
    const { warnings } = importSvg(file(Object.values(kinds).join('\n')));
    expect(warnings).to.have.length(Object.keys(kinds).length);
    Object.keys(kinds).forEach((kind, index) =>
      expect(warnings.find((warning) => warning.includes(kind))).to.include(`(line ${index + 1})`),
    );
  });
});

describe('files as people save them', () => {
  const body = '<rect width="9" height="9" fill="red"><title>Café</title></rect>';
  const clean = `<svg ${NAMESPACES}>\n${body}\n</svg>`;
  const utf16 = (text, isLittleEndian) => {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), isLittleEndian);
    return view;
  };
  const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

  it('each give the shapes of the clean file', async () => {
    const variants = {
      'a byte-order mark': `\uFEFF${clean}`,
      'UTF-8 bytes': new TextEncoder().encode(`\uFEFF${clean}`),
      'UTF-16LE': utf16(`\uFEFF${clean}`, true),
      'UTF-16BE without a mark': utf16(clean, false),
      'Latin-1': latin1(`<?xml version="1.0" encoding="ISO-8859-1"?>${clean}`),
      gzip: await gzip(clean),
      CRLF: clean.replaceAll('\n', '\r\n'),
      'no namespace': `<svg>${body}</svg>`,
      'a prefix': `<s:svg xmlns:s="http://www.w3.org/2000/svg">${body.replace(/<\/?/g, '$&s:')}</s:svg>`,
      CDATA: clean.replace('Café', '<![CDATA[Caf]]>&#xE9;<!-- no -->'),
      entities: `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [ <!-- ] > -->
        <!ENTITY ns_svg "http://www.w3.org/2000/svg"> <!ENTITY ink "r&#101;d"> <!ENTITY box '${body.replace('red', '&ink;')}'> ]>
        <svg xmlns="&ns_svg;">&box;</svg>`,
    };
    expect(markupOf(clean)).to.include('title="Café"');
    for (const [name, variant] of Object.entries(variants))
      expect(markupOf(variant), name).to.equal(markupOf(clean));
  });

  it('are refused with the cause and the line where they are not SVG', async () => {
    expectRefusal('\n<!DOCTYPE html>\n<html><body>404', 'HTML page', 2);
    expectRefusal('{"error": 1}', 'not SVG', 1);
    expectRefusal('<?xml version="1.0"?>\n<Error/>', 'root element is <Error>', 2);
    expectRefusal('', 'empty', 1);
    expectRefusal(clean.slice(0, -7), 'cut off', 2);
    expectRefusal(clean.slice(0, clean.indexOf('red')), 'cut off', 2);
    expectRefusal('<svg>\n<g>\n</svg>', 'does not close the <g> of line 2', 3);
    expectRefusal('<svg>\n<text>R & D</text></svg>', '&amp;', 2);
    expectRefusal(latin1(clean), 'not valid UTF-8', 2);
    expectRefusal((await gzip(clean)).slice(0, 40), 'gzip');
  });
});

describe('an imported file is data', () => {
  it('brings no script, handler, style or address into the page, and reads nothing from it', async () => {
    const text =
      file(`<script>window.ran = true</script><style>@import "/x.css"; body { display: none }</style>
      <foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="/x.png"/></foreignObject>
      <a href="javascript:ran = true" onclick="ran = true"><text>&lt;img src="x"></text></a>
      <image href="/x.png"/><use href="/x.svg#a"/>
      <rect width="200" height="200" fill="url(#theirs)" stroke="var(--theirs)" style="cursor: url(/x.png), move"/>`);
    expect(markupOf(text)).to.not.match(/script|onclick| style=|<style|<img|\/x\.|theirs/);
    const { content, warnings } = importSvg(text);
    expect(
      [...content.querySelectorAll('*')].filter(({ localName }) => !localName.startsWith('shape-')),
    ).to.eql([]);
    for (const kind of ['<script>', '@import', '<foreignObject>', 'onclick', '<image>', 'another file'])
      expect(warnings.join()).to.include(kind);
  });

  it('loads other images than data: only where the caller allows it', () => {
    const text = file('<image href="a.png"/><image href="javascript:1"/>');
    const { content } = importSvg(text, { externalImages: true, baseUrl: `${location.origin}/art/` });
    expect([...content.querySelectorAll('shape-image')].map(({ src }) => src)).to.eql([
      `${location.origin}/art/a.png`,
    ]);
  });

  it('is refused at a stated limit where it would run away', async () => {
    const entities = times(10, (level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
    expectRefusal(
      `<!DOCTYPE svg [<!ENTITY e0 "">${entities}]><svg>&e10;</svg>`,
      'limit of 8000000 characters',
    );
    expectRefusal('<!DOCTYPE svg [<!ENTITY a "&b;"><!ENTITY b "&a;">]><svg id="&a;"/>', 'cycle');
    const uses = times(10, (level) => `<g id="g${level + 1}">${`<use href="#g${level}"/>`.repeat(10)}</g>`);
    expectRefusal(file(`<rect id="g0"/>${uses}`), 'limit of 250000 elements');
    expectRefusal(file('<g>'.repeat(5000)), 'limit of 500');
    expectRefusal(file(times(600, (level) => `<use id="u${level}" href="#u${level + 1}"/>`)), 'limit of 500');
    const nested = `${'<g>'.repeat(60)}${'</g>'.repeat(60)}`;
    expectRefusal(file(`<style>a ${'g '.repeat(30)}{ fill: red }</style>${nested}`), 'steps');
    expectRefusal(await gzip(new Uint8Array(2 ** 27 + 1)), 'larger than the limit');
  });

  it('may nest as deep as the limit', async () => {
    const { picture } = await drawImported(
      file(`${'<g>'.repeat(499)}<rect width="9" height="9"/>${'</g>'.repeat(499)}`),
    );
    expect(pixelAt(picture, 4, 4)).to.eql([0, 0, 0]);
  });
});
