// A contestant's `create(host, scene)` draws the scene, and gives an `update` that shows its current positions and
// camera. It resolves once the first picture is drawn, if the library can tell. One that picks also gives its
// `shapes`, and `pick(x, y)`.
import { DOT_RADIUS, fillBytes, FONT, RECT, SPRITE_SIZE } from '../scenes.js';

if (new URLSearchParams(location.search).has('source')) await import('shape-canvas');
else await import('../../dist/shape-canvas.min.js');

const element = (kind, properties) => Object.assign(document.createElement(`shape-${kind}`), properties);

const SHAPES = {
  rects: () => element('rect', { width: RECT.size, height: RECT.size, rx: RECT.radius }),
  paths: ({ paths }, index) => element('path', { d: paths[index] }),
  labels: ({ texts }, index) => element('text', { text: texts[index] }),
  sprites({ sheet, crops, cropOf }, index) {
    const { x, y } = crops[cropOf(index)];
    const crop = `${x} ${y} ${SPRITE_SIZE} ${SPRITE_SIZE}`;
    return element('image', {
      src: sheet.src,
      crop,
      width: SPRITE_SIZE,
      height: SPRITE_SIZE,
      anchor: 'north-west',
    });
  },
};

function inheritedPaint({ kind, stroke }) {
  if (kind === 'labels') return { fontFamily: FONT.family, fontSize: FONT.size };
  if (kind === 'rects') return { stroke: RECT.stroke.color, strokeWidth: RECT.stroke.width };
  return stroke ? { stroke: stroke.color, strokeWidth: stroke.width, strokeLinejoin: 'round' } : {};
}

function addShapes(canvas, scene) {
  const { positions, moving } = scene;
  const group = element('group', inheritedPaint(scene));
  const shapes = scene.fills.map((fill, index) => {
    const shape = SHAPES[scene.kind](scene, index);
    shape.x = positions[index * 2];
    shape.y = positions[index * 2 + 1];
    shape.fill = fill;
    return group.appendChild(shape);
  });
  canvas.append(group);
  return () => {
    for (let index = moving.start; index < moving.end; index++) {
      shapes[index].x = positions[index * 2];
      shapes[index].y = positions[index * 2 + 1];
    }
  };
}

function addInstances(canvas, scene) {
  const instances = element('instances', { positions: scene.positions, fills: fillBytes(scene) });
  instances.append(element('circle', { r: DOT_RADIUS }));
  canvas.append(instances);
  return () => instances.markChanged();
}

function addCanvas(host, scene) {
  const canvas = element('canvas', { width: scene.width, height: scene.height });
  const move = (scene.kind === 'dots' ? addInstances : addShapes)(canvas, scene);
  const aim = () => (canvas.camera = { ...scene.camera });
  if (scene.camera) aim();
  host.append(canvas);
  const shapes = canvas.firstChild.children;
  return { canvas, update: scene.camera ? aim : move, shapes, pick: (x, y) => canvas.pick(x, y)?.shape };
}

export async function create(host, scene) {
  const drawings = Array.from({ length: 1 + (scene.stillCopies ?? 0) }, () => addCanvas(host, scene));
  await Promise.all(drawings.map(({ canvas }) => canvas.whenDrawn()));
  return drawings[0];
}
