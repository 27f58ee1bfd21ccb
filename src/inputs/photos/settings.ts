import { clamp } from '../../base/math.ts';
import { home, type Environment } from '../../base/paths.ts';
import { itemsOf, type ParameterValues } from '../../shader/parameters.ts';
import { FITS, ORDERS, type PhotoLook, type PhotoSource } from './photo.ts';

export interface SlideshowSettings {
  readonly source: PhotoSource;
  readonly look: PhotoLook;
  /** Seconds. */
  readonly interval: number;
  readonly motion: number;
}

/** Any shader's parameters may have these names, with any type. */
export function slideshowSettings(values: ParameterValues, env: Environment): SlideshowSettings {
  const { folder, exclude, order, interval, motion: written, fit } = Object.fromEntries(values);
  const motion = typeof written === 'number' ? clamp(written, 0, 1) : 0.5;
  return {
    source: {
      folders: itemsOf(folder),
      exclude: itemsOf(exclude).map((pattern) => pattern.replace(/(?<=^!?)~(?=\/)/, () => home(env))),
      order: ORDERS.find((each) => each === order) ?? 'shuffle',
    },
    look: { fit: FITS.find((each) => each === fit) ?? 'auto', scrolls: motion > 0 },
    interval: typeof interval === 'number' ? Math.max(1, interval) : 15,
    motion,
  };
}
