import type { Size } from '../../base/size.ts';
import type { Pixels } from '../../shader/scene.ts';

export const FITS = ['auto', 'fill', 'whole'] as const;
export type Fit = (typeof FITS)[number];

/** How much closer than the widest view a slide may come. */
export const MOST_ZOOM = 1.3;

export interface PhotoRequest {
  /** Empty for the user's Pictures folder. */
  readonly folder: string;
  readonly screen: Size;
  readonly fit: Fit;
}

export interface Photo {
  /** Upright and in sRGB, with no more pixels than the screen can use. */
  readonly pixels: Pixels;
  /** A small copy that is out of focus. */
  readonly blurred: Pixels;
  /** Whether all of it is to show, where it could have filled the screen. */
  readonly isWhole: boolean;
  /** What matters most in it, in shares from its bottom left. */
  readonly focus: { readonly x: number; readonly y: number };
}

export type PhotoReply = { readonly hasHeic: boolean } & (
  | { readonly problem: string }
  /** Once it is shown, `id` is to be added to `shownFile`. */
  | { readonly photo: Photo; readonly id: string; readonly shownFile: string }
);
