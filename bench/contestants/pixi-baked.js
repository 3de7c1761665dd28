// PixiJS at its fastest: particles and bitmap text from textures baked once, which blur under zoom.
import { DOT_RADIUS, FONT, RECT, SPRITE_SIZE } from '../scenes.js';
import { pixi, show } from './pixi-stage.js';

/** Room for the stroke and the soft edge. */
const MARGIN = 1;

/** Particles of one white shape of `size`, tinted. `origin` is the point of it that a position names. */
function tintedParticles({ fills }, { size, radius, stroke, origin }) {
  const side = size + 2 * MARGIN;
  const context = new OffscreenCanvas(side, side).getContext('2d');
  context.roundRect(MARGIN, MARGIN, size, size, radius);
  context.fillStyle = 'white';
  context.fill();
  if (stroke) Object.assign(context, { strokeStyle: stroke.color, lineWidth: stroke.width }).stroke();
  const texture = pixi.Texture.from(context.canvas);
  const anchor = (MARGIN + origin) / side;
  return fills.map((tint) => new pixi.Particle({ texture, tint, anchorX: anchor, anchorY: anchor }));
}

const PARTICLES = {
  rects: (scene) => tintedParticles(scene, { ...RECT, origin: 0 }),
  dots: (scene) => tintedParticles(scene, { size: 2 * DOT_RADIUS, radius: DOT_RADIUS, origin: DOT_RADIUS }),
  sprites({ sheet, crops, cropOf, count }) {
    const { source } = pixi.Texture.from(sheet);
    const textures = crops.map(
      ({ x, y }) => new pixi.Texture({ source, frame: new pixi.Rectangle(x, y, SPRITE_SIZE, SPRITE_SIZE) }),
    );
    return Array.from({ length: count }, (_, index) => new pixi.Particle(textures[cropOf(index)]));
  },
};

function particles(scene) {
  const items = PARTICLES[scene.kind](scene);
  const container = new pixi.ParticleContainer({ particles: items, dynamicProperties: { position: true } });
  container.update();
  return { container, items };
}

function bitmapLabels({ texts, fills }) {
  const style = new pixi.TextStyle({ fontFamily: FONT.family, fontSize: FONT.size, fill: 'white' });
  const items = texts.map((text, index) => new pixi.BitmapText({ text, style, tint: fills[index] }));
  return { container: new pixi.Container({ children: items }), items };
}

export function create(host, scene) {
  return show(host, scene, {
    ...(scene.kind === 'labels' ? bitmapLabels : particles)(scene),
    antialias: false,
  });
}
