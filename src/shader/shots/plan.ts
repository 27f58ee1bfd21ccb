/** A value as its uniform gets it: one number, or the parts of a vector. */
export type Numbers = readonly number[];

/** How a Scene's values change over minutes. With a seed and a time, it gives each of them. */
export interface ShotPlan {
  /** Every value that a shot or a drift sets. */
  readonly tracks: readonly Track[];
  readonly shots: readonly Shot[];
}

export interface Track {
  /** A parameter's or a variable's, `zoom`, or a camera's key such as `camera.fov`. */
  readonly name: string;
  /** Its value where nothing sets it. */
  readonly default: Numbers;
  /** False for one that has no halfway, such as a whole number. */
  readonly isSmooth: boolean;
  readonly min: number;
  readonly max: number;
  /** Takes the place of the default. */
  readonly drift?: Drift | undefined;
}

export interface Drift {
  readonly min: Numbers;
  readonly max: Numbers;
  /** From one random value to the next. */
  readonly seconds: number;
}

export interface Shot {
  readonly name: string;
  readonly seconds: number;
  /** Seconds of the move from the shot before. With none, a transition leads to it. */
  readonly move: number | undefined;
  /** By a track's name. */
  readonly values: ReadonlyMap<string, ShotValue>;
}

/** The seed picks from it anew for each showing of the shot. */
export type ShotValue =
  | { readonly kind: 'range'; readonly min: Numbers; readonly max: Numbers }
  | { readonly kind: 'choices'; readonly choices: readonly Numbers[] }
  /** A spline through the points, all of them shifted alike by up to `spread` either way. */
  | { readonly kind: 'path'; readonly points: readonly Numbers[]; readonly spread: Numbers };

/** A uniform that shots and drift can set, and users cannot. */
export interface Variable {
  readonly name: string;
  readonly default: Numbers;
}

/** The track that multiplies the user's zoom. */
export const ZOOM_TRACK = 'zoom';

export const cameraTrack = (key: string): string => `camera.${key}`;
