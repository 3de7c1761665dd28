uniform float spacing;
uniform float strength;

vec4 effect(vec2 position) {
  vec4 color = source(position);
  float inLine = step(0.5, fract(position.y / max(spacing, 1.0)));
  return vec4(color.rgb * (1.0 - strength * inLine), color.a);
}
