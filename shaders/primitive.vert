// Places one primitive: a parallelogram with a centre, two axes and a half size along each.

uniform highp usampler2D drawList;
uniform int firstEntry;
uniform int entryCount;
uniform int quadsPerInstance;

// clip = xy * device + zw
uniform vec4 deviceToClip;

flat out vec4 centerAndHalfSize;
#ifdef AXES
// From device pixels about the centre to the primitive's axes, one row in each half.
flat out vec4 toLocal;
#endif
// A box: its corner radius, half its stroke's width, its opacity. Otherwise: its centre in the texture.
flat out vec3 detail;
flat out vec4 color;
flat out uint flags;
#ifdef ONE_TEXTURE
flat out vec2 texelSize;
#endif
#ifdef STROKE
flat out vec4 strokeColor;
flat out float strokeIsUnder;
#endif
#ifdef PAINT
flat out uvec2 inks;
#endif
#ifdef SHIFTED
// From device pixels to their place on a sheet of layers. The list has one for each entry, after the entries.
flat out vec2 shift;
#endif

const vec4 NOWHERE = vec4(2, 2, 2, 1);
const int ENTRIES_PER_ROW = 2048;
const float GREATEST_SHIFT = 32767.0;
// Rasterisers snap corners to a grid as coarse as this, which must not cut off a faint pixel.
const float SNAP_MARGIN = 1.0 / 16.0;
// A circle fills this much less of its box than a square does.
const float CORNER_LOSS = 0.2146;
// A box that reaches less far than this is drawn as a sharp one, fainter by what its corners lack.
const float LEAST_ROUND_SIZE = 0.6;
// A one-pixel ramp around a disc holds as much ink as a disc whose squared radius is this much larger.
const float RAMP_EXCESS = 1.0 / 12.0;

struct Primitive {
  vec2 center;
  mat2 axes;
  vec2 halfSize;
  // How far it paints from the centre, along its axes.
  vec2 reach;
};

#ifdef BOX
Primitive placeBox(vec2 center, vec2 axis, vec2 halfSize, float radius, float halfStroke, float opacity) {
  vec2 outer = halfSize + halfStroke;
  if (max(outer.x, outer.y) < LEAST_ROUND_SIZE && radius > 0.0) {
    opacity *= 1.0 - CORNER_LOSS * (radius + halfStroke) * (radius + halfStroke) / (outer.x * outer.y);
    radius = 0.0;
  } else if (halfStroke == 0.0 && radius > 0.999 * max(outer.x, outer.y)) {
    radius = sqrt(radius * radius - RAMP_EXCESS);
    outer = halfSize = vec2(radius);
  }
  detail = vec3(radius, halfStroke, opacity);
#ifdef STROKE
  strokeIsUnder = float((flags & STROKE_FIRST) != 0u);
#endif
  return Primitive(center, mat2(axis, -axis.y, axis.x), halfSize, outer + 0.5);
}
#endif

Primitive readPrimitive(uint slot) {
  vec4 place = recordFloats(slot, 0);
  vec4 size = recordFloats(slot, 1);
  uvec4 words = recordTexel(slot, 2);
  flags = words.y;
#ifdef PAINT
  // The ink of a gradient or pattern leaves white, with its alpha, to be multiplied by the paint.
  inks = words.xz;
  if ((flags & VARYING_COLOR) != 0u) words.x |= 0xffffffu;
  if ((flags & VARYING_STROKE) != 0u) words.z |= 0xffffffu;
#endif
  color = unpackColor(words.x);

  vec4 frame = recordFloats(flags >> FRAME_SHIFT, 0);
  mat2 turn = mat2(frame.xy, -frame.y, frame.x);
  vec2 center = frame.zw + turn * place.xy;

#ifdef STROKE
  strokeColor = unpackColor(words.z);
#endif
#ifdef BOX
  if ((flags & KIND_BITS) == KIND_BOX) {
    float scale = length(frame.xy);
    size *= scale;
    return placeBox(center, turn * place.zw / scale, size.xy, size.z, size.w, float(words.w >> OPACITY_SHIFT) / 255.0);
  }
#endif

  bool isTexture = (flags & KIND_BITS) == KIND_TEXTURE;
  detail = vec3(isTexture ? uintBitsToFloat(words.zw) : vec2(words.z & 0xffffu, words.z >> 16) / 2.0, 1.0);
  return Primitive(center, turn * mat2(place.zw, size.zw), size.xy, size.xy);
}

uint listEntry(int entry) {
  int index = firstEntry + entry;
  return texelFetch(drawList, ivec2(index & (ENTRIES_PER_ROW - 1), index >> 11), 0).r;
}

#ifdef COPIES
Primitive readCopy(int entry);
#endif

void main() {
#ifdef POINTS
  int entry = gl_VertexID;
#else
  int entry = gl_InstanceID * quadsPerInstance + (gl_VertexID >> 2);
#endif
#ifdef COPIES
  Primitive primitive = readCopy(min(entry, entryCount - 1));
#else
  uint slot = listEntry(min(entry, entryCount - 1));
  Primitive primitive = readPrimitive(slot);
#endif

#ifdef AXES
  mat2 rows = transpose(inverse(primitive.axes));
  toLocal = vec4(rows[0], rows[1]);
#else
  const mat2 rows = mat2(1.0);
  primitive.axes = rows;
#endif
  centerAndHalfSize = vec4(primitive.center, primitive.halfSize);
#ifdef ONE_TEXTURE
  texelSize = 1.0 / vec2(textureSize(textures[0], 0));
#endif
#ifdef IMAGE
  primitive.reach += placeImage(slot, flags, detail.xy, primitive.halfSize, vec2(length(rows[0]), length(rows[1])));
#endif

#ifdef SHIFTED
  uint shiftWord = listEntry(entryCount + min(entry, entryCount - 1));
  shift = vec2(uvec2(shiftWord & 0xffffu, shiftWord >> 16)) - GREATEST_SHIFT;
  primitive.center += shift;
#endif

#ifdef POINTS
  vec2 reach = abs(primitive.axes[0]) * primitive.reach.x + abs(primitive.axes[1]) * primitive.reach.y;
  gl_PointSize = 2.0 * (max(reach.x, reach.y) + SNAP_MARGIN);
  // A point whose centre is outside the viewport may be dropped. Moved to the edge, it still covers what shows.
  vec2 center = primitive.center * deviceToClip.xy + deviceToClip.zw;
  bool shows = all(lessThan(abs(center), 1.0 + reach * abs(deviceToClip.xy)));
  gl_Position = shows ? vec4(clamp(center, -1.0, 1.0), 0.0, 1.0) : NOWHERE;
#else
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1 & 1) * 2.0 - 1.0;
  vec2 reach = primitive.reach + SNAP_MARGIN * vec2(length(rows[0]), length(rows[1]));
  vec2 position = primitive.center + primitive.axes * (corner * reach);
  // The last instance can have more quads than there are entries left.
  gl_Position = entry < entryCount ? vec4(position * deviceToClip.xy + deviceToClip.zw, 0.0, 1.0) : NOWHERE;
#endif
}
