// Shades one pixel of a primitive from its device position alone, so any region gives the same pixels.

// device = xy * gl_FragCoord + zw
uniform vec4 targetToDevice;

flat in vec4 centerAndHalfSize;
#ifdef AXES
flat in vec4 toLocal;
#endif
flat in vec3 detail;
flat in vec4 color;
flat in uint flags;
#ifdef STROKE
flat in vec4 strokeColor;
flat in float strokeIsUnder;
#endif

#ifdef SHIFTED
flat in vec2 shift;
#else
const vec2 shift = vec2(0.0);
#endif

out vec4 result;

vec2 devicePosition() {
  return targetToDevice.xy * gl_FragCoord.xy + targetToDevice.zw - shift;
}

#ifdef PAINT
flat in uvec2 inks;
vec4 paintColor(uint ink);
#endif

// Multiplies in the gradient or pattern, if there is one. `part` is `VARYING_COLOR` or `VARYING_STROKE`.
vec4 painted(vec4 tint, uint part, float coverage) {
#ifdef PAINT
  if ((flags & part) != 0u && coverage > 0.0) tint *= paintColor(part == VARYING_COLOR ? inks.x : inks.y);
#endif
  return tint;
}

#ifdef BOX
// The share of the pixel at `folded`, which is in the first quadrant, that the box covers once `growth` is added
// all round. `radius` is its corners' then, and `fromCore` is the pixel's from the box that their centres make.
float boxCoverage(vec2 folded, float growth, float radius, float fromCore) {
  float rounded = clamp(radius + 0.5 - fromCore, 0.0, 1.0);
#ifdef SHARP
  vec2 halfSize = centerAndHalfSize.zw + growth;
  vec2 overlap = clamp(min(halfSize - folded + 0.5, 2.0 * halfSize), 0.0, 1.0);
#ifdef ROUNDED
  return radius < LEAST_RADIUS ? overlap.x * overlap.y : rounded;
#else
  return overlap.x * overlap.y;
#endif
#else
  return rounded;
#endif
}

vec4 shadeBox(vec2 folded) {
  float radius = detail.x;
#if defined(STRAIGHT) || defined(SHARP)
  float fromCore = length(max(folded - (centerAndHalfSize.zw - radius), 0.0));
#else
  float fromCore = length(folded);
#endif
  float fill = boxCoverage(folded, 0.0, radius, fromCore);
#ifdef STROKE
  float halfStroke = detail.y;
#ifdef SHARP
  float outerRadius = radius > 0.0 || (flags & ROUND_JOIN) != 0u ? radius + halfStroke : 0.0;
#else
  float outerRadius = radius + halfStroke;
#endif
  float outer = boxCoverage(folded, halfStroke, outerRadius, fromCore);
  float stroke = max(outer - boxCoverage(folded, -halfStroke, radius - halfStroke, fromCore), 0.0);

  vec4 fillInk = painted(color, VARYING_COLOR, fill);
  vec4 strokeInk = painted(strokeColor, VARYING_STROKE, stroke);
  float fillHides = strokeIsUnder * fillInk.a * fill;
  float strokeHides = (1.0 - strokeIsUnder) * strokeInk.a * stroke;
  return fillInk * (fill * (1.0 - strokeHides) * detail.z) + strokeInk * (stroke * (1.0 - fillHides) * detail.z);
#else
  return painted(color, VARYING_COLOR, fill) * (fill * detail.z);
#endif
}
#endif

#ifdef COVERAGE
uniform sampler2D coverageAtlas;

float atlasCoverage(vec2 texel) {
  return textureLod(coverageAtlas, texel / vec2(textureSize(coverageAtlas, 0)), 0.0).r;
}
#endif

#ifdef TEXTURE
#ifdef ONE_TEXTURE
flat in vec2 texelSize;
#endif

vec4 sampleTexel(sampler2D source, vec2 texel) {
#ifndef ONE_TEXTURE
  vec2 texelSize = 1.0 / vec2(textureSize(source, 0));
#endif
#ifdef PROJECTED
  return textureGrad(source, texel * texelSize, texelSteps[0] * texelSize, texelSteps[1] * texelSize);
#else
  return textureLod(source, texel * texelSize, 0.0);
#endif
}

// GLSL ES indexes an array of samplers by constants only.
vec4 textureColor(vec2 texel) {
#ifdef IMAGE
  texel = imageTexel(texel, flags);
#endif
#ifndef ONE_TEXTURE
  uint unit = flags >> TEXTURE_UNIT_SHIFT & 3u;
  if (unit == 1u) return sampleTexel(textures[1], texel);
  if (unit == 2u) return sampleTexel(textures[2], texel);
  if (unit == 3u) return sampleTexel(textures[3], texel);
#endif
  return sampleTexel(textures[0], texel);
}
#endif

vec4 shade(vec2 local, vec2 halfSize) {
  uint kind = flags & KIND_BITS;
#ifdef BOX
#if defined(COVERAGE) || defined(TEXTURE)
  if (kind == KIND_BOX)
#endif
    return shadeBox(abs(local));
#endif

#ifdef PROJECTED
  local = unproject(devicePosition(), local);
#endif
#ifdef IMAGE
  vec4 inside = color * edgeCoverage(local, halfSize);
#else
  vec4 inside = all(lessThan(abs(local), halfSize)) ? color : vec4(0.0);
#endif
#ifdef COVERAGE
  if (kind == KIND_COVERAGE) inside *= atlasCoverage(detail.xy + local);
#endif
#ifdef TEXTURE
  if (kind == KIND_TEXTURE) inside *= textureColor(detail.xy + local);
#endif
  return painted(inside, VARYING_COLOR, inside.a);
}

void main() {
  vec2 local = devicePosition() - centerAndHalfSize.xy;
#ifdef AXES
  local = vec2(dot(toLocal.xy, local), dot(toLocal.zw, local));
#endif
  result = shade(local, centerAndHalfSize.zw);
}
