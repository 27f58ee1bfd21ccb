// Plays one GLSL expression with and without the flash limiter, and measures the flashes of each.
import { expect } from 'vitest';
import type { Size } from '../../src/base/size.ts';
import { Commands } from '../../src/native/commands.ts';
import { FlashMeter, MOST_FLASHES } from '../../src/playback/flash-meter.ts';
import { OfflinePlayback } from '../../src/playback/offline-playback.ts';
import { FlashLimiter } from '../../src/render/flash-limiter/flash-limiter.ts';
import { sceneOf, useRenderer } from '../shader/shaders.ts';
import { builtInPalette } from '../support/test-renderer.ts';

const { opening } = useRenderer();
export const SMALL = { width: 48, height: 27 };

/** `T` counts the cycles. */
const STROBES = {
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
};

export const strobesAt = (hertz: number) =>
  Object.entries(STROBES).map(([name, colour]) => ({
    name,
    hertz,
    colour: colour.replaceAll('T', `(float(${hertz}) * t)`),
  }));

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
export async function play(colour: string, { fps, seconds, size = SMALL }: Run) {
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

export async function expectToBeLimited(colour: string, run: Run): Promise<void> {
  const { plain, limited } = await play(colour, run);
  expect(flashesIn(plain, run.fps, run.size)).toBeGreaterThan(MOST_FLASHES);
  expect(flashesIn(limited, run.fps, run.size)).toBeLessThanOrEqual(MOST_FLASHES);
}
