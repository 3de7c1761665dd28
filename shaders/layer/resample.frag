// The layer, moved, stretched or in perspective; or its shadow.
uniform mat3 deviceToLayer;
uniform bool isShadow;
uniform vec4 shadowColor;

vec4 shadeLayer(vec2 device) {
  vec3 point = deviceToLayer * vec3(device, 1.0);
  vec4 pixel = point.z > 0.0 ? layerSample(point.xy / point.z) : vec4(0.0);
  return isShadow ? shadowColor * pixel.a : pixel;
}
