import FFT from 'fft.js';
import { clamp } from '../base/math.ts';
import type { Vec4 } from '../render/frame-inputs.ts';
import { flatPixels } from '../shader/flat-pixels.ts';
import type { Pixels } from '../shader/scene.ts';
import { Bands } from './bands.ts';

export const SAMPLE_RATE = 44100;

/** These follow Shadertoy, whose texture is the output of a Web Audio analyser. */
const WINDOW = 2048;
const WIDTH = 512;
const [QUIETEST_DB, LOUDEST_DB] = [-100, -30];
/** The share of a bin that outlasts one frame at 60 fps. Here it goes by time, so any rate looks the same. */
const SMOOTHING = 0.8;

/** Full scale is 1, and a mix of several streams can pass that. */
const LOUDEST_SAMPLE = 16;
/** The RMS level, -63 dB, below which samples are taken for hiss. The gain would otherwise raise that to full height. */
const NOISE_FLOOR = 10 ** (-63 / 20);
/** Seconds with no samples, or only hiss, after which it is silent. */
const STALE = 0.3;
/** Outputs that draw within this many seconds of each other share an analysis. */
const SAME_FRAME = 0.004;

export interface Sound {
  readonly texture: Pixels;
  readonly bands: Vec4;
}

const toByte = (value: number): number => clamp(Math.floor(value), 0, 255);

/** Turns the latest samples into what shaders read. Times are in seconds. */
export class Analyser {
  private readonly fft = new FFT(WINDOW);
  private readonly blackman = Float64Array.from({ length: WINDOW }, (_, i) => {
    const angle = (2 * Math.PI * i) / WINDOW;
    return 0.42 - 0.5 * Math.cos(angle) + 0.08 * Math.cos(2 * angle);
  });
  /** Oldest first. */
  private readonly samples = new Float32Array(WINDOW);
  private readonly windowed = new Float64Array(WINDOW);
  private readonly complex = new Float64Array(2 * WINDOW);
  private readonly magnitudes = new Float64Array(WINDOW / 2);
  private readonly smoothed = new Float64Array(WIDTH);
  private readonly bands = new Bands(SAMPLE_RATE / WINDOW);
  private lastSoundAt = -Infinity;
  private last: { readonly at: number; readonly sound: Sound } | undefined;

  addSamples(samples: Float32Array, now: number): void {
    const newest = samples.subarray(-WINDOW);
    this.samples.copyWithin(0, newest.length);
    // One NaN, or a message of pw-record's taken for floats, would stay in the smoothing for long.
    this.samples.set(
      newest.map((value) => (Math.abs(value) <= LOUDEST_SAMPLE ? value : 0)),
      WINDOW - newest.length,
    );
    const energy = this.samples.reduce((sum, value) => sum + value ** 2, 0);
    if (Math.sqrt(energy / WINDOW) >= NOISE_FLOOR) this.lastSoundAt = now;
  }

  at(now: number): Sound {
    const elapsed = now - (this.last?.at ?? -Infinity);
    if (this.last && elapsed < SAME_FRAME) return this.last.sound;
    if (now - this.lastSoundAt > STALE) this.samples.fill(0);
    this.transform();
    const sound = { texture: this.texture(elapsed), bands: this.bands.follow(this.magnitudes, elapsed) };
    this.last = { at: now, sound };
    return sound;
  }

  private transform(): void {
    const { samples, blackman, windowed, complex, magnitudes } = this;
    for (let i = 0; i < WINDOW; i++) windowed[i] = (samples[i] ?? 0) * (blackman[i] ?? 0);
    this.fft.realTransform(complex, windowed);
    for (let bin = 0; bin < magnitudes.length; bin++) {
      magnitudes[bin] = Math.sqrt((complex[2 * bin] ?? 0) ** 2 + (complex[2 * bin + 1] ?? 0) ** 2) / WINDOW;
    }
  }

  private texture(elapsed: number): Pixels {
    const { samples, smoothed, magnitudes } = this;
    const kept = SMOOTHING ** (60 * elapsed);
    const data = new Uint8Array(2 * WIDTH);
    for (let x = 0; x < WIDTH; x++) {
      const level = kept * (smoothed[x] ?? 0) + (1 - kept) * (magnitudes[x] ?? 0);
      smoothed[x] = level;
      data[x] = toByte((255 * (20 * Math.log10(level) - QUIETEST_DB)) / (LOUDEST_DB - QUIETEST_DB));
      data[WIDTH + x] = toByte(128 * (1 + (samples[WINDOW - WIDTH + x] ?? 0)));
    }
    // The same pixels are not uploaded again, so in silence a picture can stand still.
    const before = this.last?.sound.texture;
    if (before && Buffer.compare(before.data, data) === 0) return before;
    return flatPixels('r8', { width: WIDTH, height: 2 }, data);
  }
}
