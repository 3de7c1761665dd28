import { FONT, RECT, SPRITE_SIZE } from '../scenes.js';

function element(name, attributes, ...children) {
  const created = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const key in attributes) created.setAttribute(key, attributes[key]);
  created.append(...children);
  return created;
}

const SHAPES = {
  rects: (_scene, _index, place) =>
    element('rect', { ...place, width: RECT.size, height: RECT.size, rx: RECT.radius }),
  paths: ({ paths }, index, { x, y, fill }) =>
    element('path', { d: paths[index], fill, transform: `translate(${x} ${y})` }),
  labels: ({ texts }, index, place) => element('text', place, texts[index]),
  sprites: ({ cropOf }, index, { x, y }) =>
    element('use', { x, y, width: SPRITE_SIZE, height: SPRITE_SIZE, href: `#sprite-${cropOf(index)}` }),
};

function inheritedPaint(scene) {
  if (scene.kind === 'labels') {
    return { 'font-family': FONT.family, 'font-size': FONT.size, 'dominant-baseline': 'text-before-edge' };
  }
  if (scene.kind === 'rects') return { stroke: RECT.stroke.color, 'stroke-width': RECT.stroke.width };
  const { stroke } = scene;
  return stroke ? { stroke: stroke.color, 'stroke-width': stroke.width, 'stroke-linejoin': 'round' } : {};
}

const spriteSymbols = ({ crops = [], sheet }) =>
  crops.map(({ x, y }, index) =>
    element(
      'symbol',
      { id: `sprite-${index}`, viewBox: `${x} ${y} ${SPRITE_SIZE} ${SPRITE_SIZE}` },
      element('image', { href: sheet.src, width: sheet.width, height: sheet.height }),
    ),
  );

export function create(host, scene) {
  const { positions, moving, camera } = scene;
  const group = element('g', inheritedPaint(scene));
  const shapes = scene.fills.map((fill, index) => {
    const place = { x: positions[index * 2], y: positions[index * 2 + 1], fill };
    return group.appendChild(SHAPES[scene.kind](scene, index, place));
  });
  const aim = () =>
    group.setAttribute('transform', `scale(${camera.zoom}) translate(${-camera.x} ${-camera.y})`);
  const move = () => {
    for (let index = moving.start; index < moving.end; index++) {
      // The typed lengths spare the browser from parsing a string.
      shapes[index].x.baseVal.value = positions[index * 2];
      shapes[index].y.baseVal.value = positions[index * 2 + 1];
    }
  };
  if (camera) aim();
  host.append(element('svg', { width: scene.width, height: scene.height }, ...spriteSymbols(scene), group));
  return { update: camera ? aim : move, shapes, pick: (x, y) => document.elementFromPoint(x, y) };
}
