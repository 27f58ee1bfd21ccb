import { openCollections } from '../base/collections.ts';
import { problemsOf, type Problem } from '../base/problem.ts';
import { ALBUM, AUTO } from '../config/schema.ts';
import { THEME } from '../palette/library.ts';
import type { Palette } from '../palette/palette.ts';
import { cosinePalette } from '../palette/ramp.ts';
import { ContentLoader, type ContentLoaderOptions, type LoadResult } from '../playback/content-loader.ts';
import { unaskedInputs } from '../playback/unasked-inputs.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { Transitions } from '../render/transitions.ts';
import { LEVELS, type Level } from '../shader/levels.ts';
import { quoteProblems, reportQuoted } from './quoted-problems.ts';
import { draftRoles } from './draft-roles.ts';
import { DRAFT, type Draft } from './state.ts';
import type { ShaderSummary, QuotedProblem } from './view/model.ts';

/** A shader that is chosen sooner than this after the last is being scrolled past, so its compile is put off. */
const DEBOUNCE_MS = 120;

export interface ChosenContentOptions extends ContentLoaderOptions {
  /** Something has loaded, or has failed to. */
  readonly onChange: () => void;
  /** The folders or the config may now list other things. */
  readonly onFilesChanged: () => void;
}

/** The shader and the palette that are chosen in the panel, with their errors, and the visible palettes. */
export class ChosenContent {
  /** The shader that last finished loading, with the last version of it that worked. */
  shown:
    { readonly shader: string; readonly level: Level; readonly scene: CompiledScene | undefined } | undefined;
  private readonly loader: ContentLoader;
  private readonly paletteErrors = new Map<string, readonly QuotedProblem[]>();
  private shaderErrors: readonly QuotedProblem[] = [];
  private shaderWarnings: readonly QuotedProblem[] = [];
  private shader = '';
  /** Whether the shader read something personal when it was chosen. Choosing it then counts as naming it. */
  private wasPersonal = false;
  private level: Level = 'normal';
  private chosenPalette = AUTO;
  private drafted: { readonly draft: Draft; readonly palette: Palette } | undefined;
  private debounce: NodeJS.Timeout | undefined;

  constructor(private readonly options: ChosenContentOptions) {
    this.loader = new ContentLoader(options, {
      loaded: (result) => this.loaded(result),
      filesChanged: options.onFilesChanged,
    });
    // The first shader may be one that never compiles, and a save must then be seen.
    this.loader.startWatching();
  }

  get isLoading(): boolean {
    return this.loader.scenes.isLoading || this.shown?.shader !== this.shader;
  }

  get transitions(): Transitions {
    return this.loader.transitions;
  }

  /** Those of the shader that is shown. For one that is broken, it is all of them, so that there is a way out of that level. */
  get levels(): readonly Level[] {
    return this.shown?.scene?.scene.levels ?? LEVELS;
  }

  get isChosenShown(): boolean {
    return this.shown?.shader === this.shader && this.shown.scene !== undefined;
  }

  /** The palette's errors come first, since the shader may have more than there is room for. Warnings come last. */
  get problems(): QuotedProblem[] {
    return [
      ...(this.paletteErrors.get(this.chosenPaletteName) ?? []),
      ...this.shaderErrors,
      ...this.shaderWarnings,
    ];
  }

  /** Starts loading it if need be. Only the chosen palette gets a fallback, or album art's colours. */
  palette(entry: string): Palette | undefined {
    const { loader, shown } = this;
    if (entry === DRAFT) return this.drafted?.palette;
    if (entry === this.chosenPalette) return loader.palette(entry, shown?.scene);
    return loader.palettes.get(loader.paletteName(entry, shown?.scene)).palette;
  }

  aboutPalette(entry: string): Pick<ShaderSummary, 'isOwn' | 'isBroken'> {
    const isKeyword = [AUTO, THEME, ALBUM, DRAFT].includes(entry);
    const origin = isKeyword ? undefined : this.options.config.current.palettes.find(entry)?.origin;
    return {
      isOwn: origin !== undefined && origin !== 'built-in' && origin !== 'collection',
      isBroken: this.paletteErrors.has(entry),
    };
  }

  choosePalette(chosen: string, draft: Draft | undefined): void {
    if (draft && draft !== this.drafted?.draft)
      this.drafted = { draft, palette: cosinePalette(DRAFT, draft.cosine, draftRoles(draft)) };
    const entry = chosen === DRAFT && draft ? draft.origin : chosen;
    if (entry === this.chosenPalette) return;
    this.chosenPalette = entry;
    this.options.log.report(this.paletteErrors.get(this.chosenPaletteName) ?? []);
  }

  chooseShader(shader: string, level: Level): void {
    if (shader === this.shader && level === this.level) return;
    if (shader !== this.shader) this.wasPersonal = this.isPersonalInCollection(shader);
    this.shader = shader;
    this.level = level;
    if (!this.debounce) this.loadShader();
    clearTimeout(this.debounce);
    this.debounce = setTimeout(() => {
      this.debounce = undefined;
      this.loadShader();
    }, DEBOUNCE_MS);
  }

  /** Call it when a parameter may have changed, since one may name a texture's file. */
  followValues(): void {
    this.loader.scenes.refreshPictures();
  }

  /** Reads the shader and the palettes again, whether or not their files have changed. */
  reload(): void {
    this.loader.reload(this.loader.scenes.files());
  }

  /** The shown shader compiled, and cannot be drawn. */
  reject(error: unknown): void {
    this.setShaderErrors(problemsOf(error));
  }

  private get chosenPaletteName(): string {
    return this.loader.paletteName(this.chosenPalette, this.shown?.scene);
  }

  private isPersonalInCollection(name: string): boolean {
    const item = openCollections(this.options.config.options.env).find('shader', name);
    return Boolean(item?.personal?.length);
  }

  private loadShader(): void {
    if (this.shown?.shader !== this.shader || this.shown.level !== this.level) this.showShader();
  }

  private loaded({ type, name, errors }: LoadResult): void {
    if (type === 'shader') {
      if (name === this.shader) return this.showShader();
    } else if (errors.length === 0) {
      this.paletteErrors.delete(name);
    } else {
      this.paletteErrors.set(name, quoteProblems(errors));
      if (name === this.chosenPaletteName) this.options.log.report(errors);
    }
    this.options.onChange();
  }

  /** Starts loading it if need be, and does nothing until it has loaded or failed. */
  private showShader(): void {
    const { loader, shader, level } = this;
    const { compiled, errors } = loader.scenes.get(shader, level);
    if (!compiled && errors.length === 0) return;
    const { settings } = this.options.config.current;
    const refusal = compiled && !this.wasPersonal ? unaskedInputs(compiled, settings) : undefined;
    this.shown = { shader, level, scene: refusal ? undefined : compiled };
    if (compiled && errors.length === 0) this.options.log.debug(`loaded ${shader}`);
    this.setShaderErrors(refusal ? [refusal] : errors);
    this.shaderWarnings = quoteProblems(compiled && errors.length === 0 ? compiled.warnings : []);
    loader.scenes.keepOnly(new Set([shader]));
    loader.start();
    this.options.onChange();
  }

  private setShaderErrors(errors: readonly Problem[]): void {
    this.shaderErrors = quoteProblems(errors);
    reportQuoted(this.options.log, this.shaderErrors);
  }
}
