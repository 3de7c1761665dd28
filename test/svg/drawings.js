// Files that import with nothing left out, by what they show.
import { file, NAMESPACES, quartersUrl } from './support.js';

const row = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const cells = (attributesOfEach) =>
  attributesOfEach
    .map(
      (attributes, index) =>
        `<rect x="${(index % 5) * 40}" y="${Math.floor(index / 5) * 40}" width="36" height="36" ${attributes}/>`,
    )
    .join('');
const card = (x, y, filter) =>
  `<rect x="${x}" y="${y}" width="56" height="50" rx="8" fill="gold" filter="url(#${filter})"/>`;

export const DRAWINGS = {
  'shapes, units and percentages': file(
    `<rect x="5%" y="2mm" width="0.5in" height="2em" rx="6pt" fill="teal" font-size="15"/>
    <circle cx="50%" cy="15%" r="10%" fill="none" stroke="navy" stroke-width="3%" pathLength="8" stroke-dasharray="1"/>
    <ellipse style="cx: 160px; cy: 30px; rx: 15vw; ry: 1rem" fill="plum"/>
    <line x1="10" y1="70" x2="95%" y2="40%" stroke="black" stroke-width="calc(2px + 1mm)"/>
    <polyline points="10,100 40,130 70,100" fill="none" stroke="red" stroke-width="6"/>
    <polygon points="90 100,120 130,150 100" transform="rotate(10 120 110)"/>
    <path style='d: path("M10 150h40v40z")' fill="green"/>
    <rect x="80" y="150" width="40" height="30" style="transform: rotate(20deg); transform-box: fill-box; transform-origin: 5px 100%"/>
    <rect x="140" y="150" width="40" height="30" transform="scale(0.9)" transform-origin="right bottom" fill="blue"/>`,
  ),

  'the cascade': file(
    `<style>
      /* a comment { with braces } */
      :root { --main: teal; --pair: var(--main) }
      rect { fill: silver } .a { fill: red } rect.a { fill: orange } #b { fill: blue } .a.c { fill: green !important }
      g > .child, [data-kind^="to"] { fill: purple } .first + rect { fill: olive } svg rect:nth-of-type(9) { fill: pink }
      .v { fill: var(--pair) } .w { fill: var(--none, navy) } .x:not(.a) { fill: maroon } .md\\:y { fill: lime }
      @media print { rect { fill: black !important } } @media screen { .m { fill: aqua } }
    </style>
    <g color="tomato" stroke="none">${cells([
      'fill="black"',
      'class="a"',
      'class="a" id="b"',
      'class="a c" style="fill: black"',
      'class="a" style="FILL: gold"',
      'class="child first"',
      '',
      'data-kind="top"',
      '',
      'class="v"',
      'class="w"',
      'class="x"',
      'class="md:y"',
      'class="m"',
      'style="fill: currentColor; opacity: 50%"',
      'style="display: none"',
      'style="fill: inherit"',
      'visibility="hidden"',
      'style="fill: red; fill: light-dark(gray, red)"',
    ])}</g>`,
  ),

  'use, symbols, nested viewports and switches': file(
    `<defs><path id="mark" d="M0 0h24v24z" stroke="context-fill"/><g id="pair"><use href="#mark"/><use href="#mark" x="26" fill="red"/></g></defs>
    <style>#pair > use + use { opacity: 0.5 }</style>
    <symbol id="icon" viewBox="0 0 10 10"><circle cx="5" cy="5" r="6"/></symbol>
    <use xlink:href="#pair" x="10" y="10" fill="teal" transform="scale(1.5)"/>
    <use href="#icon" x="110" y="10" width="70" height="50" fill="navy" opacity="0.6"/>
    <svg x="10" y="80" width="80" height="50" viewBox="0 0 20 20" preserveAspectRatio="xMinYMax slice">
      <circle cx="50%" cy="50%" r="55%" fill="orange"/></svg>
    <svg x="110" y="80" width="30" height="30" overflow="visible"><rect width="200%" height="150%" fill="plum"/></svg>
    <switch><rect systemLanguage="tlh" width="200" height="200"/><g requiredExtensions="urn:none"/>
      <a href="https://example.com"><rect x="10" y="150" width="60" height="40" fill="green"/></a><rect width="200" height="200"/></switch>`,
  ),

  'gradients and patterns along href chains': file(
    `<linearGradient id="stops"><stop stop-color="red"/><stop offset="100%" style="stop-color: currentColor; stop-opacity: 0.6" color="blue"/></linearGradient>
    <linearGradient id="turned" xlink:href="#stops" gradientTransform="rotate(45)" x2="0.4" spreadMethod="reflect"/>
    <radialGradient id="round" href="#turned" gradientUnits="userSpaceOnUse" cx="70%" cy="-20%" r="30"/>
    <g fill="green"><pattern id="dots" width="20" height="20" patternUnits="userSpaceOnUse"><rect width="10" height="10"/></pattern></g>
    <pattern id="larger" href="#dots" patternTransform="scale(2)"/>
    <rect width="96" height="96" fill="url(#turned)"/><rect x="100" width="96" height="96" fill="url('#round')"/>
    <rect y="100" width="96" height="96" fill="url(#dots)"/><rect x="100" y="100" width="96" height="96" fill="url(#larger)"/>`,
  ),

  'clips, masks, markers and blending': file(
    `<circle id="disc" cx="50" cy="50" r="40" fill="silver"/>
    <clipPath id="clip" transform="translate(10)"><use href="#disc"/></clipPath>
    <mask id="mask" maskContentUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".5" fill="#ccc"/></mask>
    <marker id="head" viewBox="0 0 10 10" refX="5" refY="5" markerWidth="4" markerHeight="4" orient="auto-start-reverse"><path d="M0 0l10 5-10 5z" fill="context-stroke"/></marker>
    <rect y="30" width="100" height="40" fill="red" clip-path="url(#clip)"/>
    <g mask="url(#mask)"><rect x="110" y="10" width="80" height="80" fill="navy"/></g>
    <g style="marker: url(#head)" stroke="teal" stroke-width="5" fill="none"><path d="M20 180l40-60 40 60"/><rect x="130" y="130" width="40" height="40"/></g>
    <rect x="70" y="60" width="70" height="80" fill="yellow" style="mix-blend-mode: difference"/>`,
  ),

  images: file(
    row(4, (index) => {
      const ratio = ['none', 'xMidYMid', 'xMinYMax meet', 'xMaxYMid slice'][index];
      return `<image x="${(index % 2) * 100}" y="${(index >> 1) * 80}" width="80" height="70" preserveAspectRatio="${ratio}" stroke="red" href="${quartersUrl(80, 40)}"/>`;
    }) + `<image y="160" xlink:href="${quartersUrl()}"/>`,
  ),

  'blurs, and drop shadows as editors write them': file(
    `<filter id="blur"><feGaussianBlur stdDeviation="4 1"/></filter>
    <filter id="short" width="150%" height="150%"><feDropShadow dx="6" dy="5" flood-color="navy" flood-opacity=".6"/></filter>
    <filter id="merged" width="1.5" height="1.5"><feGaussianBlur in="SourceAlpha" stdDeviation="2"/><feOffset dx="5" dy="5"/>
      <feComponentTransfer><feFuncA type="linear" slope="0.5"/></feComponentTransfer>
      <feMerge><feMergeNode/><feMergeNode in="SourceGraphic"/></feMerge></filter>
    <filter id="flooded" style="color-interpolation-filters: sRGB" width="1.5" height="1.5"><feFlood flood-color="red" flood-opacity="0.7" result="flood"/>
      <feComposite in="flood" in2="SourceGraphic" operator="in"/><feGaussianBlur stdDeviation="2"/><feOffset dx="6" dy="6" result="offset"/>
      <feComposite in="SourceGraphic" in2="offset" operator="over"/></filter>
    <filter id="matrices" x="100" y="130" width="90" height="70" filterUnits="userSpaceOnUse" color-interpolation-filters="sRGB">
      <feFlood flood-opacity="0" result="back"/>
      <feColorMatrix in="SourceAlpha" values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0" result="hard"/>
      <feOffset dy="6"/><feGaussianBlur stdDeviation="3"/><feComposite in2="hard" operator="out"/>
      <feColorMatrix values="0 0 0 0 0 0 0 0 0 0.5 0 0 0 0 0 0 0 0 0.6 0"/>
      <feBlend in2="back" result="shadow"/><feBlend in="SourceGraphic" in2="shadow"/></filter>
    ${card(10, 8, 'blur')}${card(110, 8, 'short')}${card(10, 72, 'merged')}${card(110, 72, 'flooded')}${card(110, 136, 'matrices')}
    <circle cx="40" cy="165" r="22" fill="teal" style="filter: drop-shadow(4px 4px 2px red)"/>`,
  ),

  'text with spans': file(
    `<text x="10" y="24" style="font: bold 18px sans-serif">  One
      <tspan fill="red" font-style="italic">two</tspan> <tspan dy="4" font-size="70%">three</tspan></text>
    <g font-family="sans-serif" font-size="16" text-anchor="middle">
      <text x="100" y="50">Mid &amp; <tspan font-weight="bolder">bold</tspan></text>
      <text y="60" transform="translate(190)" text-anchor="end"><tspan x="0" dy="1em">first</tspan><tspan x="0" dy="1.25em">second</tspan></text>
    </g>
    <text x="10 30 50" y="90" font-family="serif" rotate="0 20 0" xml:space="preserve">ab  c</text>
    <text x="10" y="120" textLength="120" font-family="monospace">spread</text>
    <g font-family="serif"><text x="10" y="140" dominant-baseline="hanging">H<tspan baseline-shift="-4">2</tspan>O</text>
      <text x="70" y="140" dominant-baseline="central">central</text><text x="130" y="140" dominant-baseline="middle">middle</text></g>`,
  ),

  'text on a path': file(
    `<path id="arch" d="M10 120Q100 0 190 120" fill="none"/><path id="low" d="M10 120Q100 0 190 120" fill="none" transform="translate(0 60)"/>
    <text font-size="20" font-family="sans-serif" text-anchor="middle"><textPath href="#arch" startOffset="50%">over the hill</textPath></text>
    <text font-size="20" font-family="monospace" dy="12"><textPath href="#low" startOffset="40">beneath</textPath></text>`,
  ),

  'a page in millimetres, with a background and editor markup': `<svg ${NAMESPACES} xmlns:ed="urn:editor" width="80mm" height="80mm"
      viewBox="-10 -10 80 80" ed:version="1" style="background: #eef; enable-background: new">
    <ed:view zoom="2"><rect width="99" height="99"/></ed:view><metadata><ed:work/></metadata>
    <g ed:label="Layer 1" style="display:inline;-editor-stroke:none;font-variant:normal;paint-order:markers stroke fill">
      <path d="m 0,0 h 40 v 40 z" style="fill:#ff6600;stroke:#000000;stroke-width:2.26px;stroke-dasharray:none"/></g></svg>`,
};
