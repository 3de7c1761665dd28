// With Leafer's advice: no hit testing, and partial redraws only where little changes.
import { Group, Leafer, Path, Rect } from '../../node_modules/leafer-ui/dist/web.module.min.js';
import { RECT } from '../scenes.js';

const strokeOptions = (stroke) =>
  stroke ? { stroke: stroke.color, strokeWidth: stroke.width, strokeAlign: 'center' } : {};

const SHAPES = {
  rects: (_scene, _index, place) =>
    new Rect({
      ...place,
      ...strokeOptions(RECT.stroke),
      width: RECT.size,
      height: RECT.size,
      cornerRadius: RECT.radius,
    }),
  paths: ({ paths, stroke }, index, place) =>
    new Path({ ...place, ...strokeOptions(stroke), strokeJoin: 'round', path: paths[index] }),
};

export async function create(host, scene) {
  const { positions, moving, camera, width, height } = scene;
  const changesLittle = moving.end - moving.start === 1;
  const partial = { usePartRender: changesLittle, usePartLayout: changesLittle || camera !== null };
  const leafer = new Leafer({ view: host, width, height, hittable: false, ...partial });
  const shapes = scene.fills.map((fill, index) =>
    SHAPES[scene.kind](scene, index, { x: positions[index * 2], y: positions[index * 2 + 1], fill }),
  );
  const group = new Group({ children: shapes });
  const aim = () => group.set({ x: -camera.x * camera.zoom, y: -camera.y * camera.zoom, scale: camera.zoom });
  const move = () => {
    for (let index = moving.start; index < moving.end; index++) {
      shapes[index].x = positions[index * 2];
      shapes[index].y = positions[index * 2 + 1];
    }
  };
  if (camera) aim();
  leafer.add(group);
  await new Promise((resolve) => leafer.waitViewCompleted(resolve));
  return { update: camera ? aim : move };
}
