import type { Log } from '../base/log.ts';
import { problemsOf, type Problem } from '../base/problem.ts';
import type { LiveSettings } from '../config/live-settings.ts';
import { suggestedPalette } from '../config/pairing.ts';
import { ALBUM, AUTO } from '../config/schema.ts';
import { FALLBACK_PALETTE } from '../palette/library.ts';
import { PaletteStore } from '../palette/palette-store.ts';
import { atRest, type Palette } from '../palette/palette.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import { Compiler } from '../render/compiler.ts';
import type { Gl } from '../render/gl.ts';
import { startingMoment } from '../render/moment.ts';
import { SceneStore, type StoredScene } from '../render/scene-store.ts';
import type { ShaderLibrary } from '../shader/library.ts';
import { faultsOf, reportFaults } from './excerpt.ts';
import { DRAFT } from './state.ts';
import type { Card, Fault } from './view/model.ts';

/** A shader that is chosen sooner than this after the last is only being passed, and is not compiled yet. */
const SETTLE_MS = 120;

export interface ShelfOptions {
  readonly config: LiveSettings;
  readonly shaders: ShaderLibrary;
  readonly gl: Gl;
  readonly log: Log;
  /** Something has loaded, or has failed to. */
  readonly onChange: () => void;
  /** The folders or the config may now list other things. */
  readonly onFilesChanged: () => void;
}

/** The chosen shader and the palettes in sight, loaded in the background and kept in step with their files. */
export class Shelf {
  /** The shader that last finished loading, with the last version of it that worked. */
  shown: { readonly shader: string; readonly scene: CompiledScene | undefined } | undefined;
  private readonly scenes: SceneStore;
  private readonly palettes: PaletteStore;
  private readonly paletteFaults = new Map<string, readonly Fault[]>();
  private shaderFaults: readonly Fault[] = [];
  private shader = '';
  private chosenPalette = AUTO;
  private suggestion = FALLBACK_PALETTE;
  private cover: Palette | undefined;
  private settling: NodeJS.Timeout | undefined;
  private compiles = 0;
  private watched: string | undefined;

  constructor(private readonly options: ShelfOptions) {
    const { config, shaders, gl, onChange } = options;
    const compiler = new Compiler(gl);
    const compile: typeof compiler.compile = (...job) => {
      this.compiles++;
      this.watch();
      onChange();
      return compiler.compile(...job).finally(() => {
        this.compiles--;
        onChange();
      });
    };
    this.palettes = new PaletteStore(config.current.palettes, (name, _, error) =>
      this.paletteSettled(name, error),
    );
    this.scenes = new SceneStore({
      shaders,
      renderer: { gl, compiler: { compile } },
      compileOptions: () => {
        // Before the first picture there is nothing to keep moving.
        const palette = this.shown && this.palette(FALLBACK_PALETTE);
        return { rehearse: palette && startingMoment(atRest(palette), 0) };
      },
      onSettled: (name, scene) => this.sceneSettled(name, scene),
    });
    this.palettes.get(FALLBACK_PALETTE);
  }

  get isLoading(): boolean {
    return this.compiles > 0 || this.shown?.shader !== this.shader;
  }

  /** The palette's come first, since the shader may have more than there is room for. */
  get faults(): Fault[] {
    return [...(this.paletteFaults.get(this.resolved(this.chosenPalette)) ?? []), ...this.shaderFaults];
  }

  /** Starts loading it if need be. One that never loaded has a stand-in if it is the chosen one. */
  palette(entry: string): Palette | undefined {
    if (entry === ALBUM && this.cover) return this.cover;
    const name = this.resolved(entry);
    const needsStandIn = entry === this.chosenPalette && this.paletteFaults.has(name);
    return (
      this.palettes.get(name).palette ??
      (needsStandIn ? this.palettes.get(FALLBACK_PALETTE).palette : undefined)
    );
  }

  aboutPalette(entry: string): Pick<Card, 'isOwn' | 'isBroken'> {
    const isKeyword = [AUTO, ALBUM, DRAFT].includes(entry);
    const origin = isKeyword ? undefined : this.options.config.current.palettes.find(entry)?.origin;
    return { isOwn: origin !== undefined && origin !== 'built-in', isBroken: this.paletteFaults.has(entry) };
  }

  /** The colours that `album` stands for. With none, it is the same as `auto`. */
  setCover(cover: Palette | undefined): void {
    if (cover === this.cover) return;
    this.cover = cover;
    this.options.onChange();
  }

  choosePalette(entry: string): void {
    if (entry === this.chosenPalette) return;
    this.chosenPalette = entry;
    this.options.log.report(this.paletteFaults.get(this.resolved(entry)) ?? []);
    if (this.shown) this.watch();
  }

  chooseShader(shader: string): void {
    if (shader === this.shader) return;
    this.shader = shader;
    if (!this.settling) this.load();
    clearTimeout(this.settling);
    this.settling = setTimeout(() => {
      this.settling = undefined;
      this.load();
    }, SETTLE_MS);
  }

  /** Reads the shader and the palettes again, whether or not their files have changed. */
  reload(): void {
    this.refresh(this.scenes.files());
  }

  /** The shown shader compiled, and cannot be drawn. */
  reject(error: unknown): void {
    this.blame(problemsOf(error));
  }

  private resolved(entry: string): string {
    return entry === AUTO || entry === ALBUM ? this.suggestion : entry;
  }

  private load(): void {
    const stored = this.scenes.get(this.shader);
    const isSettled = stored.compiled !== undefined || stored.errors.length > 0;
    if (isSettled && this.shown?.shader !== this.shader) this.sceneSettled(this.shader, stored);
  }

  private sceneSettled(shader: string, { compiled, errors }: Readonly<StoredScene>): void {
    if (shader !== this.shader) return;
    const { config, log, onChange } = this.options;
    this.shown = { shader, scene: compiled };
    if (compiled) this.suggestion = suggestedPalette(compiled.scene.about, config.current.palettes);
    if (compiled && errors.length === 0) {
      log.report(compiled.scene.warnings);
      log.debug(`loaded ${shader}`);
    }
    this.blame(errors);
    this.scenes.keepOnly(new Set([shader]));
    this.watch();
    onChange();
  }

  private blame(errors: readonly Problem[]): void {
    this.shaderFaults = faultsOf(errors);
    reportFaults(this.options.log, this.shaderFaults);
  }

  private paletteSettled(name: string, error: unknown): void {
    const problems = error === undefined ? undefined : problemsOf(error);
    if (problems) this.paletteFaults.set(name, faultsOf(problems));
    else this.paletteFaults.delete(name);
    if (problems && name === this.resolved(this.chosenPalette)) this.options.log.report(problems);
    this.options.onChange();
  }

  private watch(): void {
    const { config, onFilesChanged } = this.options;
    const files = [
      ...this.scenes.files(),
      ...config.current.palettes.watchedPaths(this.resolved(this.chosenPalette)),
    ];
    const watched = [...files, ...config.current.watchedPaths].join('\0');
    if (watched === this.watched) return;
    this.watched = watched;
    config.watch(files, (changed) => {
      this.refresh(changed);
      this.watch();
      onFilesChanged();
    });
  }

  private refresh(changed: readonly string[]): void {
    this.scenes.refresh(changed);
    this.palettes.refresh(this.options.config.current.palettes);
  }
}
