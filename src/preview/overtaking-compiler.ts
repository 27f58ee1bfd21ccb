import type { CompiledScene } from '../render/compiled-scene.ts';
import { Compiler, type CompileOptions } from '../render/compiler.ts';
import type { Gl } from '../render/gl.ts';
import type { Scene } from '../shader/scene.ts';

const LANES = 4;

/** Compiles on a free thread, so that a new choice or a mended file does not queue behind a slow compile. */
export class OvertakingCompiler {
  private readonly lanes: { readonly compiler: Compiler; jobs: number }[];

  constructor(gl: Gl) {
    // A Compiler has no thread until it is first used.
    this.lanes = Array.from({ length: LANES }, () => ({ compiler: new Compiler(gl), jobs: 0 }));
  }

  async compile(scene: Scene, options?: CompileOptions): Promise<CompiledScene> {
    const lane = this.lanes.reduce((best, each) => (each.jobs < best.jobs ? each : best));
    lane.jobs++;
    try {
      return await lane.compiler.compile(scene, options);
    } finally {
      lane.jobs--;
    }
  }
}
