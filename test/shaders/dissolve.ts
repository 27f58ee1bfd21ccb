import { OfflineTransitions } from '../../src/playback/offline-transitions.ts';
import { Compiler } from '../../src/render/compiler.ts';
import type { Gl } from '../../src/render/gl.ts';

const compiled = new WeakMap<Gl, Promise<OfflineTransitions>>();

/** The default transition, without which each change of shot would be a jump. */
export function dissolveOn(gl: Gl): Promise<OfflineTransitions> {
  if (!compiled.has(gl)) {
    const compiler = new Compiler(gl);
    const transitions = OfflineTransitions.compile(compiler, { files: [], seconds: 2 }, { report() {} });
    compiled.set(
      gl,
      transitions.finally(() => compiler.close()),
    );
  }
  return compiled.get(gl)!;
}
