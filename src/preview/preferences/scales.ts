import { IDLE_TIMEOUT, SPEED } from '../../config/schema.ts';

/** How a number is shown. All but `factor` are in the unit that the user sees. */
export interface Scale {
  readonly unit: string;
  /** The config's value is the shown one times this. */
  readonly factor: number;
  /** What may be typed. */
  readonly least: number;
  readonly most: number;
  readonly decimals: number;
  /** Where the slider stops, in order. */
  readonly stops: readonly number[];
}

const steps = (from: number, to: number, step: number): number[] =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, index) =>
    Number((from + index * step).toFixed(2)),
  );

export const MINUTES: Scale = {
  ...{ unit: 'min', factor: 60, least: 0.02, most: IDLE_TIMEOUT.max / 60, decimals: 2 },
  stops: [0.5, 1, 2, 3, 4, 5, 8, 10, 15, 20, 30, 45, 60],
};
export const MINUTES_OR_NEVER: Scale = {
  ...MINUTES,
  least: 0,
  stops: [0, 1, 2, 5, 10, 15, 20, 30, 45, 60, 120],
};
export const SECONDS: Scale = {
  ...{ unit: 's', factor: 1, least: 2, most: 600, decimals: 1 },
  stops: [2, 5, 10, 15, 20, 30, 45, 60, 120, 300, 600],
};
export const FADE: Scale = {
  unit: 's',
  factor: 1000,
  least: 0,
  most: 10,
  decimals: 2,
  stops: steps(0, 3, 0.2),
};
export const PERCENT: Scale = {
  unit: '%',
  factor: 0.01,
  least: 0,
  most: 100,
  decimals: 0,
  stops: steps(0, 100, 5),
};
export const FRAME_RATE: Scale = {
  ...{ unit: 'fps', factor: 1, least: 1, most: 1000, decimals: 1 },
  stops: [5, 10, 15, 20, 24, 30, 45, 60, 90, 120, 144],
};
export const SPEED_FACTOR: Scale = {
  ...{ unit: '×', factor: 1, least: SPEED.min, most: SPEED.max, decimals: 2 },
  stops: [0, 0.1, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3],
};
export const TEXT_SIZE: Scale = {
  ...{ unit: 'px', factor: 1, least: 8, most: 600, decimals: 0 },
  stops: [18, 24, 30, 36, 48, 60, 80, 100, 150, 200, 300],
};
export const LOGO_SIZE: Scale = { ...PERCENT, least: 40, most: 120, stops: steps(40, 120, 5) };

export const toShown = (value: number, { factor, decimals }: Scale): number =>
  Number((value / factor).toFixed(decimals));

/** Rounded, so that 35 % is written as 0.35, and 1.67 minutes as 100 seconds. */
export const toWritten = (shown: number, { factor }: Scale): number =>
  Number((shown * factor).toFixed(factor > 1 ? 0 : 4));
