// What GNOME's settings say of the wallpaper. The picture is drawn in the photos' worker process.
import { ChildWorker, WorkerEnded } from '../base/child-worker.ts';
import type { Environment } from '../base/paths.ts';
import type { Size } from '../base/size.ts';
import { readSettings } from './gnome-settings.ts';

export interface Rectangle extends Size {
  readonly x: number;
  readonly y: number;
}

export interface Wallpaper {
  /** A `file:` URI or a path. It is empty where there are only colours. */
  readonly uri: string;
  /** `picture-options`, such as `zoom`. */
  readonly fit: string;
  /** What lies behind the picture: `solid` has the first colour, and `vertical` and `horizontal` run to the second. */
  readonly shading: string;
  readonly colours: readonly [string, string];
}

export interface WallpaperRequest {
  readonly wallpaper: Wallpaper;
  /** In pixels. */
  readonly screen: Size;
  /** The box around all screens, in this screen's pixels from its top left. */
  readonly layout: Rectangle;
}

/** Opaque RGBA, from the bottom row up. */
export interface WallpaperPicture extends Size {
  readonly data: Uint8Array;
}

/** In logical pixels. The scale is a whole number. */
type Output = Rectangle & { readonly scale: number };

const REPLY_SECONDS = 10;
/** Other outputs ask at the same time, or not until one is plugged in. */
const IDLE_TIMEOUT_MS = 1000;
/** That of GNOME's own wallpapers. A scale that was rounded up would often ask for more than the screen has. */
const LARGEST_SIDE = 4096;

export async function readWallpaper(env: Environment): Promise<Wallpaper> {
  const [background, appearance] = await Promise.all([
    readSettings('org.gnome.desktop.background', env),
    readSettings('org.gnome.desktop.interface', env),
  ]);
  if (background.size === 0) throw new Error("GNOME's settings for the wallpaper are not installed");
  const text = (key: string): string => String(background.get(key) ?? '');
  const isDark = appearance.get('color-scheme') === 'prefer-dark';
  const fit = text('picture-options');
  return {
    uri: fit === 'none' ? '' : text(isDark ? 'picture-uri-dark' : 'picture-uri'),
    fit,
    shading: text('color-shading-type'),
    colours: [text('primary-color'), text('secondary-color')],
  };
}

export function wallpaperGeometry(
  output: Output,
  all: readonly Output[],
): Omit<WallpaperRequest, 'wallpaper'> {
  const scale = Math.max(1, Math.min(output.scale, LARGEST_SIDE / Math.max(output.width, output.height)));
  const [left, top] = [Math.min(...all.map(({ x }) => x)), Math.min(...all.map(({ y }) => y))];
  const pixels = (length: number): number => Math.round(length * scale);
  return {
    screen: { width: pixels(output.width), height: pixels(output.height) },
    layout: {
      x: pixels(left - output.x),
      y: pixels(top - output.y),
      width: pixels(Math.max(...all.map(({ x, width }) => x + width)) - left),
      height: pixels(Math.max(...all.map(({ y, height }) => y + height)) - top),
    },
  };
}

/** Draws the wallpaper as GNOME does, for shaders that want the desktop. */
export class GnomeWallpaper {
  private readonly worker: ChildWorker<WallpaperRequest, WallpaperPicture>;

  constructor(private readonly env: Environment) {
    this.worker = new ChildWorker({
      name: 'photos',
      env,
      timeoutMs: 1000 * REPLY_SECONDS,
      idleMs: IDLE_TIMEOUT_MS,
    });
  }

  /** It rejects with the reason if the wallpaper cannot be read. */
  async pictureOf(id: number, outputs: ReadonlyMap<number, Output>): Promise<WallpaperPicture> {
    const wallpaper = await readWallpaper(this.env);
    // An output's size can come after the output, so it is looked up last.
    const output = outputs.get(id);
    if (!output?.width) throw new Error('the compositor has not told the size of the screen');
    try {
      return await this.worker.ask({ wallpaper, ...wallpaperGeometry(output, [...outputs.values()]) });
    } catch (error) {
      if (!(error instanceof WorkerEnded)) throw error;
      const fault = error.reason === 'timeout' ? `was not read in ${REPLY_SECONDS} s` : 'crashed the decoder';
      throw new Error(`the wallpaper ${wallpaper.uri} ${fault}`, { cause: error });
    }
  }
}
