// The picture is the light of every past moment, weighted by exp(-age / shutter). A frame keeps the share of the last
// picture that is due to the time before it began, and draws the rest as samples of equal weight, spaced by that same
// curve. So a moving light leaves one unbroken trail, of the same length at every frame rate.
import type { StageWrapper } from '../stage-wrapper.ts';
import { glslFloat } from './amounts.ts';
import { bufferInput, type SuppliedPass } from './supplied-pass.ts';
import type { Finish } from './table.ts';

/** After this many shutters, a thousandth of the light is left. */
const SHUTTERS_REMEMBERED = Math.log(1000);

export const accumulates = ({ samples, shutter }: Finish): boolean => samples > 1 || shutter > 0;

/** Seconds for which a frame still shows in later ones. */
export const memoryOf = ({ shutter }: Finish): number => SHUTTERS_REMEMBERED * shutter;

/**
 * `saver_kept` is the last picture's share. A first frame has none to keep, and a paused one keeps none, so that it holds
 * still and shows any change at once. iFrameRate is in real time, whatever the speed.
 */
function keptCode({ shutter }: Finish): string {
  if (shutter === 0) return 'float saver_kept() { return 0.0; }';
  return `float saver_fade() { return exp(-1.0 / (iFrameRate * ${glslFloat(shutter)})); }
float saver_kept() { return u_delta > 0.0 && int(u_frame) > 0 ? saver_fade() : 0.0; }`;
}

/** How long ago the sample was, in frames. */
function ageCode({ shutter, samples }: Finish): string {
  const share = `(saver_sample() + 0.5) / ${glslFloat(samples)}`;
  const age = `-log(1.0 - ${share} * (1.0 - saver_fade())) * iFrameRate * ${glslFloat(shutter)}`;
  return `float saver_age() { return ${shutter === 0 ? '0.0' : age}; }`;
}

/**
 * Where in the pixel the sample is. The samples of a frame are points of the R2 sequence, which spreads any number
 * evenly. Later frames fill the gaps between them, but only as far as the last picture is kept, or edges would shimmer.
 */
function offsetCode({ samples }: Finish): string {
  return `vec2 saver_offset() {
  const vec2 saver_stride = vec2(0.7548777, 0.5698403);
  vec2 saver_point = fract(0.5 + (saver_sample() - ${glslFloat((samples - 1) / 2)}) * saver_stride) - 0.5;
  vec2 saver_shift = fract(float(int(u_frame) % 1024) * saver_stride) - 0.5;
  return clamp(saver_point + saver_shift * saver_kept() / ${glslFloat(samples)}, -0.49, 0.49);
}`;
}

const SHARED_UNIFORMS = ['u_delta', 'u_frame', 'u_iteration', 'iFrameRate', 'saver_resolution'];

function floats(names: readonly string[], valueOf: (name: string) => string): StageWrapper['overrides'] {
  return Object.fromEntries(names.map((name) => [name, { type: 'float', value: valueOf(name) }]));
}

/** For a pass that is drawn `repeat` times for each sample. `lightOf` turns the GLSL of its colour into linear light. */
export function sampleWrappers(
  finish: Finish,
  repeat: number,
  lightOf: (color: string) => string,
): { vertex: StageWrapper; fragment: StageWrapper } {
  const code = [
    `float saver_sample() { return float(int(u_iteration) / ${repeat}); }`,
    keptCode(finish),
    ageCode(finish),
    offsetCode(finish),
  ];
  const overrides = {
    ...floats(['u_time', 'iTime', 'saver_time'], (name) => `${name} - u_delta * saver_age()`),
    ...floats(
      finish.shutter > 0 ? ['u_delta', 'iTimeDelta'] : [],
      (name) => `${name} / ${glslFloat(finish.samples)}`,
    ),
    u_iteration: { type: 'int', value: `int(u_iteration) % ${repeat}` },
  };
  const weigh = `vec4 saver_weigh(vec4 saver_drawn) {
  return vec4(${lightOf('saver_drawn.rgb')} * ((1.0 - saver_kept()) / ${glslFloat(finish.samples)}), 0.0);
}`;
  return {
    vertex: {
      code,
      uniforms: SHARED_UNIFORMS,
      overrides,
      closing: 'gl_Position.xy -= 2.0 * gl_Position.w * saver_offset() / saver_resolution;',
    },
    fragment: {
      code: [...code, weigh],
      uniforms: SHARED_UNIFORMS,
      overrides: {
        ...overrides,
        gl_FragCoord: { type: 'vec4', value: 'gl_FragCoord + vec4(saver_offset(), 0.0, 0.0)' },
      },
      colorFunction: 'saver_weigh',
    },
  };
}

/** Dims the last picture, for the new samples to be added to. An infinity or a NaN would otherwise stay for ever. */
export function fadePass(light: string, finish: Finish): SuppliedPass {
  const code = `uniform sampler2D ${light};
${keptCode(finish)}
void main() {
  vec3 last = texelFetch(${light}, ivec2(gl_FragCoord.xy), 0).rgb;
  fragColor = vec4(mix(vec3(0.0), last, lessThan(abs(last), vec3(6e4))) * saver_kept(), 1.0);
}`;
  return { name: 'shutter', code, inputs: [bufferInput(light)], target: light };
}
