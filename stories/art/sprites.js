// The pixel art of the image stories, drawn here so that they load nothing.

export const CELL = 16;

const PALETTE = {
  k: '#1b1433',
  w: '#fff6e0',
  o: '#ff8a3d',
  r: '#d9480f',
  y: '#ffd43b',
  g: '#e8a013',
  p: '#ff6b9d',
};

const FOX_BODY = [
  '..........k..k..',
  '.........kok.ok.',
  '.........koooook',
  'ww.......kookook',
  'wwo......koowwwk',
  'wooo.ooooooowww.',
  '.roooooooooow...',
  '..rrooooooowww..',
  '....rroooooww...',
];
const FOX_LEGS = [
  ['...rr.....oo....', '..rr.......oo...', '.kk.........kk..'],
  ['....rr....oo....', '....rr....oo....', '....kk....kk....'],
  ['.....rr..oo.....', '......rroo......', '......kkkk......'],
  ['....rr....oo....', '...rr....oo.....', '...kk....kk.....'],
];
const HEART = [
  '.pp...pp.',
  'pwpp.pppp',
  'ppppppppp',
  'ppppppppp',
  '.ppppppp.',
  '..ppppp..',
  '...ppp...',
  '....p....',
];

/** A canvas whose painter gets a function that fills whole pixels. */
export function pixelArt(width, height, paint) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  paint((color, x, y, across = 1, down = 1) => {
    context.fillStyle = color;
    context.fillRect(Math.round(x), Math.round(y), Math.round(across), Math.round(down));
  });
  return canvas;
}

/** Between 0 and 1, and always the same for one seed. */
export const noise = (seed) => Math.abs(Math.sin(seed * 127.1) * 43758.5) % 1;

function stamp(fill, rows, left, top) {
  rows.forEach((row, y) =>
    [...row].forEach((key, x) => key in PALETTE && fill(PALETTE[key], left + x, top + y)),
  );
}

function oval(fill, color, centerX, centerY, radiusX, radiusY) {
  for (let y = -radiusY; y < radiusY; y++) {
    const half = Math.round(radiusX * Math.sqrt(1 - ((y + 0.5) / radiusY) ** 2));
    fill(color, centerX - half, centerY + y, half * 2, 1);
  }
}

function paintCoin(fill, left, top, frame) {
  const radius = [5, 4, 1, 4][frame];
  oval(fill, PALETTE.g, left + 8, top + 8, radius, 5);
  oval(fill, PALETTE.y, left + 8, top + 8, radius - 1, 4);
  if (radius > 1) fill(PALETTE.w, left + 7, top + 6, 1, 4);
}

function paintGround(fill, left, top, hasGrass) {
  fill('#3b2447', left, top, CELL, CELL);
  for (let pebble = 1; pebble < 9; pebble++) {
    fill(pebble % 2 ? '#54335c' : '#2c1a3a', left + noise(pebble) * 13, top + noise(pebble + 20) * 14, 2, 1);
  }
  for (let x = 0; hasGrass && x < CELL; x++) {
    fill('#1f7a6b', left + x, top, 1, 4 + noise(x + 3) * 3);
    fill('#51cf8a', left + x, top, 1, 1 + noise(x + 9) * 2);
  }
}

/** Four columns. The rows are a running fox, a spinning coin, and then grass, earth and a heart. */
export const sheet = pixelArt(4 * CELL, 3 * CELL, (fill) => {
  FOX_LEGS.forEach((legs, frame) => {
    stamp(fill, [...FOX_BODY, ...legs], frame * CELL, 4);
    paintCoin(fill, frame * CELL, CELL, frame);
  });
  paintGround(fill, 0, 2 * CELL, true);
  paintGround(fill, CELL, 2 * CELL, false);
  stamp(fill, HEART, 2 * CELL + 3, 2 * CELL + 4);
});

export const cell = (column, row) => `${column * CELL} ${row * CELL} ${CELL} ${CELL}`;

/** A frame for `slice="5"`. */
export const panel = pixelArt(12, 12, (fill) => {
  fill(PALETTE.k, 1, 0, 10, 12);
  fill(PALETTE.k, 0, 1, 12, 10);
  fill(PALETTE.g, 1, 1, 10, 10);
  fill('#2b2152', 2, 2, 8, 8);
  for (const x of [1, 9]) for (const y of [1, 9]) fill(PALETTE.y, x, y, 2, 2);
});

/** Hills whose two ends meet, so that copies can lie side by side. */
export function ridge(width, height, color, seed, treeCount = 0) {
  const wave = (x, count) => Math.sin((x / width) * count * 2 * Math.PI + seed * count) / count;
  const summit = (x) => height * (0.5 + 0.3 * (wave(x, 2) + wave(x, 5) + wave(x, 13) / 2));
  return pixelArt(width, height, (fill) => {
    for (let x = 0; x < width; x++) fill(color, x, summit(x), 1, height);
    for (let tree = 0; tree < treeCount; tree++) {
      const x = 6 + noise(seed + tree) * (width - 12);
      const size = 10 + noise(tree + 1) * 8;
      for (let y = 0; y < size; y++) {
        const half = Math.floor(y / 4 + (y % 4) / 2);
        fill(color, x - half, summit(x) + 2 - size + y, half * 2 + 1, 1);
      }
    }
  });
}

/** A dusk in bands, with stars and a low sun. */
export function dusk(width, height) {
  const bands = ['#1d1646', '#2d1b5a', '#47226e', '#6b2a7c', '#983581', '#c7477d', '#ec6a74', '#ff9770'];
  const bandHeight = Math.ceil((height * 0.75) / bands.length);
  return pixelArt(width, height, (fill) => {
    bands.forEach((color, band) => {
      fill(color, 0, band * bandHeight, width, height);
      for (let x = 0; x < width; x++) fill(color, x, band * bandHeight - 1 - (x % 2));
    });
    for (let star = 1; star < 50; star++) {
      fill(star % 3 ? '#fff6e066' : PALETTE.w, noise(star) * width, noise(star + 99) * height * 0.35);
    }
    oval(fill, '#ffd8a833', width * 0.7, height * 0.42, 23, 23);
    oval(fill, '#ffe8b0', width * 0.7, height * 0.42, 17, 17);
  });
}
