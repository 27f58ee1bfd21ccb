/** The GLSL that saver puts round a transition's own code. */

/** For each of the two pictures: its word in the functions' names, the buffer that holds it as it was drawn, and its blur's radius. */
export const SIDES = [
  { word: 'From', buffer: 'saver_from', radius: 'x' },
  { word: 'To', buffer: 'saver_to', radius: 'y' },
] as const;

export type Side = (typeof SIDES)[number];

export const reducedBuffer = ({ buffer }: Side): string => `${buffer}_reduced`;
export const blurredBuffer = ({ buffer }: Side): string => `${buffer}_blurred`;
export const blurredGetter = ({ word }: Side): string => `get${word}Blurred`;

/** Texels along the shorter side of those two buffers. */
export const BLUR_SIDE = 180;

export const DECODE = `
vec3 saver_decode(vec3 srgb) {
  return mix(srgb / 12.92, pow((srgb + 0.055) / 1.055, vec3(2.4)), greaterThan(srgb, vec3(0.04045)));
}`;

export const colorFunction = ({ word, buffer }: Side): string => `
vec4 get${word}Color(vec2 uv) { return vec4(saver_decode(textureLod(${buffer}, uv, 0.0).rgb), 1.0); }`;

/** The dither is under half a step, so a pixel that a transition passes through keeps its value. */
export const BLEND_MAIN = `
void main() {
  vec3 light = clamp(transition(gl_FragCoord.xy / saver_resolution).rgb, 0.0, 1.0);
  vec3 srgb = mix(12.92 * light, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, greaterThan(light, vec3(0.0031308)));
  float dither = mod(gl_FragCoord.x * 0.7548777 + gl_FragCoord.y * 0.5698403, 1.0) - 0.5;
  gl_FragColor = vec4(srgb + dither * (0.8 / 255.0), 1.0);
}`;

/**
 * Shrinks a picture. Alpha is a weight, which is high for highlights: they were brighter than a screen can show,
 * and it is what makes them open into discs.
 */
export const reduceMain = ({ buffer }: Side): string => `
void main() {
  vec4 sum = vec4(0.0);
  for (int tap = 0; tap < 9; tap++) {
    vec2 pixel = gl_FragCoord.xy + vec2(tap % 3 - 1, tap / 3 - 1) / 3.0;
    vec3 light = saver_decode(textureLod(${buffer}, pixel / saver_resolution, 0.0).rgb);
    float peak = max(light.r, max(light.g, light.b));
    sum += vec4(light, 1.0) * (1.0 + 5.0 * peak * peak);
  }
  gl_FragColor = sum / 9.0;
}`;

/** Averages a disc, by taps that lie as a sunflower's seeds do. Each reads a mipmap whose texels fill the gaps between them. */
export const blurMain = (side: Side): string => `
void main() {
  const int TAPS = 40;
  const mat2 GOLDEN_TURN = mat2(-0.7373688, 0.6754904, -0.6754904, -0.7373688);
  vec2 uv = gl_FragCoord.xy / saver_resolution;
  float radius = blurRadius(uv).${side.radius} * min(saver_resolution.x, saver_resolution.y);
  float level = log2(max(0.3 * radius, 1.0));
  vec2 arm = vec2(radius, 0.0);
  vec4 sum = vec4(0.0);
  for (int tap = 0; tap < TAPS; tap++) {
    arm = GOLDEN_TURN * arm;
    sum += textureLod(${reducedBuffer(side)}, uv + arm * sqrt((float(tap) + 0.5) / float(TAPS)) / saver_resolution, level);
  }
  gl_FragColor = vec4(sum.rgb / sum.a, 1.0);
}`;

/** Where the radius is too small for the blurred buffer's texels, it turns into the picture itself. */
export const blurredFunction = (side: Side): string => `
vec4 ${blurredGetter(side)}(vec2 uv) {
  float share = smoothstep(0.0, 2.0, blurRadius(uv).${side.radius} * ${BLUR_SIDE}.0);
  return mix(get${side.word}Color(uv), textureLod(${blurredBuffer(side)}, uv, 0.0), share);
}`;
