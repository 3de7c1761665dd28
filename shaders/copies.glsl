// Places one copy of a box from the columns of a <shape-instances>, in place of reading a record.
#ifdef COPIES
uniform highp sampler2D positions;
uniform highp sampler2D scales;
uniform highp sampler2D rotations;
uniform sampler2D fills;
uniform sampler2D strokes;
// How many copies have a scale, a rotation, a fill and a stroke.
uniform ivec4 columnLengths;

// The linear part of the map from positions to device pixels.
uniform vec4 copyToDevice;
// Where a position of 0, 0 lies; and the opacities of fills and strokes.
uniform vec4 originAndOpacities;

// The child, in device pixels about a copy's position: centre and x axis; half size, radius and half stroke.
uniform vec4 childPlace;
uniform vec4 childSize;
// Whether its size scales, whether its stroke does, which way it turns, and its opacity.
uniform vec4 childManner;
// Its fill, stroke and flags; and whether the draw list names the copies.
uniform uvec4 childWords;

const int COPIES_PER_ROW = 2048;
const vec4 CHILD_PAINT = vec4(1, 2, 3, 0) / 255.0;
const float HALF_A_BYTE = 0.5 / 255.0;
// Further out than this, and for NaN, a copy is dropped.
const float FARTHEST = 1e9;

vec4 copyColor(sampler2D column, ivec2 texel, bool isGiven, uint own, float opacity) {
  vec4 given = isGiven ? texelFetch(column, texel, 0) : CHILD_PAINT;
  bool isOwn = all(lessThan(abs(given - CHILD_PAINT), vec4(HALF_A_BYTE)));
  return isOwn ? unpackColor(own) : premultiply(given) * opacity;
}

Primitive readCopy(int entry) {
  int index = childWords.w == 0u ? entry : int(listEntry(entry));
  ivec2 texel = ivec2(index & (COPIES_PER_ROW - 1), index >> 11);
  bvec4 isGiven = lessThan(ivec4(index), columnLengths);
  flags = childWords.z;
  color = copyColor(fills, texel, isGiven.z, childWords.x, originAndOpacities.z);
#ifdef STROKE
  strokeColor = copyColor(strokes, texel, isGiven.w, childWords.y, originAndOpacities.w);
#endif

  float scale = isGiven.x ? texelFetch(scales, texel, 0).r : 1.0;
#ifdef TURNED
  float angle = isGiven.y ? radians(mod(texelFetch(rotations, texel, 0).r, 360.0)) * childManner.z : 0.0;
  // Some drivers' sine and cosine are rough, and would change the size unless normalised.
  vec2 heading = normalize(vec2(cos(angle), sin(angle)));
  vec4 place = vec4(mat2(heading, -heading.y, heading.x) * mat2(childPlace));
#else
  vec4 place = childPlace;
#endif
  vec2 center = originAndOpacities.xy + mat2(copyToDevice) * texelFetch(positions, texel, 0).xy + place.xy * scale;
  if (!all(lessThan(abs(center), vec2(FARTHEST)))) return placeBox(vec2(-FARTHEST), vec2(1, 0), vec2(0), 0.0, 0.0, 0.0);

  vec2 factors = mix(vec2(1.0), vec2(abs(scale)), childManner.xy);
  vec4 size = childSize * factors.xxxy;
  return placeBox(center, place.zw, size.xy, size.z, size.w, childManner.w);
}
#endif
