// What stands before the shader of a `<shape-effect>`.
uniform float layerPixelRatio;

vec4 source(vec2 position) {
  return layerSample(position * layerPixelRatio);
}

vec4 effect(vec2 position);

vec4 shadeLayer(vec2 device) {
  vec4 color = clamp(effect(device / layerPixelRatio), 0.0, 1.0);
  // A premultiplied channel above the alpha would look different in each browser.
  return min(color, color.a);
}
