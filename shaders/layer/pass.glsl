// What every pass over a layer starts with. A user's effect shares these names, so they all mention the layer.
precision highp float;
precision highp int;

// device = xy * gl_FragCoord + zw
uniform vec4 targetToDevice;
uniform sampler2D layerTexture;
// The device pixels that the layer holds: left, top, right, bottom.
uniform ivec4 layerBox;

out vec4 layerResult;

vec4 layerPixel(ivec2 pixel) {
  bool isInside = all(bvec4(greaterThanEqual(pixel, layerBox.xy), lessThan(pixel, layerBox.zw)));
  return isInside ? texelFetch(layerTexture, pixel - layerBox.xy, 0) : vec4(0.0);
}

// The sampler's own filtering would round differently for each size of texture, and so for each damaged region.
vec4 layerSample(vec2 point) {
  ivec2 first = ivec2(floor(point - 0.5));
  vec2 share = fract(point - 0.5);
  vec4 upper = mix(layerPixel(first), layerPixel(first + ivec2(1, 0)), share.x);
  vec4 lower = mix(layerPixel(first + ivec2(0, 1)), layerPixel(first + 1), share.x);
  return mix(upper, lower, share.y);
}

vec4 shadeLayer(vec2 device);

void main() {
  layerResult = shadeLayer(targetToDevice.xy * gl_FragCoord.xy + targetToDevice.zw);
}
