// Gradients and patterns, which follow `primitive.frag`.
// `src/render/ink.ts` writes their records and describes them.
#ifdef PAINT
const uint FORM_BITS = 3u;
const uint FORM_RADIAL = 1u;
const uint FORM_CONIC = 2u;
const uint FORM_PATTERN = 3u;
const uint SPREAD_REPEAT = 4u;
const uint SPREAD_REFLECT = 8u;
const uint PREMULTIPLIED = 16u;
const uint INK_SLOT_BITS = 0x1fffffu;
const uint INK_UNIT_SHIFT = 21u;
const float TURN = 6.28318531;
const float TINY = 1e-20;

#ifdef TEXTURE
vec4 tileColor(uint unit, vec2 place) {
  if (unit == 0u) return textureLod(textures[0], place, 0.0);
  if (unit == 1u) return textureLod(textures[1], place, 0.0);
  if (unit == 2u) return textureLod(textures[2], place, 0.0);
  return textureLod(textures[3], place, 0.0);
}
#endif

// How far along a cone the last circle through a point lies. `isReached` is false if there is none.
float coneOffset(vec2 point, vec3 cone, out bool isReached) {
  float growth = 1.0 - cone.z;
  float a = dot(cone.xy, cone.xy) - growth * growth;
  float b = dot(point, cone.xy) + cone.z * growth;
  float c = dot(point, point) - cone.z * cone.z;
  float discriminant = b * b - a * c;
  // This form of the roots stays exact as the start circle nears the edge of the end circle, where a is 0.
  float q = b + (b < 0.0 ? -1.0 : 1.0) * max(sqrt(abs(discriminant)), TINY);
  float near = c / q;
  float far = abs(a) > 1e-6 ? q / a : near;
  float last = max(near, far);
  float offset = cone.z + last * growth >= 0.0 ? last : min(near, far);
  isReached = discriminant >= 0.0 && cone.z + offset * growth >= 0.0;
  return offset;
}

vec4 rampColor(uint slot, int pieceCount, float offset, bool isPremultiplied) {
  int low = 0;
  for (int high = pieceCount - 1; low < high;) {
    int middle = (low + high + 1) >> 1;
    if (recordFloats(slot, middle).x <= offset) low = middle;
    else high = middle - 1;
  }
  uvec4 piece = recordTexel(slot, low);
  vec2 ends = uintBitsToFloat(piece.xy);
  float share = offset >= ends.y ? 1.0 : max(offset - ends.x, 0.0) / max(ends.y - ends.x, TINY);
  vec4 from = unpackBytes(piece.z);
  vec4 to = unpackBytes(piece.w);
  return isPremultiplied ? mix(premultiply(from), premultiply(to), share) : premultiply(mix(from, to, share));
}

// The premultiplied colour of an ink at this pixel, its alpha byte left out.
vec4 paintColor(uint ink) {
  vec2 device = devicePosition();
  uint slot = ink & INK_SLOT_BITS;
  uvec4 first = recordTexel(slot, 0);
  uvec4 second = recordTexel(slot, 1);
  uvec4 third = recordTexel(slot, 2);
  vec3 projected = vec3(device, 1.0) * mat3(uintBitsToFloat(first.xyz), uintBitsToFloat(second.xyz), uintBitsToFloat(third.xyz));
  vec2 point = projected.xy / projected.z;
  uint options = first.w;
  uint form = options & FORM_BITS;
#ifdef TEXTURE
  if (form == FORM_PATTERN) return tileColor(ink >> INK_UNIT_SHIFT & 3u, point);
#endif

  float offset = point.x;
  bool isReached = true;
  if (form == FORM_RADIAL) offset = coneOffset(point, recordFloats(slot, 3).xyz, isReached);
  if (form == FORM_CONIC) offset = fract(atan(point.y, point.x + TINY) / TURN);
  if ((options & (SPREAD_REPEAT | SPREAD_REFLECT)) != 0u) {
    vec2 period = recordFloats(slot, 4).xy;
    float rounds = (offset - period.x) / max(period.y, TINY);
    offset = period.x + period.y * ((options & SPREAD_REPEAT) != 0u ? fract(rounds) : 1.0 - abs(mod(rounds, 2.0) - 1.0));
  }
  return isReached ? rampColor(second.w, int(third.w), offset, (options & PREMULTIPLIED) != 0u) : vec4(0.0);
}
#endif
