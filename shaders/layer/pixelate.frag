uniform float size;

vec4 effect(vec2 position) {
  float side = max(size, 1.0);
  return source((floor(position / side) + 0.5) * side);
}
