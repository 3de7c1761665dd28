precision highp float;

uniform sampler2D image;
uniform bool hasImage;
uniform bool isPixelated;

in vec2 uv;
centroid in vec4 color;

out vec4 result;

// Half a level sharper than the default, which is about what a flat image gets.
const float MIPMAP_BIAS = -0.5;

void main() {
  result = color;
  if (hasImage) {
    vec2 size = vec2(textureSize(image, 0));
    result *= isPixelated ? textureLod(image, (floor(uv * size) + 0.5) / size, 0.0) : texture(image, uv, MIPMAP_BIAS);
  }
  // A hole in a texture must not hide what lies behind it.
  if (result.a == 0.0) discard;
}
