// It runs for every pixel in every frame of a gesture, so it does nothing that the rasteriser can do.
precision highp float;

uniform sampler2D snapshot;
in vec2 texturePosition;
out vec4 result;

void main() {
  result = textureLod(snapshot, texturePosition, 0.0);
}
