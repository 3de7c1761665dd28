// The layer's colour mixed with the backdrop's by the function that BLEND names, ready for ordinary compositing.
// The formulas are those of the CSS standard on compositing and blending.
uniform sampler2D secondTexture;

vec3 multiply(vec3 back, vec3 front) {
  return back * front;
}

vec3 screen(vec3 back, vec3 front) {
  return back + front - back * front;
}

vec3 hardlight(vec3 back, vec3 front) {
  return mix(multiply(back, 2.0 * front), screen(back, 2.0 * front - 1.0), step(0.5, front));
}

vec3 overlay(vec3 back, vec3 front) {
  return hardlight(front, back);
}

vec3 darken(vec3 back, vec3 front) {
  return min(back, front);
}

vec3 lighten(vec3 back, vec3 front) {
  return max(back, front);
}

// Keeps a division finite, and is too small to show.
const float TINY = 1e-4;

vec3 colordodge(vec3 back, vec3 front) {
  return min(back / max(1.0 - front, TINY), 1.0) * step(TINY, back);
}

vec3 colorburn(vec3 back, vec3 front) {
  return 1.0 - colordodge(1.0 - back, 1.0 - front);
}

vec3 softlight(vec3 back, vec3 front) {
  vec3 lifted = mix(((16.0 * back - 12.0) * back + 4.0) * back, sqrt(back), step(0.25, back));
  return back + (2.0 * front - 1.0) * mix(back * (1.0 - back), lifted - back, step(0.5, front));
}

vec3 difference(vec3 back, vec3 front) {
  return abs(back - front);
}

vec3 exclusion(vec3 back, vec3 front) {
  return back + front - 2.0 * back * front;
}

float luma(vec3 rgb) {
  return dot(rgb, vec3(0.3, 0.59, 0.11));
}

float lowest(vec3 rgb) {
  return min(min(rgb.r, rgb.g), rgb.b);
}

float highest(vec3 rgb) {
  return -lowest(-rgb);
}

// The front's hue and saturation at the back's luma, drawn towards grey until it is in range.
vec3 color(vec3 back, vec3 front) {
  float grey = luma(back);
  vec3 chroma = front - luma(front);
  float room = min(grey / max(-lowest(chroma), TINY), (1.0 - grey) / max(highest(chroma), TINY));
  return grey + chroma * min(room, 1.0);
}

vec3 withSaturation(vec3 rgb, vec3 model) {
  float range = highest(rgb) - lowest(rgb);
  return range < TINY ? vec3(0.0) : (rgb - lowest(rgb)) * (highest(model) - lowest(model)) / range;
}

vec3 hue(vec3 back, vec3 front) {
  return color(back, withSaturation(front, back));
}

vec3 saturation(vec3 back, vec3 front) {
  return color(back, withSaturation(back, front));
}

vec3 luminosity(vec3 back, vec3 front) {
  return color(front, back);
}

vec4 shadeLayer(vec2 device) {
  ivec2 texel = ivec2(floor(device)) - layerBox.xy;
  vec4 front = texelFetch(layerTexture, texel, 0);
  vec4 back = texelFetch(secondTexture, texel, 0);
  vec3 blended = BLEND(min(back.rgb / max(back.a, TINY), 1.0), min(front.rgb / max(front.a, TINY), 1.0));
  return vec4(mix(front.rgb, blended * front.a, back.a), front.a);
}
