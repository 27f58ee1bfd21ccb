import { setImmediate as nextTurn } from 'node:timers/promises';
import sharp from 'sharp';
import type { LoadedSettings } from '../../config/load.ts';
import { pairedPalette } from '../../config/paired-palette.ts';
import { FALLBACK_PALETTE } from '../../palette/library.ts';
import { flatPixels } from '../../shader/flat-pixels.ts';
import type { Pixels } from '../../shader/scene.ts';
import { labelOf } from '../state.ts';
import type { ShaderSummary } from '../view/model.ts';
import { isCurrent, stampOf, type ThumbnailRequest, type Thumbnail, type ThumbnailCache } from './cache.ts';
import type { ThumbnailWorker } from './worker.ts';

/** Shaders to keep in memory. The rest are read from the disk cache again. */
const MAX_ITEMS = 200;

interface Item {
  summary?: ShaderSummary;
  thumbnail?: Thumbnail | undefined;
  /** Set while it waits for the worker. */
  request?: ThumbnailRequest | undefined;
  /** It has been compared with its files since they last changed. */
  isChecked: boolean;
}

export interface ThumbnailsOptions {
  readonly config: () => LoadedSettings;
  readonly cache: ThumbnailCache;
  readonly worker: ThumbnailWorker;
  readonly onChange: () => void;
}

/** The picker's thumbnails and descriptions, for its visible rows only. Cached ones never wait for the worker. */
export class Thumbnails {
  private readonly items = new Map<string, Item>();
  private wanted: readonly string[] = [];
  private mayDraw = false;
  private isChecking = false;
  private isDrawing = false;

  constructor(private readonly options: ThumbnailsOptions) {}

  summary(name: string): ShaderSummary | undefined {
    return this.items.get(name)?.summary;
  }

  /** Without `mayDraw`, nothing new is drawn for now. */
  want(names: readonly string[], mayDraw: boolean): void {
    this.wanted = names;
    this.mayDraw = mayDraw;
    void this.checkAll();
    void this.drawAll();
  }

  /** Call it when files have changed. Each thumbnail stays on screen until its replacement is ready. */
  invalidate(): void {
    for (const item of this.items.values()) item.isChecked = false;
    void this.checkAll();
  }

  private async checkAll(): Promise<void> {
    if (this.isChecking) return;
    this.isChecking = true;
    for (let name; (name = this.wanted.find((each) => !this.items.get(each)?.isChecked)) !== undefined;) {
      const item = this.items.get(name) ?? { isChecked: true };
      this.items.set(name, Object.assign(item, { isChecked: true }));
      await nextTurn();
      await this.check(name, item);
      this.options.onChange();
      void this.drawAll();
    }
    for (const name of this.items.keys()) {
      if (this.items.size > MAX_ITEMS && !this.wanted.includes(name)) this.items.delete(name);
    }
    this.isChecking = false;
  }

  private async check(name: string, item: Item): Promise<void> {
    const { cache } = this.options;
    const config = this.options.config();
    const { shaders } = config;
    const entry = shaders.find(name);
    if (!entry) return void (item.summary = { description: 'No such file', isOwn: false, isBroken: true });
    const about = shaders.about(entry);
    item.summary = {
      isBroken: false,
      ...item.summary,
      description: entry.from === undefined ? about.description : `Your preset of ${labelOf(entry.from)}`,
      isOwn: !entry.builtIn && !entry.collection,
      author: about.author,
    };
    const palette = await config.palettes
      .load(pairedPalette(name, about, config))
      .catch(() => config.palettes.load(FALLBACK_PALETTE))
      .catch(() => undefined);
    item.summary = { ...item.summary, palette };
    const request = palette && { entry, palette, tuning: config.settings.ofShader(name).tuning };
    if (!request || (await isCurrent(item.thumbnail, request))) return;
    const stored = await cache.read(request);
    if (!stored || !(await show(item, stored))) item.request = request;
  }

  private async drawAll(): Promise<void> {
    if (this.isDrawing) return;
    this.isDrawing = true;
    while (this.mayDraw) {
      const item = this.wanted.map((name) => this.items.get(name)).find((each) => each?.request);
      const request = item?.request;
      if (!request) break;
      item.request = undefined;
      const thumbnail = await this.options.worker.draw(request);
      if (thumbnail) await show(item, thumbnail);
      // It timed out or crashed the worker. It is not marked as broken, nor retried until its file changes.
      else
        item.thumbnail = { files: [request.entry.path], stamp: await stampOf(request, [request.entry.path]) };
      this.options.onChange();
    }
    this.isDrawing = false;
  }
}

/** False if the thumbnail has no picture that can be read. The last good one then stays. */
async function show(item: Item, thumbnail: Thumbnail): Promise<boolean> {
  const picture = thumbnail.picture ? await decode(thumbnail.picture).catch(() => undefined) : undefined;
  item.thumbnail = thumbnail;
  item.summary &&= { ...item.summary, isBroken: !picture, picture: picture ?? item.summary.picture };
  return picture !== undefined;
}

async function decode(base64: string): Promise<Pixels> {
  const image = sharp(Buffer.from(base64, 'base64')).ensureAlpha().raw();
  const { data, info } = await image.toBuffer({ resolveWithObject: true });
  return flatPixels('rgba8', info, data);
}
