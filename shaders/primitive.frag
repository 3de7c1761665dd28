// Shades one pixel of a primitive from its device position alone, so any region gives the same pixels.

// device = xy * gl_FragCoord + zw
uniform vec4 targetToDevice;

flat in vec4 centerAndHalfSize;
flat in vec4 toLocal;
flat in vec3 detail;
flat in vec4 color;
flat in uint flags;
#ifdef STROKE
flat in vec4 strokeColor;
#endif

out vec4 result;

#ifdef PAINT
flat in uvec2 inks;
vec4 paintColor(uint ink);
#endif

// Multiplies in the gradient or pattern, if there is one. `part` is `VARYING_COLOR` or `VARYING_STROKE`.
vec4 painted(vec4 tint, uint part) {
#ifdef PAINT
  if ((flags & part) != 0u && tint.a > 0.0) tint *= paintColor(part == VARYING_COLOR ? inks.x : inks.y);
#endif
  return tint;
}

#ifdef BOX
// A one-pixel ramp around a circle holds as much ink as a circle whose squared radius is this much larger.
const float RAMP_EXCESS = 1.0 / 12.0;

// The share of the pixel at `folded`, which is in the first quadrant, that a rounded box covers.
float boxCoverage(vec2 folded, vec2 halfSize, float radius) {
  vec2 overlap = clamp(min(halfSize - folded + 0.5, 2.0 * halfSize), 0.0, 1.0);
  vec2 pastCenter = folded - halfSize + radius;
  float inCorner = 0.5 + radius - sqrt(dot(pastCenter, pastCenter) + RAMP_EXCESS);
  bool isRounded = radius > 0.5 && min(pastCenter.x, pastCenter.y) >= 0.0;
  return min(overlap.x * overlap.y, isRounded ? max(inCorner, 0.0) : 1.0);
}

vec4 shadeBox(vec2 folded, vec2 halfSize) {
  float radius = detail.x;
  vec4 fill = painted(color * boxCoverage(folded, halfSize, radius), VARYING_COLOR);
#ifdef STROKE
  float halfStroke = detail.y;
  float outerRadius = radius > 0.0 || (flags & ROUND_JOIN) != 0u ? radius + halfStroke : 0.0;
  float outer = boxCoverage(folded, halfSize + halfStroke, outerRadius);
  float inner = boxCoverage(folded, halfSize - halfStroke, radius - halfStroke);
  vec4 stroke = painted(strokeColor * max(outer - inner, 0.0), VARYING_STROKE);
  fill = (flags & STROKE_FIRST) != 0u ? fill + stroke * (1.0 - fill.a) : stroke + fill * (1.0 - stroke.a);
#endif
  return fill * detail.z;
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
    return shadeBox(abs(local), halfSize);
#endif

#ifdef PROJECTED
  local = unproject(targetToDevice.xy * gl_FragCoord.xy + targetToDevice.zw, local);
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
  return painted(inside, VARYING_COLOR);
}

void main() {
  vec2 device = targetToDevice.xy * gl_FragCoord.xy + targetToDevice.zw;
  vec2 fromCenter = device - centerAndHalfSize.xy;
  result = shade(vec2(dot(toLocal.xy, fromCenter), dot(toLocal.zw, fromCenter)), centerAndHalfSize.zw);
}
