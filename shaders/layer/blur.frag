// A Gaussian blur along one axis.
uniform ivec2 direction;
uniform int radius;
// The weight of the pixel next to the centre, as a share of the centre's.
uniform float falloff;

vec4 shadeLayer(vec2 device) {
  ivec2 center = ivec2(floor(device));
  vec4 sum = layerPixel(center);
  float total = 1.0;
  // The weight at a distance is falloff to the power of its square, and squares grow by the odd numbers.
  float weight = 1.0;
  float ratio = falloff;
  for (int away = 1; away <= radius; away++) {
    weight *= ratio;
    ratio *= falloff * falloff;
    sum += weight * (layerPixel(center + direction * away) + layerPixel(center - direction * away));
    total += 2.0 * weight;
  }
  return sum / total;
}
