// One colour filter. It works on colours that are not premultiplied.
uniform mat3 matrix;
uniform float offset;
uniform float opacity;
uniform bool toLinear;
uniform bool toSrgb;

vec4 shadeLayer(vec2 device) {
  vec4 pixel = layerPixel(ivec2(floor(device)));
  vec3 rgb = clamp(pixel.rgb / max(pixel.a, 1e-4) * matrix + offset, 0.0, 1.0);
  // The two pieces of the sRGB curve.
  if (toLinear) rgb = mix(rgb / 12.92, pow((rgb + 0.055) / 1.055, vec3(2.4)), step(0.04045, rgb));
  if (toSrgb) rgb = mix(rgb * 12.92, 1.055 * pow(rgb, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, rgb));
  return vec4(rgb, 1.0) * pixel.a * opacity;
}
