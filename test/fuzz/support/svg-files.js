// Small files that between them use most of what the importer reads.
const file = (content, prologue = '') =>
  `${prologue}<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="2in"
    height="80" viewBox="0 0 100 80" preserveAspectRatio="xMinYMid slice">${content}</svg>`;

export const SVG_FILES = [
  file(`<g transform="rotate(10 5 5) scale(2)" opacity=".5"><rect x="1" y="2%" width="30" height="1em" rx="3"/>
    <circle cx="9" cy="9" r="5" stroke="red" stroke-dasharray="1 2" pathLength="10"/><line x2="9" y2="4"/>
    <polygon points="0,0 9,0 4,8"/><path d="M1 1a5 4 10 1 0 9 9q3 3 6 0z" style="fill: rgb(1 2 3) !important"/></g>`),
  file(`<style>@media screen { g > .a:not(#b), rect[x^="1"]:nth-child(2n+1) { fill: var(--c, red) } }
    :root { --c: blue; font: italic 12px/1.5 serif }</style><g><rect class="a" x="1" width="9" height="9"/></g>`),
  file(`<defs><symbol id="s" viewBox="0 0 5 5"><ellipse id="e" rx="4" ry="2"/></symbol></defs>
    <use xlink:href="#s" width="20" height="20"/><use id="u" href="#e" x="3"/><svg x="5" width="50%" viewBox="0 0 9 9">
    <switch><g systemLanguage="xx"/><use href="#u"/></switch></svg>`),
  file(`<linearGradient id="l" x2="50%" gradientTransform="skewX(9)"><stop offset=".2" stop-color="red"/></linearGradient>
    <radialGradient id="r" href="#l" fx=".3"/><pattern id="p" width=".2" height=".2" viewBox="0 0 2 2">
    <rect width="1" height="1" fill="url(#r)"/></pattern><marker id="m" refX="1" orient="auto"><circle r="1"/></marker>
    <path d="M0 0h30v30z" fill="url(#p) red" marker-mid="url(#m)"/>`),
  file(`<clipPath id="c"><circle r="9"/></clipPath><mask id="m" x="0"><rect width="9" height="9" fill="#fff"/></mask>
    <filter id="f" width="2"><feGaussianBlur in="SourceAlpha" stdDeviation="2 1"/><feOffset dx="3" result="o"/>
    <feMerge><feMergeNode in="o"/><feMergeNode in="SourceGraphic"/></feMerge></filter>
    <rect width="20" height="20" clip-path="url(#c)" mask="url(#m)" filter="url(#f)"/>`),
  file(
    `<path id="t" d="M0 40h90"/><text x="1 9" y="20" dx="2" font-size="120%" text-anchor="middle">a &n; &#x41;
    <tspan dy="3" rotate="10" textLength="20"><![CDATA[<b>]]></tspan><textPath href="#t" startOffset="5%">c</textPath>
    </text><!-- note --><image width="4" height="4" href="data:image/png;base64,AAAA"/>`,
    '<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY n "name">]>',
  ),
];

export const SVG_TOKENS =
  `< > /> </g> <g> = & &amp; &#0; &#x110000; <!-- ]]> { } : #u #s #p #l inherit use svg`.split(' ');
