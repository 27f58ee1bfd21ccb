import { describe, expect, test } from 'vitest';
import type { Size } from '../../src/base/size.ts';
import { Commands } from '../../src/native/commands.ts';
import { FlashMeter, MOST_FLASHES } from '../../src/playback/flash-meter.ts';
import { OfflinePlayback } from '../../src/playback/offline-playback.ts';
import { FlashLimiter } from '../../src/render/flash-limiter/flash-limiter.ts';
import { SETTLE_SECONDS } from '../../src/render/flash-limiter/glsl.ts';
import { sceneOf, useRenderer } from '../shader/shaders.ts';
import { builtInPalette } from '../support/test-renderer.ts';

const { opening } = useRenderer();
const SMALL = { width: 48, height: 27 };
/** `SAVER_ALL_STROBES=1` tries every rate with every picture, which takes minutes. */
const IS_THOROUGH = process.env.SAVER_ALL_STROBES === '1';

const shaderOf = (colour: string): string => `
float square(float cycles) { return step(0.5, fract(cycles + 1e-3)); }
float wave(float cycles) { return 0.5 + 0.5 * sin(6.2831853 * cycles); }
float noise(vec2 p) { return fract(43758.5453 * sin(dot(floor(p), vec2(12.9898, 78.233)))); }
bool within(vec2 p, float from, float to) { return min(p.x, p.y) > from && max(p.x, p.y) < to; }
void main() {
  vec2 p = gl_FragCoord.xy / u_resolution;
  float t = u_time;
  fragColor = vec4(vec3(${colour}), 1);
}`;

interface Run {
  readonly fps: number;
  readonly seconds: number;
  readonly size?: Size;
}

/** Gives each frame as the shader drew it, and as the limiter left it. */
async function play(colour: string, { fps, seconds, size = SMALL }: Run) {
  const { gl, compiler } = await opening;
  const compiled = await compiler.compile(sceneOf({ 'a.frag': shaderOf(colour) }));
  const playback = new OfflinePlayback(gl, compiled, {
    ...size,
    fps,
    seed: 0,
    palette: await builtInPalette('electric'),
  });
  const limiter = new FlashLimiter(gl);
  await limiter.programs.compiled;
  const frames = { plain: [] as Buffer[], limited: [] as Buffer[] };
  for (let frame = 0; frame < seconds * fps; frame++) {
    frames.plain.push(await playback.frame(frame / fps));
    const out = new Commands();
    limiter.draw(out, { time: frame / fps }, playback.screen);
    await gl.draw(out);
    frames.limited.push(await gl.readUpright(playback.screen));
  }
  for (const each of [limiter, playback, compiled]) each.release();
  return frames;
}

function flashesIn(frames: readonly Buffer[], fps: number, size = SMALL): number {
  const meter = new FlashMeter(size, fps);
  for (const frame of frames) meter.add(frame);
  return Math.max(meter.rates.general, meter.rates.red);
}

async function expectToBeLimited(colour: string, run: Run): Promise<void> {
  const { plain, limited } = await play(colour, run);
  expect(flashesIn(plain, run.fps, run.size)).toBeGreaterThan(MOST_FLASHES);
  expect(flashesIn(limited, run.fps, run.size)).toBeLessThanOrEqual(MOST_FLASHES);
}

