import { DOT_RADIUS, FONT, RECT, SPRITE_SIZE } from '../scenes.js';

/** Each sets the context up, and gives the function that draws one item. */
const PAINTERS = {
  rects(context) {
    Object.assign(context, { strokeStyle: RECT.stroke.color, lineWidth: RECT.stroke.width });
    return (x, y) => {
      context.beginPath();
      context.roundRect(x, y, RECT.size, RECT.size, RECT.radius);
      context.fill();
      context.stroke();
    };
  },
  dots: (context) => (x, y) => {
    context.beginPath();
    context.arc(x, y, DOT_RADIUS, 0, 2 * Math.PI);
    context.fill();
  },
  paths(context, { paths, stroke, positions }) {
    const placed = paths.map((data, index) => {
      const path = new Path2D();
      path.addPath(new Path2D(data), { e: positions[index * 2], f: positions[index * 2 + 1] });
      return path;
    });
    if (stroke)
      Object.assign(context, { strokeStyle: stroke.color, lineWidth: stroke.width, lineJoin: 'round' });
    return (_x, _y, index) => {
      context.fill(placed[index]);
      if (stroke) context.stroke(placed[index]);
    };
  },
  labels(context, { texts }) {
    context.font = `${FONT.size}px ${FONT.family}`;
    const ascent = context.measureText('').fontBoundingBoxAscent;
    return (x, y, index) => context.fillText(texts[index], x, y + ascent);
  },
  sprites(context, { sheet, crops, cropOf }) {
    return (x, y, index) => {
      const crop = crops[cropOf(index)];
      context.drawImage(sheet, crop.x, crop.y, SPRITE_SIZE, SPRITE_SIZE, x, y, SPRITE_SIZE, SPRITE_SIZE);
    };
  },
};

/** A canvas of the scene's size, at the screen's resolution. */
export function addCanvas(host, { width, height }) {
  const canvas = document.createElement('canvas');
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  canvas.style.width = `${width}px`;
  return host.appendChild(canvas);
}

export function create(host, scene) {
  const { positions, fills, camera } = scene;
  const context = addCanvas(host, scene).getContext('2d');
  const paint = PAINTERS[scene.kind](context, scene);
  const usesFills = scene.kind !== 'sprites';
  const update = () => {
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, scene.width, scene.height);
    if (camera)
      context.transform(camera.zoom, 0, 0, camera.zoom, -camera.x * camera.zoom, -camera.y * camera.zoom);
    for (let index = 0; index < scene.count; index++) {
      if (usesFills && (index === 0 || fills[index] !== fills[index - 1])) context.fillStyle = fills[index];
      paint(positions[index * 2], positions[index * 2 + 1], index);
    }
  };
  update();
  return { update };
}
