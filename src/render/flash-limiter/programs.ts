import { Failure } from '../../base/problem.ts';
import type { Commands, Sampling, Target } from '../../native/commands.ts';
import type { ProgramBuild } from '../../native/gl-types.ts';
import type { Gl } from '../gl.ts';
import { PASSES } from './glsl.ts';

export type PassName = keyof typeof PASSES;

const LINEAR: Sampling = { filter: 'linear', wrap: 'clamp' };
const byGl = new WeakMap<Gl, LimiterPrograms>();

/** The flash limiter's programs. All outputs share them, and they last as long as their thread. */
export class LimiterPrograms {
  /** They are compiled on the render thread, so it resolves before any frame that is sent later has ended. */
  readonly compiled: Promise<unknown>;
  private readonly programs = new Map<string, Pick<ProgramBuild, 'uniforms'> & { readonly id: number }>();

  private constructor(gl: Gl) {
    this.compiled = Promise.all(
      Object.entries(PASSES).map(async ([name, [vertex, fragment]]) => {
        const id = gl.newId();
        const { linked, uniforms, vertexLog, fragmentLog, linkLog } = await gl.thread.compile(
          id,
          vertex,
          fragment,
        );
        if (!linked)
          throw new Failure(
            `the driver cannot compile the flash limiter: ${vertexLog}${fragmentLog}${linkLog}`,
          );
        this.programs.set(name, { id, uniforms });
      }),
    );
  }

  static of(gl: Gl): LimiterPrograms {
    const programs = byGl.get(gl) ?? new LimiterPrograms(gl);
    byGl.set(gl, programs);
    return programs;
  }

  get isReady(): boolean {
    return this.programs.size === Object.keys(PASSES).length;
  }

  /** Gives each of the pass's samplers the texture of its name. Its only other uniform is `delta`. */
  use(out: Commands, name: PassName, textures: Readonly<Record<string, Target>>, delta: number): void {
    const program = this.programs.get(name);
    if (!program) throw new Error(`the flash limiter's pass "${name}" has not been compiled`);
    out.use(program.id);
    for (const [index, { name, isSampler }] of program.uniforms.entries()) {
      if (isSampler) out.sample(index, index, textures[name]?.id ?? 0, LINEAR);
      else out.uniform(index, delta);
    }
  }
}
