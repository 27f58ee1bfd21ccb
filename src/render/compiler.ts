import type { Scene } from '../shader/scene.ts';
import { CompileLane, type CompileOptions } from './compile-lane.ts';
import type { CompiledScene } from './compiled-scene.ts';
import type { Gl } from './gl.ts';

const LANES = 4;

/** Compiles on a free thread, so that a new choice or a mended file does not queue behind a slow compile. */
export class Compiler {
  private readonly lanes: { readonly lane: CompileLane; jobs: number }[];

  constructor(gl: Gl) {
    // A lane has no thread until it is first used.
    this.lanes = Array.from({ length: LANES }, () => ({ lane: new CompileLane(gl), jobs: 0 }));
  }

  async compile(scene: Scene, options?: CompileOptions): Promise<CompiledScene> {
    const freest = this.lanes.reduce((best, each) => (each.jobs < best.jobs ? each : best));
    freest.jobs++;
    try {
      return await freest.lane.compile(scene, options);
    } finally {
      freest.jobs--;
    }
  }

  close(): void {
    for (const { lane } of this.lanes) lane.close();
  }
}
