// What images add to a texture primitive, for both stages. `src/render/image-primitive.ts` writes their records.
// The vertex stage gives other primitives values that change nothing, so that the fragment stage need not branch.
#ifdef IMAGE
const uint IS_IMAGE = 256u;
const uint PIXELATED = 512u;
const uint DETAILED = 1024u;

#ifdef VERTEX_STAGE
#define IMAGE_VARYING flat out
#else
#define IMAGE_VARYING flat in
#endif

// How fast coverage rises with each texel inwards from the left, top, right and bottom edge.
IMAGE_VARYING vec4 edgeSlopes;
// The least and the greatest texel coordinates at which filtering takes in nothing from outside.
IMAGE_VARYING vec4 texelLimits;
#ifdef PROJECTED
// From device pixels to texels about the centre, before the division. All zero for a flat primitive.
IMAGE_VARYING mat3 unprojection;
#endif

// A slope so steep that a pixel is either in or out.
const float HARD = 1e12;
// Less than this share of a texel is rounding noise.
const float TEXEL_NOISE = 1.0 / 512.0;

#ifdef VERTEX_STAGE
// `texelsPerPixel` is measured square to the edges. Gives how many texels beyond them it paints.
vec2 placeImage(uint slot, uint flags, vec2 center, vec2 halfSize, vec2 texelsPerPixel) {
  bool isImage = (flags & (IS_IMAGE | KIND_BITS)) == (IS_IMAGE | KIND_TEXTURE);
  bool isDetailed = isImage && (flags & DETAILED) != 0u;
  uint hardSides = isDetailed ? recordTexel(slot + 1u, 0).w : isImage ? 0u : 15u;
  vec2 slopes = 1.0 / texelsPerPixel;
#ifdef PROJECTED
  unprojection = mat3(0.0);
  if (isDetailed && recordTexel(slot + 1u, 1).w != 0u) {
    unprojection = mat3(recordFloats(slot + 1u, 0).xyz, recordFloats(slot + 1u, 1).xyz, recordFloats(slot + 1u, 2).xyz);
    slopes = vec2(1.0);
  }
#endif
  edgeSlopes = mix(slopes.xyxy, vec4(HARD), notEqual(uvec4(hardSides) & uvec4(1, 2, 4, 8), uvec4(0)));
  vec4 whole = vec4(floor(center - halfSize + TEXEL_NOISE) + 0.5, ceil(center + halfSize - TEXEL_NOISE) - 0.5);
  texelLimits = isImage ? whole : vec4(-HARD, -HARD, HARD, HARD);
  return isImage ? 0.5 * texelsPerPixel : vec2(0.0);
}
#else

#ifdef PROJECTED
// Half a level sharper than the default, which is about what a flat image gets.
const float MIPMAP_BIAS = 0.7071;
// Texels for a step of one pixel across, and for one down.
mat2 texelSteps = mat2(0.0);
// Scales `edgeSlopes` to this pixel.
vec2 slopeScale = vec2(1.0);

// Gives the texel about the centre that shows at a device pixel, or `local` as it is for a flat primitive.
vec2 unproject(vec2 device, vec2 local) {
  if (unprojection == mat3(0.0)) return local;
  vec3 point = vec3(device, 1.0) * unprojection;
  // Beyond the horizon lies what is behind the eye.
  if (point.z <= 0.0) return vec2(HARD);
  local = point.xy / point.z;
  mat2 gradients = mat2(unprojection[0].xy - local.x * unprojection[2].xy, unprojection[1].xy - local.y * unprojection[2].xy) / point.z;
  slopeScale = 1.0 / vec2(length(gradients[0]), length(gradients[1]));
  texelSteps = transpose(gradients) * MIPMAP_BIAS;
  return local;
}
#endif

float edgeCoverage(vec2 local, vec2 halfSize) {
  vec4 depth = vec4(halfSize + local, halfSize - local) * edgeSlopes;
#ifdef PROJECTED
  depth *= slopeScale.xyxy;
#endif
  vec2 covered = clamp(min(min(depth.xy, depth.zw) + 0.5, depth.xy + depth.zw), 0.0, 1.0);
  return covered.x * covered.y;
}

vec2 imageTexel(vec2 texel, uint flags) {
  // A pixel's centre right between two texels takes the first, as in the browser.
  vec2 nearest = floor(texel - TEXEL_NOISE) + 0.5;
  return clamp((flags & PIXELATED) != 0u ? nearest : texel, texelLimits.xy, texelLimits.zw);
}
#endif
#endif
