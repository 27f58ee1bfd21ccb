import { setImmediate as nextTurn } from 'node:timers/promises';
import sharp from 'sharp';
import type { LoadedSettings } from '../../config/load.ts';
import { pairedPalette } from '../../config/pairing.ts';
import { FALLBACK_PALETTE } from '../../palette/library.ts';
import type { ShaderLibrary } from '../../shader/library.ts';
import type { Pixels } from '../../shader/scene.ts';
import type { Card } from '../view/model.ts';
import { isCurrent, stampOf, type Job, type Print, type PrintCache } from './cache.ts';
import type { Darkroom } from './darkroom.ts';

/** Shaders to remember. The rest come back from the disk. */
const KEPT = 200;

interface Slot {
  card?: Card;
  print?: Print | undefined;
  /** It is waiting for the darkroom. */
  job?: Job | undefined;
  /** It has been compared with its files since they last changed. */
  isChecked: boolean;
}

export interface ThumbnailsOptions {
  readonly shaders: ShaderLibrary;
  readonly config: () => LoadedSettings;
  readonly cache: PrintCache;
  readonly darkroom: Pick<Darkroom, 'develop'>;
  readonly onChange: () => void;
}

/** The picker's cards, made only for the rows in sight. Those on the disk never wait for those being drawn. */
export class Thumbnails {
  private readonly slots = new Map<string, Slot>();
  private wanted: readonly string[] = [];
  private mayDevelop = false;
  private isChecking = false;
  private isDeveloping = false;

  constructor(private readonly options: ThumbnailsOptions) {}

  card(name: string): Card | undefined {
    return this.slots.get(name)?.card;
  }

  /** Without `mayDevelop`, nothing new is drawn for now. */
  want(names: readonly string[], mayDevelop: boolean): void {
    this.wanted = names;
    this.mayDevelop = mayDevelop;
    void this.checkAll();
    void this.developAll();
  }

  /** Files have changed. Cards stay as they are until they are found to be out of date. */
  doubt(): void {
    for (const slot of this.slots.values()) slot.isChecked = false;
    void this.checkAll();
  }

  private async checkAll(): Promise<void> {
    if (this.isChecking) return;
    this.isChecking = true;
    for (let name; (name = this.wanted.find((each) => !this.slots.get(each)?.isChecked)) !== undefined;) {
      const slot = this.slots.get(name) ?? { isChecked: true };
      this.slots.set(name, Object.assign(slot, { isChecked: true }));
      await nextTurn();
      await this.check(name, slot);
      this.options.onChange();
      void this.developAll();
    }
    for (const name of this.slots.keys()) {
      if (this.slots.size > KEPT && !this.wanted.includes(name)) this.slots.delete(name);
    }
    this.isChecking = false;
  }

  private async check(name: string, slot: Slot): Promise<void> {
    const { shaders, cache } = this.options;
    const config = this.options.config();
    const entry = shaders.find(name);
    if (!entry) return void (slot.card = { description: 'No such file', isOwn: false, isBroken: true });
    const about = shaders.about(entry);
    slot.card = { isBroken: false, ...slot.card, description: about.description, isOwn: !entry.builtIn };
    const palette = await config.palettes
      .load(pairedPalette(name, about, config))
      .catch(() => config.palettes.load(FALLBACK_PALETTE))
      .catch(() => undefined);
    slot.card = { ...slot.card, palette };
    const job = palette && { entry, palette };
    if (!job || (await isCurrent(slot.print, job))) return;
    const stored = await cache.read(job);
    if (!stored || !(await show(slot, stored))) slot.job = job;
  }

  private async developAll(): Promise<void> {
    if (this.isDeveloping) return;
    this.isDeveloping = true;
    while (this.mayDevelop) {
      const slot = this.wanted.map((name) => this.slots.get(name)).find((each) => each?.job);
      const job = slot?.job;
      if (!job) break;
      slot.job = undefined;
      const print = await this.options.darkroom.develop(job);
      if (print) await show(slot, print);
      // It is only slow, so it gets no warning sign, and no second try until it changes.
      else slot.print = { files: [job.entry.path], stamp: await stampOf(job, [job.entry.path]) };
      this.options.onChange();
    }
    this.isDeveloping = false;
  }
}

/** False if the print has no picture that can be read. The last good one then stays. */
async function show(slot: Slot, print: Print): Promise<boolean> {
  const picture = print.picture ? await decode(print.picture).catch(() => undefined) : undefined;
  slot.print = print;
  slot.card &&= { ...slot.card, isBroken: !picture, picture: picture ?? slot.card.picture };
  return picture !== undefined;
}

async function decode(base64: string): Promise<Pixels> {
  const image = sharp(Buffer.from(base64, 'base64')).ensureAlpha().raw();
  const { data, info } = await image.toBuffer({ resolveWithObject: true });
  return { shape: '2d', format: 'rgba8', width: info.width, height: info.height, depth: 1, data };
}
