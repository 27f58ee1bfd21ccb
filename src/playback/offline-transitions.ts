import type { Log } from '../base/log.ts';
import { problemsOf } from '../base/problem.ts';
import type { TransitionChoice } from '../config/settings.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { Compiler } from '../render/compiler.ts';
import type { Gl } from '../render/gl.ts';
import { TransitionRenderer } from '../render/transition-renderer.ts';
import type { Mixer, Transitions } from '../render/transitions.ts';
import { FALLBACK_TRANSITION, transitionAt } from '../shader/transitions/library.ts';
import { fallbackWarning } from './transition-fallback.ts';

/** Transitions that are all compiled beforehand, so that the same seed always picks the same one. */
export class OfflineTransitions implements Transitions {
  private constructor(
    private readonly scenes: readonly CompiledScene[],
    readonly seconds: number,
    /** Whether one was broken. */
    readonly hasFailed: boolean,
  ) {}

  /** A broken one is reported and left out. If that leaves none, it has the dissolve. */
  static async compile(
    compiler: Compiler,
    { files, seconds }: Pick<TransitionChoice, 'files' | 'seconds'>,
    log: Pick<Log, 'report'>,
  ): Promise<OfflineTransitions> {
    const scenes: CompiledScene[] = [];
    for (const file of files) {
      try {
        const compiled = await compiler.compile(transitionAt(file));
        log.report(compiled.warnings);
        scenes.push(compiled);
      } catch (error) {
        log.report([...problemsOf(error), ...(files.length === 1 ? [fallbackWarning(file)] : [])]);
      }
    }
    const hasFailed = scenes.length < files.length;
    if (scenes.length === 0) scenes.push(await compiler.compile(transitionAt(FALLBACK_TRANSITION)));
    return new OfflineTransitions(scenes, seconds, hasFailed);
  }

  begin(gl: Gl, seed: number): Mixer | undefined {
    const scene = this.scenes[Math.floor(seed * this.scenes.length)] ?? this.scenes[0];
    return scene && new TransitionRenderer(gl, scene, seed);
  }

  release(): void {
    for (const scene of this.scenes) scene.release();
  }
}
