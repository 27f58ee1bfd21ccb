// From linear light to the screen's colour: exposure, tone mapping and dither. Every name starts with saver_, since
// this code shares a stage with the user's.
import type { StageWrapper } from '../stage-wrapper.ts';
import type { AmountCode } from './amounts.ts';
import { bufferInput } from './supplied-pass.ts';
import type { Finish } from './table.ts';

/** The body of a function of `vec3 saver_x`, whose brightest channel is `saver_peak`. */
const TONE_CURVES: Readonly<Record<Finish['tone'], string>> = {
  // As toneMap() in finish.glsl.
  film: `saver_x += 0.06 * saver_peak * saver_peak / (1.0 + 0.25 * saver_peak);
  saver_x *= 1.0 + 0.5 * saver_x;
  return saver_x / (1.0 + saver_x);`,
  hue: `float saver_gain = 1.0 + 0.5 * saver_peak;
  return saver_x * saver_gain / (1.0 + saver_peak * saver_gain);`,
  none: 'return min(saver_x, 1.0);',
};

/** From -0.5 to 0.5. It follows the clock and not the frame's number, so that a paused picture holds still. */
const NOISE = `float saver_noise() {
  uvec2 saver_pixel = uvec2(ivec2(gl_FragCoord.xy));
  uint saver_bits = saver_pixel.x * 0x3d6b1f49u + saver_pixel.y * 0xa7c15e8du + floatBitsToUint(saver_time) * 0x6f39d2b5u;
  saver_bits = (saver_bits ^ (saver_bits >> 15)) * 0x9c4f25d3u;
  saver_bits = (saver_bits ^ (saver_bits >> 14)) * 0x5e2d8b67u;
  return float(int(saver_bits >> 8)) / 16777216.0 - 0.5;
}`;

export interface ScreenColor {
  readonly tone: Finish['tone'];
  readonly exposure: AmountCode;
  readonly dither: AmountCode;
  /** The text of role-uniforms.glsl, if a theme is to tint the darks. */
  readonly roles: string | undefined;
}

/** Turns the GLSL of a colour into linear light. */
export type LightOf = (color: string) => string;

function toneCode({ tone, exposure }: ScreenColor, isTinted = false): string {
  return `${exposure.definition}
vec3 saver_tone(vec3 saver_x) {
  saver_x = clamp(saver_x * saver_exposure_amount(), 0.0, 1000.0);
  ${isTinted ? 'saver_x = saver_tintDarks(saver_x);' : ''}
  float saver_peak = max(saver_x.r, max(saver_x.g, saver_x.b));
  ${TONE_CURVES[tone]}
}`;
}

/** A small buffer that is added to the light, and the GLSL of the place to read it at. */
export interface Behind {
  readonly buffer: string;
  readonly place: string;
}

/** For the pass that fills the screen. */
export function baseWrapper(color: ScreenColor, lightOf: LightOf, behind?: Behind): StageWrapper {
  const [tone, dither] = [toneWrapper(color, lightOf, behind), ditherWrapper(color)];
  const finish = `vec4 saver_finish(vec4 saver_drawn) { return saver_dithered(saver_toned(saver_drawn)); }`;
  return {
    ...tone,
    code: [...tone.code, ...dither.code, finish],
    uniforms: [...tone.uniforms, ...dither.uniforms],
    colorFunction: 'saver_finish',
  };
}

/** The first half of `baseWrapper`. */
export function toneWrapper(color: ScreenColor, lightOf: LightOf, behind?: Behind): StageWrapper {
  const sampler = 'saver_behind';
  const added = behind ? ` + textureLod(${sampler}, ${behind.place}, 0.0).rgb` : '';
  const toned = `vec4 saver_toned(vec4 saver_drawn) {
  return vec4(sqrt(saver_tone(${lightOf('saver_drawn.rgb')}${added})), 1.0);
}`;
  return {
    code: [`uniform sampler2D ${sampler};`, toneCode(color, color.roles !== undefined), toned],
    library: color.roles === undefined ? undefined : { text: color.roles, declares: 'saver_tintDarks' },
    uniforms: ['saver_resolution', ...color.exposure.uniforms],
    inputs: behind ? [bufferInput(sampler, behind.buffer)] : [],
    colorFunction: 'saver_toned',
  };
}

/** The second half. */
export function ditherWrapper({ dither }: ScreenColor): StageWrapper {
  const dithered = `vec4 saver_dithered(vec4 saver_shown) {
  return vec4(saver_shown.rgb + saver_noise() * saver_dither_amount() * (0.98 / 255.0), 1.0);
}`;
  return {
    code: [dither.definition, NOISE, dithered],
    uniforms: ['saver_time', ...dither.uniforms],
    colorFunction: 'saver_dithered',
  };
}

/** For a pass that is laid over the finished screen. It hides at least as much as it is bright, so layers never clip. */
export function layerWrapper(color: ScreenColor, lightOf: LightOf, hasAlpha: boolean): StageWrapper {
  const finish = `vec4 saver_finish(vec4 saver_drawn) {
  vec3 saver_shown = sqrt(saver_tone(${lightOf('saver_drawn.rgb')}));
  float saver_cover = max(saver_shown.r, max(saver_shown.g, saver_shown.b));
  return vec4(saver_shown, ${hasAlpha ? 'max(saver_cover, saver_drawn.a)' : 'saver_cover'});
}`;
  return {
    code: [toneCode(color), finish],
    uniforms: color.exposure.uniforms,
    colorFunction: 'saver_finish',
  };
}

/** For a pass that draws into the buffer of light. */
export function lightWrapper(lightOf: LightOf): StageWrapper {
  const convert = `vec4 saver_to_light(vec4 saver_drawn) { return vec4(${lightOf('saver_drawn.rgb')}, saver_drawn.a); }`;
  return { code: [convert], uniforms: [], colorFunction: 'saver_to_light' };
}
