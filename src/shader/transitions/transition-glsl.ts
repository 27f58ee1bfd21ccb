/** What saver puts round a transition's own code. */

/** The buffers that hold the two pictures, as they were drawn. */
export const FROM = 'saver_from';
export const TO = 'saver_to';

const DECODE = `
vec3 saver_decode(vec3 srgb) {
  return mix(srgb / 12.92, pow((srgb + 0.055) / 1.055, vec3(2.4)), greaterThan(srgb, vec3(0.04045)));
}`;

export const OPENING = `${DECODE}
vec4 getFromColor(vec2 uv) { return vec4(saver_decode(textureLod(${FROM}, uv, 0.0).rgb), 1.0); }
vec4 getToColor(vec2 uv) { return vec4(saver_decode(textureLod(${TO}, uv, 0.0).rgb), 1.0); }`;

/** The dither is under half a step, so a pixel that a transition passes through keeps its value. */
export const CLOSING = `
void main() {
  vec3 light = clamp(transition(gl_FragCoord.xy / saver_resolution).rgb, 0.0, 1.0);
  vec3 srgb = mix(12.92 * light, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, greaterThan(light, vec3(0.0031308)));
  float dither = mod(gl_FragCoord.x * 0.7548777 + gl_FragCoord.y * 0.5698403, 1.0) - 0.5;
  gl_FragColor = vec4(srgb + dither * (0.8 / 255.0), 1.0);
}`;
