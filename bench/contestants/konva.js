// With Konva's performance tips: no hit graph unless it picks, no buffer canvas for fill and stroke, and batched drawing.
import Konva from 'konva';
import { RECT } from '../scenes.js';

const FAST = { perfectDrawEnabled: false, shadowForStrokeEnabled: false };

const strokeOptions = (stroke) => (stroke ? { stroke: stroke.color, strokeWidth: stroke.width } : {});

const RECT_OPTIONS = {
  ...strokeOptions(RECT.stroke),
  width: RECT.size,
  height: RECT.size,
  cornerRadius: RECT.radius,
};

const SHAPES = {
  rects: (_scene, _index, common) => new Konva.Rect({ ...common, ...RECT_OPTIONS }),
  paths: ({ paths, stroke }, index, common) =>
    new Konva.Path({ ...common, ...strokeOptions(stroke), lineJoin: 'round', data: paths[index] }),
};

export function create(host, scene) {
  const { positions, moving, camera } = scene;
  const stage = new Konva.Stage({ container: host, width: scene.width, height: scene.height });
  const layer = new Konva.Layer({ listening: Boolean(scene.isPicked) });
  const shapes = scene.fills.map((fill, index) =>
    SHAPES[scene.kind](scene, index, { ...FAST, x: positions[index * 2], y: positions[index * 2 + 1], fill }),
  );
  layer.add(...shapes);
  const aim = () => stage.scale({ x: camera.zoom, y: camera.zoom }).offset(camera);
  const move = () => {
    for (let index = moving.start; index < moving.end; index++) {
      shapes[index].position({ x: positions[index * 2], y: positions[index * 2 + 1] });
    }
  };
  if (camera) aim();
  stage.add(layer);
  return {
    update: camera ? aim : move,
    shapes,
    pick: (x, y) => stage.getIntersection({ x, y }),
    // It picks from a picture, which would otherwise be stale until the next frame.
    makePicksCurrent: () => layer.drawHit(),
  };
}
