import { byChannel } from './colour.ts';
import type { Cosine, Rgb } from './palette.ts';

/** Cycles over the ramp. Below a quarter, the amplitude grows large for no better fit. */
const FREQUENCIES = Array.from({ length: 23 }, (_, step) => 0.25 + step / 8);

interface Wave {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  /** How much of the values' variance it accounts for. */
  readonly explained: number;
}

/** The cosine palette closest, by least squares, to colours spaced evenly from t = 0 to 1. */
export function fitCosine(colours: readonly Rgb[]): Cosine {
  const fit = (channel: 0 | 1 | 2): Wave => {
    const values = colours.map((colour) => colour[channel]);
    return FREQUENCIES.map((frequency) => fitWave(values, frequency)).reduce((best, wave) =>
      wave.explained > best.explained ? wave : best,
    );
  };
  const waves = [fit(0), fit(1), fit(2)] as const;
  const vector = (name: keyof Cosine): Rgb => byChannel((channel) => waves[channel][name]);
  return { a: vector('a'), b: vector('b'), c: vector('c'), d: vector('d') };
}

/** At a fixed frequency the fit is linear: a regression on its cosine (x) and its sine (y). */
function fitWave(values: readonly number[], frequency: number): Wave {
  const count = values.length;
  const sum = { x: 0, y: 0, v: 0, xx: 0, yy: 0, xy: 0, xv: 0, yv: 0 };
  values.forEach((value, index) => {
    const angle = (2 * Math.PI * frequency * index) / (count - 1);
    const x = Math.cos(angle);
    const y = Math.sin(angle);
    sum.x += x;
    sum.y += y;
    sum.v += value;
    sum.xx += x * x;
    sum.yy += y * y;
    sum.xy += x * y;
    sum.xv += x * value;
    sum.yv += y * value;
  });
  const xx = sum.xx - (sum.x * sum.x) / count;
  const yy = sum.yy - (sum.y * sum.y) / count;
  const xy = sum.xy - (sum.x * sum.y) / count;
  const xv = sum.xv - (sum.x * sum.v) / count;
  const yv = sum.yv - (sum.y * sum.v) / count;
  const ofCosine = (xv * yy - yv * xy) / (xx * yy - xy * xy);
  const ofSine = (yv * xx - xv * xy) / (xx * yy - xy * xy);
  return {
    a: (sum.v - ofCosine * sum.x - ofSine * sum.y) / count,
    b: Math.hypot(ofCosine, ofSine),
    c: frequency,
    d: -Math.atan2(ofSine, ofCosine) / (2 * Math.PI),
    explained: ofCosine * xv + ofSine * yv,
  };
}
