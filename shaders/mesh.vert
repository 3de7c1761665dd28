// Places a mesh's vertices. `src/render/mesh-renderer.ts` lays their buffer out.

uniform mat4 toClip;
// Premultiplied.
uniform vec4 tint;

layout(location = 0) in vec3 position;
layout(location = 1) in vec2 vertexUv;
layout(location = 2) in vec4 vertexColor;

out vec2 uv;
// An edge pixel's centre can lie outside its triangle, where a colour would overshoot.
centroid out vec4 color;

void main() {
  uv = vertexUv;
  color = tint * vec4(vertexColor.rgb * vertexColor.a, vertexColor.a);
  gl_Position = toClip * vec4(position, 1.0);
}
