import type { Size } from '../../base/size.ts';
import type { Pixels } from '../../shader/scene.ts';
import type { RawPath } from './raw-path.ts';
import type { PhotoTags } from './tags.ts';

export const FITS = ['auto', 'fill', 'whole'] as const;
export type Fit = (typeof FITS)[number];

export const ORDERS = ['shuffle', 'date', 'name', 'on-this-day'] as const;
export type Order = (typeof ORDERS)[number];

/** Which pictures there are, and in what order they come. */
export interface PhotoSource {
  /** One may also be a single picture. With none, it is the user's Pictures folder. */
  readonly folders: readonly string[];
  readonly exclude: readonly string[];
  readonly order: Order;
}

/** How pictures are put on a screen. */
export interface PhotoLook {
  readonly fit: Fit;
  /** Whether a panorama may be scrolled. */
  readonly scrolls: boolean;
}

export interface PhotoRequest extends PhotoLook {
  readonly source: PhotoSource;
  readonly screen: Size;
  /** The files of an earlier slide, if that is wanted and not a new one. */
  readonly again?: readonly RawPath[] | undefined;
  /** Those that the asker has begun to show since its last request. */
  readonly shown: readonly RawPath[];
  /** Those that it is showing. */
  readonly last: readonly RawPath[];
}

/** A request, with what only the PhotoWorker knows. */
export interface WorkerRequest extends PhotoRequest {
  /** The files that any screen is showing, or has waiting. */
  readonly held: readonly RawPath[];
  /** Whether the last request ended the process. The same file may come up again, and must not do so for ever. */
  readonly isAfterCrash: boolean;
}

export interface Photo {
  /** Upright and in sRGB, with no more pixels than the screen can use. The gap in a pair is clear, and the rest opaque. */
  readonly pixels: Pixels;
  /** A small copy that is out of focus. */
  readonly blurred: Pixels;
  /** Whether all of it is to show, where it could have filled the screen. */
  readonly isWhole: boolean;
  /** Whether it fills the screen's height, and is scrolled from end to end. */
  readonly isPanorama?: boolean;
  /** What matters most in it, in shares from its bottom left. */
  readonly focus: { readonly x: number; readonly y: number };
}

export interface PhotoFile {
  readonly path: RawPath;
  readonly tags: PhotoTags;
}

/** What a screen shows at one time. */
export interface Slide {
  readonly photo: Photo;
  /** One, or a pair from left to right. */
  readonly files: readonly PhotoFile[];
}

export interface PhotoReply {
  /** Nothing if the files that were wanted again have gone or been hidden. */
  readonly slide: Slide | undefined;
  /** Each is to be told once. */
  readonly warnings: readonly string[];
}
