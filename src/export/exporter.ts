import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import type { Log } from '../base/log.ts';
import { problemsOf } from '../base/problem.ts';
import { checkWritable, makeFolder, replaceFile } from '../base/write-file.ts';
import type { Caption } from '../config/schema.ts';
import { motionOf, type Motion } from '../config/motion.ts';
import type { TransitionChoice } from '../config/settings.ts';
import { OfflineTransitions } from '../playback/offline-transitions.ts';
import { shotsFor } from '../playback/shots/for-motion.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { Compiler } from '../render/compiler.ts';
import { changingInputOf } from '../render/input-mixer.ts';
import { Renderer } from '../render/renderer.ts';
import type { Level } from '../shader/levels.ts';
import type { ShaderEntry, ShaderLibrary } from '../shader/library.ts';
import { encode, type RgbaFrames } from './encode.ts';
import { isVideo, type ImageFormat } from './formats.ts';
import { checkLimits } from './limits.ts';
import { closeLoop } from './loop.ts';
import type { Plan } from './plan.ts';
import { Progress, type Terminal } from './progress.ts';
import { collectFrames, drawFrames, type FramesOptions, type Palettes } from './render-frames.ts';
import { Sheet, type Cell } from './sheet.ts';
import { VideoEncoder } from './video-encoder.ts';

/** A shader and the palettes to show it in. */
export interface ExportItem extends Pick<
  FramesOptions,
  'tuning' | 'brightness' | 'limitsFlashes' | 'settings' | 'date' | 'location'
> {
  readonly entry: ShaderEntry;
  readonly palettes: Palettes;
}

export interface ExporterOptions {
  readonly plan: Plan;
  readonly shaders: ShaderLibrary;
  readonly transition: TransitionChoice;
  /** The shader that each of the others changes into. */
  readonly to: ExportItem | undefined;
  readonly level: Level;
  /** To draw on every frame. */
  readonly captions?: readonly Caption[] | undefined;
  readonly skipExisting: boolean;
  readonly log: Log;
  readonly terminal: Terminal;
  readonly onWritten: (file: string) => void;
}

/** Carries out a plan. A shader that fails is reported, and the rest go on. */
export class Exporter {
  hasFailed = false;
  progress: Progress;
  /** Compiled when a shader first needs them. */
  transitions: OfflineTransitions | undefined;
  private captions: FramesOptions['captions'];
  private to: FramesOptions['to'];

  constructor(private readonly options: ExporterOptions) {
    this.progress = new Progress(options.terminal, 1);
  }

  /** One file for each shader. */
  async files(items: readonly ExportItem[]): Promise<void> {
    const { plan } = this.options;
    checkLimits(plan.format, plan.size, plan.frames, process.availableMemory());
    const write = await this.writer();
    const wanted = items.filter(({ entry }) => this.prepare(this.fileFor(entry)));
    if (wanted.length === 0) return;
    // Encoding is counted as one more frame.
    const steps = plan.overlap + plan.frames + 1;
    const renderer = await this.begin(steps * wanted.length);
    for (const [index, { entry, palettes, ...own }] of wanted.entries()) {
      this.progress.skipTo(steps * index);
      await this.withScene(renderer, { entry, tuning: own.tuning }, async (scene, change) => {
        const file = this.fileFor(entry);
        const drawn = drawFrames(renderer.gl, scene, palettes, { ...plan, ...own, ...change }, () =>
          this.progress.advance(1, entry.name),
        );
        await write(file, plan.overlap > 0 ? closeLoop(drawn, plan, file) : drawn);
        this.announce(file);
      });
    }
  }

