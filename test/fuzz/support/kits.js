// The parts that edited scenes start from. Each definition comes with something that uses it.
import { IMAGE_URLS } from './samples.js';

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

/** Enough shapes for a group to keep a search tree, and for a moving camera to be shown from cached pictures. */
const CROWD_SIZE = 1100;

const crowdMember = (index) => {
  const place = `x="${(index % 44) * 7.3 - 60}" y="${Math.floor(index / 44) * 9.1 - 40}"`;
  const id = index % 400 === 277 ? `id="member-${index}"` : '';
  return index % 5
    ? `<shape-rect ${id} ${place} width="5" height="6"></shape-rect>`
    : `<shape-path ${place} d="M0 0L6 2L2 7Z"></shape-path>`;
};

export const KITS = {
  boxes: `
    <shape-rect id="rect" x="15" y="12" width="50" height="34" fill="tomato" stroke="navy"></shape-rect>
    <shape-circle id="circle" x="70" y="50" r="22" fill="#2a8c"></shape-circle>
    <shape-ellipse id="ellipse" x="110" y="80" rx="30" ry="12" stroke="black"></shape-ellipse>`,
  outlines: `
    <shape-path id="path" d="M20 90Q60 -10 120 70L70 100Z" fill="gold" stroke="brown" stroke-width="3"></shape-path>
    <shape-polygon id="polygon" points="90,10 150,30 100,60 140,5"></shape-polygon>
    <shape-triangle id="triangle" points="10,60 50,70 20,110" fill="purple"></shape-triangle>`,
  lines: `
    <shape-group id="pens" stroke="teal" stroke-width="4" fill="none">
      <shape-line id="line" x1="10" y1="100" x2="140" y2="20"></shape-line>
      <shape-polyline id="polyline" points="20,20 60,70 65,15 120,90" marker-end="arrow"></shape-polyline>
      <shape-arc id="arc" x="90" y="60" r="35" end-angle="220"></shape-arc>
    </shape-group>`,
  dots: `
    <shape-point id="point" x="40" y="70" size="14" fill="blue"></shape-point>
    <shape-points id="points" points="20,20 26,24 100,40 130,100" size="9" stroke="red"></shape-points>`,
  groups: `
    <shape-group id="outer" fill="orchid" x="8">
      <shape-rect id="first" x="10" y="40" width="40" height="40" rx="8"></shape-rect>
      <shape-group id="inner" stroke="black" rotation="8">
        <div id="wrapper"><shape-circle id="wrapped" x="60" y="60" r="18"></shape-circle></div>
        <shape-path id="leaf" d="M60 20L110 30L80 70Z" fill="currentColor"></shape-path>
      </shape-group>
    </shape-group>`,
  fixed: `
    <shape-group id="legend" fixed>
      <shape-rect id="swatch" x="100" y="8" width="45" height="22" fill="orange"></shape-rect>
      <shape-path id="tick" d="M105 20l8 20l20 -30" fill="none" stroke="green"></shape-path>
    </shape-group>`,
  depth: `
    <shape-group id="stage" perspective="150">
      <shape-group id="card" transform="rotateY(30deg)" transform-origin="center">
        <shape-rect id="face" x="40" y="30" width="70" height="50" fill="skyblue" stroke="black"></shape-rect>
        <shape-circle id="raised" x="70" y="55" r="12" transform="translateZ(30px)"></shape-circle>
      </shape-group>
    </shape-group>`,
  gradients: `
    <shape-linear-gradient id="linear">
      <shape-stop id="stop" stop-color="red"></shape-stop>
      <shape-stop id="last-stop" offset="1" stop-color="currentColor"></shape-stop>
    </shape-linear-gradient>
    <shape-radial-gradient id="radial" href="#linear"></shape-radial-gradient>
    <shape-rect id="shaded" x="30" y="55" width="80" height="45" fill="url(#linear)" stroke="url(#radial)"
      stroke-width="8"></shape-rect>`,
  pattern: `
    <shape-pattern id="pattern" width="14" height="11" patternUnits="userSpaceOnUse">
      <shape-circle id="motif" x="6" y="5" r="4"></shape-circle>
    </shape-pattern>
    <shape-path id="tiled" d="M70 15H150L130 85H60Z" fill="url(#pattern)"></shape-path>`,
  marker: `
    <shape-marker id="marker" markerWidth="6" markerHeight="6" refX="3" refY="3" orient="auto">
      <shape-path id="head" d="M0 0L6 3L0 6Z" fill="context-stroke"></shape-path>
    </shape-marker>
    <shape-polyline id="marked" points="25,95 70,35 125,75" fill="none" stroke="crimson" stroke-width="3"
      marker-mid="url(#marker)" marker-end="url(#marker)"></shape-polyline>`,
  clips: `
    <shape-clip id="clip"><shape-circle id="hole" x="60" y="55" r="38"></shape-circle></shape-clip>
    <shape-clip id="box-clip" clipPathUnits="objectBoundingBox">
      <shape-rect id="half" width="0.5" height="1"></shape-rect>
    </shape-clip>
    <shape-group id="clipped" clip-path="url(#clip)">
      <shape-rect id="cut" x="10" y="30" width="120" height="40" fill="olive"></shape-rect>
      <shape-group id="halved" clip-path="url(#box-clip)">
        <shape-circle id="disc" x="70" y="70" r="25" fill="pink"></shape-circle>
      </shape-group>
    </shape-group>`,
  mask: `
    <shape-mask id="mask"><shape-circle id="light" x="95" y="60" r="35" fill="#ccc"></shape-circle></shape-mask>
    <shape-group id="masked" mask="url(#mask)">
      <shape-rect id="veiled" x="60" y="20" width="80" height="60" fill="indigo"></shape-rect>
    </shape-group>`,
  layers: `
    <shape-group id="shadowed" filter="drop-shadow(5px 4px 2px black)">
      <shape-rect id="caster" x="25" y="20" width="45" height="30" fill="lime"></shape-rect>
      <shape-group id="faded" opacity="0.6">
        <shape-circle id="under" x="80" y="65" r="20" fill="yellow"></shape-circle>
        <shape-circle id="blended" x="95" y="70" r="20" fill="cyan" mix-blend-mode="multiply"></shape-circle>
      </shape-group>
    </shape-group>`,
  effect: `
    <shape-effect id="effect" preset="pixelate">
      <shape-circle id="coarse" x="50" y="75" r="26" fill="chocolate"></shape-circle>
    </shape-effect>`,
  text: `
    <shape-text id="text" x="12" y="15" width="110">Words that wrap in a box</shape-text>
    <shape-path id="track" d="M10 100Q80 40 150 100" fill="none" stroke="silver"></shape-path>
    <shape-text id="curved" text-path="url(#track)" text="On a curve" fill="maroon"></shape-text>
    <shape-rect id="rider" width="14" height="8" offset-path="url(#track)" offset-distance="70%"></shape-rect>`,
  images: `
    <shape-image id="image" x="50" y="45" width="60" src="${IMAGE_URLS[0]}"></shape-image>
    <shape-mesh id="mesh" positions="80 40 150 50 90 110 140 100" indices="0 1 2 1 2 3"
      colors="red, lime, blue, black"></shape-mesh>`,
  instances: `
    <shape-instances id="copies" positions="20 20 50 35 80 90 130 30">
      <shape-rect id="copied" width="16" height="11" rx="2" fill="steelblue"></shape-rect>
    </shape-instances>
    <shape-instances id="stamps" positions="30 80 100 60 120 95" rotations="0 40 80">
      <shape-group id="stamp"><shape-path id="stamped" d="M0 0L18 4L5 15Z"></shape-path></shape-group>
    </shape-instances>`,
  crowd: `<shape-group id="crowd" fill="#69c8">${repeat(CROWD_SIZE, crowdMember)}</shape-group>`,
};

export const sceneOf = (kits) =>
  `<shape-canvas id="canvas" width="160" height="120">${kits.map((kit) => KITS[kit]).join('')}</shape-canvas>`;

/** The `{ id, tag }` of each element that has an id. */
export const partsOf = (kits) =>
  [...sceneOf(kits).matchAll(/<([\w-]+)\s+id="([\w-]+)"/g)].map(([, tag, id]) => ({ id, tag }));
