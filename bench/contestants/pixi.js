// PixiJS Graphics: triangles with multisampling, built once. Equal shapes share one GraphicsContext.
import { RECT } from '../scenes.js';
import { pixi, show } from './pixi-stage.js';

const GRAPHICS = {
  rects({ fills }) {
    const rect = (fill) =>
      new pixi.GraphicsContext()
        .roundRect(0, 0, RECT.size, RECT.size, RECT.radius)
        .fill(fill)
        .stroke(RECT.stroke);
    const contexts = new Map([...new Set(fills)].map((fill) => [fill, rect(fill)]));
    return fills.map((fill) => new pixi.Graphics(contexts.get(fill)));
  },
  paths: ({ paths, fills, stroke }) =>
    paths.map((data, index) => {
      const findsHoles = true;
      const graphics = new pixi.Graphics().path(new pixi.GraphicsPath(data, findsHoles)).fill(fills[index]);
      return stroke ? graphics.stroke({ ...stroke, join: 'round' }) : graphics;
    }),
};

export function create(host, scene) {
  const items = GRAPHICS[scene.kind](scene);
  return show(host, scene, { container: new pixi.Container({ children: items }), items, antialias: true });
}
