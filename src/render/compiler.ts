import type { Scene } from '../shader/scene.ts';
import { CompileThread, type CompileOptions } from './compile-thread.ts';
import type { CompiledScene } from './compiled-scene.ts';
import type { Gl } from './gl.ts';

export const COMPILE_THREADS = 4;

/** Compiles on a free thread, so that a newly chosen or edited shader does not wait for a slow compile. */
export class Compiler {
  private readonly threads: { readonly thread: CompileThread; pending: number }[];

  constructor(gl: Gl) {
    // Each starts its thread when it is first used.
    this.threads = Array.from({ length: COMPILE_THREADS }, () => ({
      thread: new CompileThread(gl),
      pending: 0,
    }));
  }

  async compile(scene: Scene, options?: CompileOptions): Promise<CompiledScene> {
    const freest = this.threads.reduce((best, each) => (each.pending < best.pending ? each : best));
    freest.pending++;
    try {
      return await freest.thread.compile(scene, options);
    } finally {
      freest.pending--;
    }
  }

  close(): void {
    for (const { thread } of this.threads) thread.close();
  }
}
