import { clamp } from '../../base/math.ts';
import type { Size } from '../../base/size.ts';
import type { Vec4 } from '../../render/frame-inputs.ts';
import { MOST_ZOOM, type Photo } from './photo.ts';

/** At the most motion, a picture that shows whole starts with the screen this much larger than itself. */
const WIDEST_MARGIN = 1.16;

/**
 * The screen as a rectangle in a picture: its centre and its size, in shares of the picture from the bottom left.
 * `progress` runs from 0 to 1 over a slide, and it slows to a stop after that. `motion` is from 0 to 1.
 */
export function viewOf(
  { pixels, isWhole, focus }: Photo,
  screen: Size,
  progress: number,
  motion: number,
): Vec4 {
  const ratios = [screen.width / pixels.width, screen.height / pixels.height] as const;
  const share = progress / (1 + progress ** 4) ** 0.25;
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
