// The floor: one draw call of distance-field quads, with no scene. Records live in textures, and an instance is a
// block of quads, since SwiftShader runs each instance as a draw of its own.
import { DOT_RADIUS, fillBytes, RECT } from '../scenes.js';
import { addCanvas } from './canvas2d.js';

const BLOCK_QUADS = 1024;
const QUAD_CORNERS = [0, 1, 2, 2, 1, 3];

/** Both kinds are rounded squares with a black stroke. `toMiddle` leads from a position to the middle. */
const BOXES = {
  rects: {
    half: RECT.size / 2,
    radius: RECT.radius,
    halfStroke: RECT.stroke.width / 2,
    toMiddle: RECT.size / 2,
  },
  dots: { half: DOT_RADIUS, radius: DOT_RADIUS, halfStroke: 0, toMiddle: 0 },
};

const VERTEX_SHADER = `
  uniform highp sampler2D positions;
  uniform lowp sampler2D fills;
  out vec2 offset;
  flat out vec4 fill;
  void main() {
    ivec2 record = ivec2(gl_VertexID / 4, gl_InstanceID);
    vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1) * 2.0 - 1.0;
    fill = texelFetch(fills, record, 0);
    // The spare records of the last block are transparent, and shrink to nothing.
    offset = corner * (HALF + HALF_STROKE + 0.5 / PIXEL_RATIO) * fill.a;
    vec2 position = texelFetch(positions, record, 0).xy + TO_MIDDLE + offset;
    gl_Position = vec4((position / vec2(WIDTH, HEIGHT) * 2.0 - 1.0) * vec2(1, -1), 0, 1);
  }`;

const FRAGMENT_SHADER = `
  in vec2 offset;
  flat in vec4 fill;
  out vec4 color;
  float coverage(float outside) {
    return clamp(0.5 - outside * PIXEL_RATIO, 0.0, 1.0);
  }
  void main() {
    vec2 pastCorner = abs(offset) - (HALF - RADIUS);
    float outside = length(max(pastCorner, 0.0)) + min(max(pastCorner.x, pastCorner.y), 0.0) - RADIUS;
    color = vec4(fill.rgb * coverage(outside + HALF_STROKE), coverage(outside - HALF_STROKE));
  }`;

function useProgram(gl, constants) {
  const defines = Object.entries(constants).map(([name, value]) => `#define ${name} float(${value})\n`);
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX_SHADER],
    [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;\n${defines.join('')}${source}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));
  gl.useProgram(program);
  gl.uniform1i(gl.getUniformLocation(program, 'fills'), 1);
}

/** Makes a texture with a row for each block, and gives the function that uploads the records. */
function recordTexture(gl, { unit, storage, format, type, padded, blocks }) {
  gl.activeTexture(gl.TEXTURE0 + unit);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texStorage2D(gl.TEXTURE_2D, 1, storage, BLOCK_QUADS, blocks);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  return (records) => {
    padded.set(records);
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, BLOCK_QUADS, blocks, format, type, padded);
  };
}

function bindBlockIndices(gl) {
  const quads = Array.from({ length: BLOCK_QUADS }, (_, quad) =>
    QUAD_CORNERS.map((corner) => quad * 4 + corner),
  );
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array(quads.flat()), gl.STATIC_DRAW);
}

export function create(host, scene) {
  const gl = addCanvas(host, scene).getContext('webgl2', { antialias: false, depth: false });
  const { half, radius, halfStroke, toMiddle } = BOXES[scene.kind];
  useProgram(gl, {
    WIDTH: scene.width,
    HEIGHT: scene.height,
    PIXEL_RATIO: devicePixelRatio,
    HALF: half,
    RADIUS: radius,
    HALF_STROKE: halfStroke,
    TO_MIDDLE: toMiddle,
  });
  bindBlockIndices(gl);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);

  const blocks = Math.ceil(scene.count / BLOCK_QUADS);
  const capacity = blocks * BLOCK_QUADS;
  const floats = { storage: gl.RG32F, format: gl.RG, type: gl.FLOAT, padded: new Float32Array(capacity * 2) };
  const bytes = {
    storage: gl.RGBA8,
    format: gl.RGBA,
    type: gl.UNSIGNED_BYTE,
    padded: new Uint8Array(capacity * 4),
  };
  const uploadPositions = recordTexture(gl, { unit: 0, blocks, ...floats });
  const uploadFills = recordTexture(gl, { unit: 1, blocks, ...bytes });
  uploadFills(fillBytes(scene));

  const update = () => {
    uploadPositions(scene.positions);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.drawElementsInstanced(gl.TRIANGLES, BLOCK_QUADS * QUAD_CORNERS.length, gl.UNSIGNED_SHORT, 0, blocks);
  };
  update();
  return { update };
}
