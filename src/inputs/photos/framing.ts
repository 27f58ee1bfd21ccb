import { clamp, eased } from '../../base/math.ts';
import type { Size } from '../../base/size.ts';
import type { Vec4 } from '../../render/frame-inputs.ts';
import type { Photo, PhotoLook } from './photo.ts';

/** How much closer than the widest view a slide may come. */
const MOST_ZOOM = 1.3;
/** At the most motion, a picture that shows whole starts with the screen this much larger than itself. */
const WIDEST_MARGIN = 1.16;
/** A picture fills the screen if their shapes differ by no more than this. 4:3 on 16:9 is 1.33. */
const MOST_CROPPED = 1.4;
/** Width over height. A phone's full-screen shot is 2.22. */
const NARROWEST_PANORAMA = 2.25;
const LARGEST_SIDE = 8192;
/** A panorama gets at least this long to move by the screen's width, but no more than so many intervals in all. */
const SECONDS_A_SCREEN = 12;
const MOST_INTERVALS = 4;

export type Layout = Pick<Photo, 'isWhole' | 'isPanorama'> & {
  /** With no more pixels than the screen can use. */
  readonly size: Size;
};

export type LayoutRequest = Pick<PhotoLook, 'fit'> & Partial<PhotoLook> & { readonly screen: Size };

/** How an upright picture of this size goes on the screen. */
export function layoutOf({ width, height }: Size, { screen, fit, scrolls = true }: LayoutRequest): Layout {
  const [across, up] = [screen.width / width, screen.height / height];
  const [fitting, filling] = [Math.min(across, up), Math.max(across, up)];
  const isPanorama =
    scrolls && fit !== 'whole' && width / height > NARROWEST_PANORAMA && up / across > MOST_CROPPED;
  const isWhole = fit === 'auto' ? !isPanorama && filling / fitting > MOST_CROPPED : fit === 'whole';
  const wanted = isWhole ? fitting : isPanorama ? filling : filling * MOST_ZOOM;
  const scale = Math.min(1, wanted, LARGEST_SIDE / Math.max(width, height));
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  return { isWhole, isPanorama, size: { width: scaled(width), height: scaled(height) } };
}

/** How long a slide shows. */
export function secondsFor({ pixels, isPanorama }: Photo, screen: Size, interval: number): number {
  if (!isPanorama) return interval;
  const screens = pixels.width / pixels.height / (screen.width / screen.height) - 1;
  return clamp(screens * SECONDS_A_SCREEN, interval, MOST_INTERVALS * interval);
}

/**
 * The screen as a rectangle in a picture: its centre and its size, in shares of the picture from the bottom left.
 * `progress` runs from 0 to 1 over a slide, and it slows to a stop after that. `motion` is from 0 to 1.
 */
export function viewOf(
  { pixels, isWhole, isPanorama, focus }: Photo,
  screen: Size,
  progress: number,
  motion: number,
): Vec4 {
  const ratios = [screen.width / pixels.width, screen.height / pixels.height] as const;
  if (isPanorama) {
    const [width, height] = [ratios[0] / Math.max(...ratios), ratios[1] / Math.max(...ratios)];
    return [width / 2 + (1 - width) * eased(progress, 1), 0.5, width, height];
  }
  const share = (0.85 * progress) / (1 + (0.85 * progress) ** 4) ** 0.25;
  const scale = isWhole
    ? Math.min(...ratios) / WIDEST_MARGIN ** (motion * (1 - 0.9 * share))
    : Math.max(...ratios) * MOST_ZOOM ** (motion * share);
  const [width, height] = [ratios[0] / scale, ratios[1] / scale];
  // The way from the middle to as near the focus as the picture's edges allow.
  const towards = (at: number, size: number): number => {
    const slack = Math.abs(1 - size) / 2;
    const furthest = isWhole ? Math.min(slack, 0.03) : slack;
    return 0.5 + (0.5 + motion * (share - 0.5)) * furthest * clamp(4 * (at - 0.5), -1, 1);
  };
  return [towards(focus.x, width), towards(focus.y, height), width, height];
}
