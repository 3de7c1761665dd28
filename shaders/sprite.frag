// `primitive.frag` for a batch of nothing but smooth, upright images on one texture. A software rasteriser runs it
// a tenth faster. What is left is the same arithmetic in the same order, so the pixels do not depend on the batch.

uniform vec4 targetToDevice;

flat in vec4 centerAndHalfSize;
flat in vec4 toLocal;
flat in vec3 detail;
flat in vec4 color;
flat in vec2 texelSize;

out vec4 result;

void main() {
  vec2 local = toLocal.xw * (targetToDevice.xy * gl_FragCoord.xy + targetToDevice.zw - centerAndHalfSize.xy);
  vec2 covered = clamp((centerAndHalfSize.zw - abs(local)) * edgeSlopes.xy + 0.5, 0.0, 1.0);
  vec2 texel = clamp(detail.xy + local, texelLimits.xy, texelLimits.zw);
  result = color * (covered.x * covered.y) * textureLod(textures[0], texel * texelSize, 0.0);
}
