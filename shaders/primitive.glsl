// Shared by both stages. `src/render/primitive.ts` writes these records and describes their words.
precision highp float;
precision highp int;

uniform highp usampler2D records;
#ifdef TEXTURE
uniform sampler2D textures[4];
#endif

const uint KIND_BOX = 0u;
const uint KIND_SOLID = 1u;
const uint KIND_COVERAGE = 2u;
const uint KIND_TEXTURE = 3u;
const uint KIND_BITS = 3u;
const uint STROKE_FIRST = 4u;
const uint ROUND_JOIN = 8u;
const uint TEXTURE_UNIT_SHIFT = 4u;
const uint VARYING_COLOR = 64u;
const uint VARYING_STROKE = 128u;
const uint FRAME_SHIFT = 11u;
const uint OPACITY_SHIFT = 24u;

// A corner with less of a radius than this is drawn sharp.
const float LEAST_RADIUS = 0.5;

const int RECORDS_PER_ROW = 512;
const int TEXELS_PER_RECORD = 3;

uvec4 recordTexel(uint slot, int texel) {
  ivec2 first = ivec2(int(slot & uint(RECORDS_PER_ROW - 1)) * TEXELS_PER_RECORD, slot >> 9);
  return texelFetch(records, first + ivec2(texel, 0), 0);
}

vec4 recordFloats(uint slot, int texel) {
  return uintBitsToFloat(recordTexel(slot, texel));
}

// RGBA bytes, red lowest.
vec4 unpackBytes(uint bytes) {
  return vec4(ivec4(uvec4(bytes) >> uvec4(0, 8, 16, 24) & 255u)) / 255.0;
}

vec4 premultiply(vec4 color) {
  return vec4(color.rgb * color.a, color.a);
}

vec4 unpackColor(uint bytes) {
  return premultiply(unpackBytes(bytes));
}
