import type { Vec4 } from '../render/frame-inputs.ts';

/** In hertz: bass, low-mid, high-mid and treble. */
const RANGES = [
  [20, 200],
  [200, 800],
  [800, 3200],
  [3200, 16_000],
] as const;

/** Time constants, in seconds. */
const [ATTACK, RELEASE, PEAK_MEMORY] = [0.03, 0.18, 6];
/** Levels below this, about -80 dB, are silence, and the gain stops rising at ten times it. */
const SILENCE = 3e-5;
/** No band gets more gain than this times the loudest one's, so that an empty band stays low. */
const MOST_EXTRA_GAIN = 20;
/** Below this a band has come to rest. */
const REST = 1e-3;

/** Four levels from 0 to 1, each measured against its own recent peak, so that the volume does not matter. */
export class Bands {
  private peaks: number[] = [];
  private values: number[] = [];

  constructor(private readonly hertzPerBin: number) {}

  /** `elapsed` is the seconds since the last call. */
  follow(magnitudes: Float64Array, elapsed: number): Vec4 {
    const levels = RANGES.map(([low, high]) => {
      const bins = magnitudes.subarray(Math.ceil(low / this.hertzPerBin), Math.ceil(high / this.hertzPerBin));
      return Math.sqrt(bins.reduce((sum, magnitude) => sum + magnitude ** 2, 0));
    });
    const remembered = Math.exp(-elapsed / PEAK_MEMORY);
    this.peaks = levels.map((level, band) => Math.max(level, remembered * (this.peaks[band] ?? 0)));
    const leastPeak = Math.max(10 * SILENCE, Math.max(...this.peaks) / MOST_EXTRA_GAIN);
    this.values = levels.map((level, band) => {
      const goal = level < SILENCE ? 0 : level / Math.max(leastPeak, this.peaks[band] ?? 0);
      const before = this.values[band] ?? 0;
      const value = goal + (before - goal) * Math.exp(-elapsed / (goal > before ? ATTACK : RELEASE));
      return value < REST ? 0 : value;
    });
    return this.values as Vec4;
  }
}