describe('a picture that flashes is brought within three flashes a second', () => {
  /** `T` counts the cycles. */
  const STROBES = Object.entries({
    white: 'square(T)',
    red: 'square(T), 0, 0',
    'dim grey': '0.4 + 0.15 * square(T)',
    'dark red': '0.35 * square(T), 0, 0',
    'red and a grey of its luminance': 'mix(vec3(1, 0, 0), vec3(0.5), square(T))',
    'red and blue': 'square(T), 0, 1.0 - square(T)',
    'a white patch': 'within(p, 0.41, 0.61) ? square(T) : 0.3',
    'a red patch in a corner': 'within(p, 0.0, 0.2) ? 0.5 * square(T) : 0.0, 0, 0',
    'an inverting checkerboard': 'square(T + 0.5 * (floor(16.0 * p.x) + floor(9.0 * p.y)))',
    'inverting stripes': 'square(T + 0.5 * floor(24.0 * p.x))',
    'scrolling stripes': 'square(T + 5.0 * p.x)',
    'a white sinusoid': 'wave(T + 0.2)',
    'a red sinusoid': 'wave(T + 0.2), 0, 0',
  });
  const RATES = [30, 60].flatMap((fps) =>
    [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15].map((hertz) => ({ fps, hertz })),
  );
  const cases = STROBES.flatMap(([name, colour], index) =>
    RATES.filter((_, rate) => IS_THOROUGH || rate === (11 * index) % RATES.length).map((rate) => ({
      name,
      colour,
      ...rate,
    })),
  );

  test.each(cases)('$name, $hertz Hz at $fps fps', ({ colour, hertz, fps }) =>
    expectToBeLimited(colour.replaceAll('T', `(${hertz}.0 * t)`), { fps, seconds: IS_THOROUGH ? 4 : 1.2 }),
  );

  test.each([
    ['just over the limit', 'square(3.2 * t)', 30, 3],
    ['at random', 'noise(vec2(24.0 * t * wave(0.4 * t)))', 20, 4],
    ['at 10 fps', 'square(5.0 * t)', 10, 2],
    ['at 144 fps', 'square(20.0 * t)', 144, 0.5],
    ['in bursts that come as the smoothing wears off', 'square(10.0 * t) * step(mod(t, 2.6), 0.5)', 20, 6],
    ['when a quick burst gives way to a slow strobe', 'square(t < 0.25 ? 10.0 * t : 2.5 * t)', 20, 2],
  ])('%s', (_, colour, fps, seconds) => expectToBeLimited(colour, { fps, seconds }));
});

test.each([
  ['a pulse of 3 Hz', 'square(3.0 * t)', SMALL],
  ['a cut each third of a second', 'noise(8.0 * p + 9.0 * floor(3.0 * t))', SMALL],
  ['a small strobe', 'within(p, 0.45, 0.55) ? square(10.0 * t) : 0.2', { width: 160, height: 90 }],
  ['flames between red and orange', '1, 0.3 * wave(6.0 * t), 0', SMALL],
  [
    'a field of fast stars',
    'step(0.99, noise(vec2(160, 90) * (p + vec2(0.5 * t, 0))))',
    { width: 320, height: 180 },
  ],
  ['a slow pan over fine detail', 'noise(gl_FragCoord.xy + vec2(20.0 * t, 0))', { width: 960, height: 540 }],
])('%s is left exactly as it is', async (_, colour, size) => {
  const { plain, limited } = await play(colour, { fps: 20, seconds: 1.2, size });
  expect(limited.filter((frame, index) => !frame.equals(plain[index])).length).toBe(0);
});

test('away from a strobe, what moves is left as it is', async () => {
  const { plain, limited } = await play('p.y > 0.6 ? square(5.0 * t) : wave(t + p.x)', {
    fps: 10,
    seconds: 2,
  });
  const lowerHalf = (frames: Buffer[]) => frames.map((frame) => frame.subarray(frame.length / 2));
  expect(limited).not.toEqual(plain);
  expect(lowerHalf(limited)).toEqual(lowerHalf(plain));
});

test('once the flashing has stopped, the picture comes back without a jump, and is exact when it has settled', async () => {
  const { plain, limited } = await play('t < 1.0 ? square(5.0 * t) : 0.0', {
    fps: 20,
    seconds: 1.1 + SETTLE_SECONDS,
  });
  const levels = limited.slice(20).map((frame) => frame[0]);
  expect(levels[0]).toBeGreaterThan(128);
  expect(Math.max(...levels.slice(1).map((level, index) => Math.abs(level - levels[index])))).toBeLessThan(
    64,
  );
  expect(limited.at(-1)).toEqual(plain.at(-1));
});
