import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import { problemsOf } from '../base/problem.ts';
import { ALBUM } from '../config/schema.ts';
import type { Palette } from '../palette/palette.ts';
import { coverPalette, LARGEST_COVER } from './cover-palette.ts';
import type { TaskResult } from './on-demand.ts';
import { followMetadata } from './playerctl.ts';

/** Players have no cover for a moment between tracks, and some name a file before they have written it. */
const GRACE_MS = 1000;

export interface AlbumArtOptions {
  readonly env: Environment;
  readonly log: Log;
  readonly mayDownload: () => boolean;
}

/** The colours of the cover that an MPRIS player shows. */
export class AlbumArt {
  /** Nothing while there is no cover. */
  palette: Palette | undefined;
  private latest: { readonly url: string; readonly loading: AbortController } | undefined;
  private hasWarned = false;

  constructor(private readonly options: AlbumArtOptions) {}

  /** Keeps `palette` up to date until `signal` is aborted or playerctl ends. */
  follow(signal: AbortSignal): Promise<TaskResult> {
    // A data: URL that is cut short fails as any broken picture does.
    const options = { env: this.options.env, signal, longest: 2 * LARGEST_COVER };
    return followMetadata('mpris:artUrl', options, (url) => this.change(url));
  }

  private change(url: string): void {
    if (url === this.latest?.url) return;
    this.latest?.loading.abort();
    this.latest = { url, loading: new AbortController() };
    const { signal } = this.latest.loading;
    void this.load(url, signal)
      .catch((error: unknown) => (signal.aborted ? undefined : this.warn(error)))
      .then((palette) => signal.aborted || (this.palette = palette));
  }

  private async load(url: string, signal: AbortSignal): Promise<Palette | undefined> {
    const attempt = (): Promise<Palette> => coverPalette(ALBUM, url, this.options.mayDownload(), signal);
    const grace = (): Promise<undefined> => sleep(GRACE_MS, undefined, { signal });
    return url === '' ? grace() : attempt().catch(() => grace().then(attempt));
  }

  private warn(error: unknown): undefined {
    const [{ file, message } = { message: '' }] = problemsOf(error);
    const place = file === undefined || file === ALBUM ? '' : ` ${file}`;
    if (!this.hasWarned) this.options.log.warn(`no colours from the album cover${place}: ${message}`);
    this.hasWarned = true;
    return undefined;
  }
}
