import type { Tuning } from './settings.ts';

/**
 * How much of a shader moves.
 * - `full`: all that its author wrote.
 * - `reduced`: its clock runs, but its camera, its shots' values and photos hold still.
 * - `stills`: nothing moves. Each shot is one frame, shown for as long as the shot would last at speed 1.
 */
export type Motion = 'full' | 'reduced' | 'stills';

/** A shader's clock is divided by its speed, so anything slower counts as 0. */
const SLOWEST = 1e-5;

export function motionOf(tuning: Tuning | undefined): Motion {
  if (tuning && tuning.speed < SLOWEST) return 'stills';
  return tuning?.reducesMotion ? 'reduced' : 'full';
}
