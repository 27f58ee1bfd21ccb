// Bloom is a chain of ever smaller, blurred copies of the light. One is the glow, and a smaller one is the haze.
import type { Level } from '../levels.ts';
import type { BufferSize, Input, Pass, SceneBuffer } from '../scene.ts';
import type { AmountCode } from './amounts.ts';
import { bufferInput, PLACE, plainBuffer, type SuppliedPass } from './supplied-pass.ts';

/** Texels along the screen's shorter side. A second copy is mixed into the first, and gives it long tails. */
interface Sizes {
  readonly glow: readonly [number, ...number[]];
  readonly haze: readonly number[];
}

const SIZES: Readonly<Record<Level, Sizes>> = {
  low: { glow: [72], haze: [18] },
  normal: { glow: [104], haze: [20] },
  high: { glow: [400, 96], haze: [24, 6] },
};

const [GLOW, HAZE] = ['saver_glow', 'saver_haze'];
/** The samplers that bloom-light.glsl declares. */
export const BLOOM_INPUTS: readonly Input[] = [bufferInput(GLOW), bufferInput(HAZE)];

const SOURCE = 'saver_source';

/** The cap keeps one overflowed texel from spreading across the screen. */
const SHRINK = `uniform sampler2D ${SOURCE};
void main() {
  vec3 sum = vec3(0.0);
  for (int y = -1; y <= 1; y++) {
    for (int x = -1; x <= 1; x++) {
      sum += textureLod(${SOURCE}, (gl_FragCoord.xy + vec2(x, y) / 3.0) / u_resolution, 0.0).rgb;
    }
  }
  fragColor = vec4(clamp(sum / 9.0, 0.0, 100.0), 1.0);
}`;

const BLUR = `#include "rolled.glsl"
uniform sampler2D ${SOURCE};
void main() {
  vec4 sum = vec4(0.0);
  for (int y = -5; y <= keepRolled(5, ${SOURCE}); y++) {
    for (int x = -5; x <= 5; x++) {
      float weight = max(1.0 - length(vec2(x, y)) / 6.0, 0.0);
      vec2 place = (gl_FragCoord.xy + 0.42 * vec2(x, y)) / u_resolution;
      sum += weight * weight * vec4(textureLod(${SOURCE}, place, 0.0).rgb, 1.0);
    }
  }
  fragColor = sum / sum.a;
}`;

const mixIn = (share: string): string => `#include "smooth-lookup.glsl"
uniform sampler2D ${SOURCE};
void main() { fragColor = ${share} * vec4(smoothLookup(${SOURCE}, ${PLACE}), 1.0); }`;
const TAIL_SHARES = { glow: '0.8', haze: '0.3' };

export function readsBloom({ vertex, fragment }: Pass): boolean {
  return /\bsaver_glow\b/.test(vertex.text + fragment.text);
}

const sizeOf = (short: number, bloomSize: number): BufferSize => ({ short: Math.round(short / bloomSize) });

export const glowSizeAt = (level: Level, bloomSize: number): BufferSize =>
  sizeOf(SIZES[level].glow[0], bloomSize);

/** The buffers and passes that blur the buffer `source`. The first buffer is the glow. */
export function bloomChain(
  source: string,
  level: Level,
  bloomSize: number,
): { buffers: SceneBuffer[]; passes: SuppliedPass[] } {
  const copies = (['glow', 'haze'] as const).flatMap((kind) =>
    SIZES[level][kind].map((short, index) => {
      const first = kind === 'glow' ? GLOW : HAZE;
      return { kind, first, name: index === 0 ? first : `${first}_tail`, short };
    }),
  );
  const shrinking = copies.map(({ kind, name }, index): SuppliedPass => ({
    name: kind,
    code: index === 0 ? SHRINK : BLUR,
    inputs: [bufferInput(SOURCE, copies[index - 1]?.name ?? source)],
    target: name,
  }));
  const mixing = copies
    .filter(({ name, first }) => name !== first)
    .map(({ kind, name, first }): SuppliedPass => ({
      name: kind,
      code: mixIn(TAIL_SHARES[kind]),
      inputs: [bufferInput(SOURCE, name)],
      target: first,
      blend: 'over',
    }));
  return {
    buffers: copies.map(({ name, short }) => plainBuffer(name, sizeOf(short, bloomSize))),
    passes: [...shrinking, ...mixing],
  };
}

/** Adds the glow, the haze and any backdrop together while they are small, so that the screen's pass reads one buffer. */
export function mergePass(
  target: string,
  glow: AmountCode,
  haze: AmountCode,
  backdrop: string | undefined,
): SuppliedPass {
  const code = `#include "bloom-light.glsl"
uniform sampler2D ${SOURCE};
${glow.definition}
${haze.definition}
void main() {
  fragColor = vec4(saver_glow_amount() * glowAt(${PLACE}) + saver_haze_amount() * hazeAt(${PLACE}), 1.0);
  ${backdrop === undefined ? '' : `fragColor.rgb += textureLod(${SOURCE}, ${PLACE}, 0.0).rgb;`}
}`;
  const inputs = backdrop === undefined ? BLOOM_INPUTS : [...BLOOM_INPUTS, bufferInput(SOURCE, backdrop)];
  return { name: 'bloom', code, inputs, target };
}

/** As `mergePass`, for a backdrop that is finer than the glow. The haze is first added in `sum`, which has the glow's size. */
export function fineMergePasses(
  target: string,
  sum: string,
  glow: AmountCode,
  haze: AmountCode,
  backdrop: string,
): SuppliedPass[] {
  const summing = `#include "bloom-light.glsl"
${glow.definition}
${haze.definition}
void main() {
  vec3 saver_near = texelFetch(${GLOW}, ivec2(gl_FragCoord.xy), 0).rgb;
  fragColor = vec4(saver_glow_amount() * saver_near + saver_haze_amount() * hazeAt(${PLACE}), 1.0);
}`;
  const merging = `#include "smooth-lookup.glsl"
uniform sampler2D ${sum}, ${SOURCE};
void main() { fragColor = vec4(smoothLookup(${sum}, ${PLACE}) + textureLod(${SOURCE}, ${PLACE}, 0.0).rgb, 1.0); }`;
  return [
    { name: 'bloom', code: summing, inputs: BLOOM_INPUTS, target: sum },
    { name: 'bloom', code: merging, inputs: [bufferInput(sum), bufferInput(SOURCE, backdrop)], target },
  ];
}
