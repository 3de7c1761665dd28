// Who runs what. `scenes.js` has a scene for each workload, and `contestants/` a module for each contestant.

export const VIEW = { width: 1024, height: 768 };
export const CYCLE_FRAMES = 75;
export const DEEPEST_ZOOM = 10_000;

export const OURS = 'shape-canvas';

/** A `rival` stays sharp under zoom: the targets are set against those. */
export const CONTESTANTS = {
  [OURS]: { title: 'shape-canvas' },
  svg: { title: 'Inline SVG', isRival: true },
  canvas2d: { title: 'Canvas 2D', isRival: true },
  konva: { title: 'Konva', isRival: true },
  leafer: { title: 'Leafer', isRival: true },
  pixi: { title: 'PixiJS', isRival: true },
  'pixi-baked': { title: 'PixiJS baked (not sharp)' },
  webgl2: { title: 'Bare WebGL2' },
};

const VECTOR = [OURS, 'svg', 'canvas2d', 'konva', 'leafer', 'pixi'];
const PICKING = [OURS, 'svg', 'konva'];
const BITMAP = [OURS, 'svg', 'canvas2d', 'pixi-baked'];

/**
 * Options: `watchesIdle` counts activity after the last frame; `weighs` measures process memory, once, in a browser
 * of its own; `isStill` times no frames; `runsWholeCycle` is not cut short by the time limit;
 * `picks` times finding the shape at a point.
 */
export const WORKLOADS = {
  move: {
    title: '10,000 stroked rounded rects, all moving',
    contestants: [...VECTOR, 'pixi-baked', 'webgl2'],
  },
  edit: { title: 'the same, one moving', contestants: [...VECTOR, 'pixi-baked'], watchesIdle: true },
  'edit-100k': { title: 'one moving among 100,000', contestants: [OURS, 'svg', 'canvas2d', 'leafer'] },
  dots: {
    title: '100,000 discs of radius 2, all moving',
    contestants: [OURS, 'canvas2d', 'pixi-baked', 'webgl2'],
  },
  icons: { title: '6,000 different icons, under pan and zoom', contestants: VECTOR },
  map: { title: 'world-atlas 50m, filled and stroked, under pan and zoom', contestants: VECTOR },
  labels: { title: '5,000 different labels, under pan and zoom', contestants: BITMAP },
  sprites: { title: '10,000 moving sprites from one sheet', contestants: BITMAP },
  'move-100k': { title: '100,000 rects, all moving', contestants: [OURS] },
  pan: { title: '10,000 rects under pan', contestants: [OURS] },
  'pan-outside': { title: 'the same, with 90,000 more outside the view', contestants: [OURS] },
  'canvases-1': { title: 'one small canvas, animating', contestants: [OURS] },
  'canvases-100': { title: 'the same, beside 99 still ones', contestants: [OURS] },
  'memory-10k': { title: 'memory of 10,000 rects', contestants: [OURS], weighs: true, isStill: true },
  'memory-100k': {
    title: 'memory of 100,000 rects',
    contestants: [OURS, 'svg'],
    weighs: true,
    isStill: true,
  },
  'pick-1k': { title: 'picking among 1,000 rects', contestants: PICKING, picks: true, isStill: true },
  'pick-100k': { title: 'picking among 100,000', contestants: PICKING, picks: true, isStill: true },
  zoom: { title: 'the map, zoomed to 10,000 times', contestants: [OURS], weighs: true, runsWholeCycle: true },
};
