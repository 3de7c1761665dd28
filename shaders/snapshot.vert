// One triangle that covers the viewport, and where each of its corners lies in the snapshot's texture.

// texture = xy * clip + zw
uniform vec4 clipToTexture;

out vec2 texturePosition;

void main() {
  vec2 clip = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0;
  texturePosition = clipToTexture.xy * clip + clipToTexture.zw;
  gl_Position = vec4(clip, 0.0, 1.0);
}