  /** One picture, with a cell for each shader in each of its palettes. */
  async sheet(items: readonly ExportItem[], columns: number | undefined): Promise<void> {
    const { plan } = this.options;
    const count = items.reduce((sum, { palettes }) => sum + palettes.length, 0);
    const isTable = items.length > 1 && count > items.length;
    const sheet = new Sheet(count, plan.size, columns ?? (isTable ? count / items.length : undefined));
    checkLimits(plan.format, sheet, 1, process.availableMemory());
    const file = plan.fileFor('sheet');
    if (!this.prepare(file)) return;
    const renderer = await this.begin(count + 1);
    const cells: Cell[] = [];
    for (const { entry, palettes, ...own } of items) {
      const { name } = entry;
      const end = cells.length + palettes.length;
      await this.withScene(renderer, { entry, tuning: own.tuning }, async (scene, change) => {
        const { to } = change;
        for (const [index, palette] of palettes.entries()) {
          const drawn = drawFrames(
            renderer.gl,
            scene,
            [palette],
            {
              ...plan,
              ...own,
              ...change,
              to: to && { ...to, palettes: [to.palettes[index] ?? to.palettes[0]] },
            },
            () => this.progress.advance(1, name),
          );
          cells.push({ name, note: parse(palette.name).name, picture: await collectFrames(drawn, plan) });
        }
      });
      while (cells.length < end) cells.push({ name, note: 'failed' });
      this.progress.skipTo(end);
    }
    if (!cells.some(({ picture }) => picture)) return;
    await this.writeImage(file, await sheet.draw(cells));
    this.announce(file);
  }

  /** Whether the file is to be written. Throws if it cannot be. */
  private prepare(file: string): boolean {
    const { plan, skipExisting, log } = this.options;
    if (skipExisting && existsSync(file)) {
      log.debug(`${file} exists already`);
      return false;
    }
    if (plan.folder !== undefined) makeFolder(plan.folder);
    checkWritable(file);
    return true;
  }

  private begin(steps: number): Promise<Renderer> {
    this.progress = new Progress(this.options.terminal, steps);
    return Renderer.open(null);
  }

  private fileFor({ name }: ShaderEntry): string {
    const { plan, to } = this.options;
    return plan.fileFor((to ? `${name}-to-${to.entry.name}` : name).replaceAll('/', '-'));
  }

  private async withScene(
    { compiler, gl }: Renderer,
    { entry, tuning }: Pick<ExportItem, 'entry' | 'tuning'>,
    use: (
      scene: CompiledScene,
      change: Pick<FramesOptions, 'to' | 'transitions' | 'captions'>,
    ) => Promise<void>,
  ): Promise<void> {
    const { transition, log, to, captions } = this.options;
    let compiled: CompiledScene | undefined;
    try {
      compiled = await this.compile(compiler, entry);
      if (to) this.to ??= { ...to, scene: await this.compile(compiler, to.entry) };
      if (to || usesTransitions(compiled, motionOf(tuning)))
        this.transitions ??= await OfflineTransitions.compile(compiler, transition, log);
      if (captions)
        this.captions ??= new (await import('./export-captions.ts')).ExportCaptions(gl, captions, log);
      this.progress.advance(0, entry.name);
      await use(compiled, { to: this.to, transitions: this.transitions, captions: this.captions });
    } catch (error) {
      this.progress.clear();
      log.report(problemsOf(error));
      this.hasFailed = true;
    } finally {
      compiled?.release();
    }
  }

  private async compile(compiler: Compiler, entry: ShaderEntry): Promise<CompiledScene> {
    const { shaders, level, log } = this.options;
    this.progress.advance(0, `${entry.name}: compiling`);
    const compiled = await compiler.compile(shaders.load(entry, level));
    this.progress.clear();
    log.report(compiled.warnings);
    return compiled;
  }

  /** Throws if the format needs a program that is missing. */
  private async writer(): Promise<(file: string, frames: AsyncIterable<Buffer>) => Promise<void>> {
    const { plan } = this.options;
    if (!isVideo(plan.format))
      return async (file, frames) => this.writeImage(file, await collectFrames(frames, plan));
    const encoder = await VideoEncoder.find(plan.format);
    return (file, frames) => encoder.write(file, frames, plan);
  }

  private async writeImage(file: string, frames: RgbaFrames): Promise<void> {
    const { format, quality, fps } = this.options.plan;
    this.progress.advance(0, `encoding ${file}`);
    replaceFile(file, await encode(frames, { format: format as ImageFormat, quality, fps }));
  }

  private announce(file: string): void {
    this.progress.clear();
    this.options.onWritten(file);
  }
}

/** Whether it has shots, photos or clips to change between. */
function usesTransitions(compiled: CompiledScene, motion: Motion): boolean {
  return shotsFor(compiled, motion).length > 0 || compiled.passes.some(changingInputOf);
}
