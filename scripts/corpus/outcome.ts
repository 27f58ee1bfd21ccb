/** The still that both renderers draw of each shader. */
export interface Shot {
  readonly width: number;
  readonly height: number;
  readonly time: number;
  /** A shader with buffers is stepped up to `time` at this rate. */
  readonly fps: number;
  /** Seconds of processor time, so that a busy machine does not change the result. */
  readonly limit: number;
}

export interface Outcome {
  /** Why there is no picture. */
  readonly failure?: string | undefined;
}

export interface Reference extends Outcome {
  readonly compiled: boolean;
}

export const PAST_LIMIT = 'ran past the time limit';

/** `iDate` at time 0 of a still. */
export const STILL_DATE = [2026, 5, 21, 36_480];
