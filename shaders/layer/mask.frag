// The layer, seen through a mask of the same box.
uniform sampler2D secondTexture;
// How much each premultiplied channel of the mask lets through.
uniform vec4 weights;

vec4 shadeLayer(vec2 device) {
  ivec2 texel = ivec2(floor(device)) - layerBox.xy;
  return texelFetch(layerTexture, texel, 0) * dot(texelFetch(secondTexture, texel, 0), weights);
}
