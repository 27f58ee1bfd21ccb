import { stderrLog } from '../base/log.ts';
import type { Wayland } from '../native/wayland-types.ts';
import { Compiler } from './compiler.ts';
import { Gl } from './gl.ts';
import { guardShaderCache } from './shader-cache.ts';

/** The render thread and its compiler, which every front end starts with. */
export class Renderer {
  readonly compiler: Compiler;

  private constructor(readonly gl: Gl) {
    this.compiler = new Compiler(gl);
  }

  /** On a compositor, or with null, surfaceless. */
  static async open(wayland: Wayland | null): Promise<Renderer> {
    guardShaderCache(process.env, stderrLog(false));
    return new Renderer(await Gl.open(wayland));
  }

  close(): void {
    this.compiler.close();
    this.gl.close();
  }
}
