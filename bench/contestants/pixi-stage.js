// What both PixiJS contestants share. The one-file build loads far faster than the package's hundreds of modules.
import * as pixi from '../../node_modules/pixi.js/dist/pixi.min.mjs';

export { pixi };

/** Shows `container`, whose `items` have an `x` and a `y`. As a render group, its camera is applied on the GPU. */
export async function show(host, scene, { container, items, antialias }) {
  const { positions, moving, camera, width, height } = scene;
  const renderer = new pixi.WebGLRenderer();
  await renderer.init({
    width,
    height,
    antialias,
    backgroundAlpha: 0,
    resolution: devicePixelRatio,
    autoDensity: true,
  });
  host.append(renderer.canvas);
  const world = new pixi.Container({ isRenderGroup: true, children: [container] });
  const stage = new pixi.Container({ eventMode: 'none', children: [world] });
  const place = (start, end) => {
    for (let index = start; index < end; index++) {
      items[index].x = positions[index * 2];
      items[index].y = positions[index * 2 + 1];
    }
  };
  const update = () => {
    place(moving.start, moving.end);
    if (camera) {
      world.pivot.set(camera.x, camera.y);
      world.scale.set(camera.zoom);
    }
    renderer.render(stage);
  };
  place(0, scene.count);
  update();
  return { update };
}
