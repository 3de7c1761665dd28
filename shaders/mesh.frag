precision highp float;

uniform sampler2D image;
uniform bool hasImage;
uniform bool isPixelated;
uniform bool isRepeated;

in vec2 uv;
centroid in vec4 color;

out vec4 result;

// Half a level sharper than the default, which is about what a flat image gets.
const float MIPMAP_BIAS = -0.5;

// Fetched, since an anisotropic filter may blur even the middle of a texel.
vec4 nearestTexel() {
  vec2 size = vec2(textureSize(image, 0));
  return texelFetch(image, ivec2(clamp((isRepeated ? fract(uv) : uv) * size, vec2(0.0), size - 1.0)), 0);
}

void main() {
  result = color;
  if (hasImage) result *= isPixelated ? nearestTexel() : texture(image, uv, MIPMAP_BIAS);
  // A hole in a texture must not hide what lies behind it.
  if (result.a == 0.0) discard;
}
