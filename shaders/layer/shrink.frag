// Each pixel is the mean of a block of the layer's.
uniform ivec2 block;

vec4 shadeLayer(vec2 device) {
  ivec2 first = ivec2(floor(device)) * block;
  vec4 sum = vec4(0.0);
  for (int y = 0; y < block.y; y++) {
    for (int x = 0; x < block.x; x++) sum += layerPixel(first + ivec2(x, y));
  }
  return sum / float(block.x * block.y);
}
