import type { Log } from '../base/log.ts';
import type { Problem } from '../base/problem.ts';
import type { LiveSettings } from '../config/live-settings.ts';
import { stillPalette } from '../config/paired-palette.ts';
import { ALBUM } from '../config/schema.ts';
import type { ContentType } from '../config/settings.ts';
import { FALLBACK_PALETTE } from '../palette/library.ts';
import type { Palette } from '../palette/palette.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { Renderer } from '../render/renderer.ts';
import type { Level } from '../shader/levels.ts';
import { LiveTransitions } from './live-transitions.ts';
import { PaletteCache } from './palette-cache.ts';
import type { Content } from './playback.ts';
import { SceneCache, type CachedScene, type SceneCacheOptions } from './scene-cache.ts';

/** How the latest load of a shader or a palette went. */
export interface LoadResult {
  readonly type: ContentType;
  readonly name: string;
  /** Whether it worked, or an earlier version did, which then stays in use. */
  readonly isUsable: boolean;
  readonly errors: readonly Problem[];
}

export interface ContentLoaderOptions {
  readonly config: LiveSettings;
  /** Until a promised one is there, shaders are only read. */
  readonly renderer: Promise<Renderer>;
  /** The colours of the cover of what is playing, if there is one. */
  readonly albumPalette: () => Palette | undefined;
  /** Loads the inputs that a scene's first frame must have. */
  readonly preloadInputs: (scene: CompiledScene) => Promise<void>;
  /** By default, these are the config's. */
  readonly valuesOf?: SceneCacheOptions['valuesOf'];
  readonly log: Log;
}

export interface ContentListener {
  loaded(result: LoadResult): void;
  /** The config has been read again, and the shaders that changed are loading. Palettes follow after this. */
  filesChanged(): void;
}

/** Turns names into Content, in the background, and keeps that in step with its files. */
export class ContentLoader {
  readonly scenes: SceneCache;
  readonly palettes: PaletteCache;
  /** None is loaded before `start`. */
  readonly transitions: LiveTransitions;
  /** Whether `start` has been called. */
  isStarted = false;
  private isWatching = false;
  private watched: string | undefined;

  constructor(
    private readonly options: ContentLoaderOptions,
    private readonly listener: ContentListener,
  ) {
    const { config, renderer, log } = options;
    this.scenes = new SceneCache({
      shaders: () => config.current.shaders,
      variantOf: (name) => config.current.settings.ofShader(name).isOverPhotos,
      valuesOf: options.valuesOf ?? ((name) => config.current.settings.ofShader(name).tuning.values),
      // Before the first picture there is nothing to keep moving, and a warm-up would only delay it.
      compile: async (scene) => {
        // A compile can take long, and a save must not wait for it.
        this.watch();
        const compiled = await (await renderer).compiler.compile(scene, { warmUp: this.isStarted });
        await options.preloadInputs(compiled);
        return compiled;
      },
      onLoaded: (name, result, level) => this.sceneLoaded(name, result, level),
    });
    this.transitions = new LiveTransitions({
      config: () => config.current,
      compile: async (scene) => (await renderer).compiler.compile(scene, { warmUp: true }),
      onLoaded: () => this.watch(),
      log,
    });
    this.palettes = new PaletteCache(config.current.palettes, (name, { palette, errors }) =>
      this.loaded({ type: 'palette', name, isUsable: palette !== undefined, errors }),
    );
  }

  /** Starts loading it if need be. `normal` stands in for a level that is broken. */
  scene(shader: string, level: Level): Readonly<CachedScene> {
    return this.scenes.get(shader, this.scenes.hasFailed(shader, level) ? 'normal' : level);
  }

  /** Starts loading them if need be, and gives nothing until both have loaded. `speed` replaces `general.speed`. */
  content(shader: string, level: Level, paletteName: string, speed?: number): Content | undefined {
    const scene = this.scene(shader, level).compiled;
    const palette = this.palette(paletteName, scene);
    const { tuning } = this.options.config.current.settings.ofShader(shader, speed);
    return scene && palette && { shader, scene, palette, tuning, transitions: this.transitions };
  }

  /** The fallback stands in for one that is broken, and for a slow one that would delay the first picture. */
  palette(name: string, scene: CompiledScene | undefined): Palette | undefined {
    const cover = name === ALBUM ? this.options.albumPalette() : undefined;
    if (cover) return cover;
    const { palette, errors, isSlow } = this.palettes.get(this.paletteName(name, scene));
    const needsFallback = errors.length > 0 || (isSlow && !this.isStarted);
    return palette ?? (needsFallback ? this.palettes.get(FALLBACK_PALETTE).palette : undefined);
  }

  /** The name itself, or for `auto` and `album`, that of the palette that the scene suggests. */
  paletteName(name: string, scene: CompiledScene | undefined): string {
    return stillPalette(name, scene?.scene.about ?? {}, this.options.config.current.palettes);
  }

  /** Call it once there is something on the screen, so that the work that could wait may start. */
  start(): void {
    this.isStarted = true;
    this.transitions.update();
    this.startWatching();
    this.watch();
  }

  /** From the next load on. It costs tens of milliseconds, so by default it waits for `start`. */
  startWatching(): void {
    this.isWatching = true;
  }

  /** Loads again the palettes, and the shaders that were read from these files. */
  reload(files: readonly string[]): void {
    this.scenes.refresh(files);
    this.transitions.refresh(files);
    if (this.isStarted) this.transitions.update();
    this.listener.filesChanged();
    this.palettes.refresh(this.options.config.current.palettes);
    this.watch();
  }

  private sceneLoaded(name: string, { compiled, errors }: CachedScene, level: Level): void {
    if (compiled && errors.length === 0) this.options.log.report(compiled.warnings);
    if (compiled || level === 'normal')
      return this.loaded({ type: 'shader', name, isUsable: compiled !== undefined, errors });
    // Only `normal` can make a shader unusable. If that is broken too, its own errors are enough.
    const report = (own: readonly Problem[]): void =>
      this.loaded({ type: 'shader', name, isUsable: true, errors: own });
    this.scenes.loaded(name).then(
      () => report(errors),
      () => report([]),
    );
  }

  private loaded(result: LoadResult): void {
    this.listener.loaded(result);
    this.watch();
  }

  private watch(): void {
    if (!this.isWatching) return;
    const { config } = this.options;
    const files = [...this.scenes.files(), ...this.palettes.files(), ...this.transitions.files()];
    const watched = [...files, ...config.current.watchedPaths].join('\0');
    if (watched !== this.watched) config.watch(files, (changed) => this.reload(changed));
    this.watched = watched;
  }
}
