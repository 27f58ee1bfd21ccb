import type { Log } from '../base/log.ts';
import type { LoadedSettings } from '../config/load.ts';
import type { TransitionChoice } from '../config/settings.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { Gl } from '../render/gl.ts';
import { TransitionRenderer } from '../render/transition-renderer.ts';
import type { Mixer, Transitions } from '../render/transitions.ts';
import type { Scene } from '../shader/scene.ts';
import { FALLBACK_TRANSITION } from '../shader/transitions/library.ts';
import { SceneCache } from './scene-cache.ts';
import { fallbackWarning } from './transition-fallback.ts';

/** How many stay compiled under `random`. A user's folder may hold hundreds. */
const KEPT = 10;

export interface LiveTransitionsOptions {
  readonly config: () => Pick<LoadedSettings, 'settings' | 'transitions'>;
  readonly compile: (scene: Scene) => Promise<CompiledScene>;
  readonly onLoaded: () => void;
  readonly log: Pick<Log, 'report'>;
}

/** The config's transition, compiled ahead of time and kept in step with its file. Under `random`, each change has another. */
export class LiveTransitions implements Transitions {
  private readonly cache: SceneCache;
  /** The files that have been loaded. The last is for the next change. */
  private recent: string[] = [];
  /** Picks another once the change that used that one is over, so that monitors that change together get the same. */
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly options: LiveTransitionsOptions) {
    this.cache = new SceneCache({
      shaders: () => options.config().transitions,
      variantOf: () => undefined,
      valuesOf: () => new Map(),
      compile: options.compile,
      onLoaded: (file, { compiled, errors }) => {
        if (errors.length === 0) options.log.report(compiled?.warnings ?? []);
        else options.log.report(compiled ? errors : [...errors, fallbackWarning(file)]);
        options.onLoaded();
      },
    });
  }

  get seconds(): number {
    return this.choice.seconds;
  }

  begin(gl: Gl, seed: number): Mixer | undefined {
    const next = this.recent.at(-1);
    if (next === undefined) return undefined;
    // One that is slow to compile is waited for, so that several cannot take up every compile thread.
    if (this.choice.files.length > 1 && !this.cache.isLoading)
      this.timer ??= setTimeout(() => this.pickNext(), 1000 * this.seconds).unref();
    const scene = this.cache.get(next).compiled ?? this.cache.get(FALLBACK_TRANSITION).compiled;
    return scene && new TransitionRenderer(gl, scene, seed);
  }

  /** Starts loading one, unless the one that it has is still among those chosen. */
  update(): void {
    if (!this.choice.files.includes(this.recent.at(-1) ?? '')) this.pickNext();
  }

  /** Those to watch. */
  files(): string[] {
    return [...this.recent, ...this.cache.files()];
  }

  /** Loads again those that were read from these files. */
  refresh(changed: readonly string[]): void {
    this.cache.refresh(changed);
  }

  private get choice(): TransitionChoice {
    return this.options.config().settings.transition;
  }

  private pickNext(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { files } = this.choice;
    const unwanted = new Set([this.recent.at(-1), ...this.cache.broken()]);
    const others = files.filter((file) => !unwanted.has(file));
    const next = others[Math.floor(Math.random() * others.length)] ?? files[0] ?? FALLBACK_TRANSITION;
    this.recent = [...this.recent.filter((file) => file !== next && files.includes(file)), next].slice(-KEPT);
    this.cache.keepOnly(new Set([FALLBACK_TRANSITION, ...this.recent]));
    for (const file of [FALLBACK_TRANSITION, next]) this.cache.get(file);
  }
}
