import { Failure, messageOf } from '../base/problem.ts';
import { Commands } from '../native/commands.ts';
import { compileProblems } from '../shader/compile-log.ts';
import { flatPixels } from '../shader/flat-pixels.ts';
import { LIVE_SAMPLERS } from '../shader/input-table.ts';
import type { Glsl, Pass, Scene } from '../shader/scene.ts';
import { explainUnknownSamplers } from '../shader/unknown-samplers.ts';
import { CompiledPass, CompiledScene } from './compiled-scene.ts';
import { blankInputs } from './frame-inputs.ts';
import type { Gl } from './gl.ts';
import { SceneRenderer } from './scene-renderer.ts';
import { unsetUniforms } from './unset-uniforms.ts';

const COMPILE_LIMIT_SECONDS = 30;

// Some drivers compile one variant of a shader for textures whose sides are powers of two, and another for the rest.
// Screens and photos are of the second kind, so the warm-up draw uses such sizes for its target and its inputs.
const WARM_UP_SIZE = { width: 330, height: 186 };
const WARM_UP_PICTURE = flatPixels('rgba8', { width: 3, height: 3 }, new Uint8Array(36));
/** The others are tables of data, whose sides are powers of two. */
const PICTURE_INPUTS = [...LIVE_SAMPLERS].flatMap(([name, { blank, filter }]) =>
  blank || filter === 'nearest' ? [] : name,
);

export interface CompileOptions {
  readonly limitSeconds?: number | undefined;
  /**
   * Draws one pixel of each pass on the compile thread. Drivers put off part of compiling until the first draw,
   * which would otherwise stall the render thread, with no time limit.
   */
  readonly warmUp?: boolean | undefined;
}

/** Compiles Scenes one at a time on a thread of its own, so that the render thread can go on drawing. */
export class CompileThread {
  private worker: Gl | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly gl: Gl) {}

  compile(scene: Scene, options: CompileOptions = {}): Promise<CompiledScene> {
    const result = this.queue.then(() => this.withinLimit(scene, options));
    this.queue = result.catch(() => undefined);
    return result;
  }

  close(): void {
    this.worker?.close();
    this.worker = undefined;
  }

  private async withinLimit(scene: Scene, options: CompileOptions): Promise<CompiledScene> {
    const { limitSeconds = COMPILE_LIMIT_SECONDS, warmUp } = options;
    const worker = (this.worker ??= this.gl.sibling());
    const compiled = new CompiledScene(this.gl, scene);
    /** For the timeout's message: the pass that is being compiled, or none while the textures load. */
    let current: Pass | undefined;
    // GL cannot interrupt a compile. Closing the thread rejects the pending call and leaves the compile running
    // in the background. The next Scene starts a new thread.
    const timer = setTimeout(() => this.close(), 1000 * limitSeconds);
    try {
      for (current of scene.passes) compiled.passes.push(await link(worker, current, compiled));
      current = undefined;
      compiled.warnings.push(...unsetUniforms(compiled));
      await loadImages(worker, compiled);
      if (warmUp) await drawEachPass(worker, compiled, (pass) => (current = pass));
      // The render thread may use the programs and textures only after this.
      await worker.finish();
      return compiled;
    } catch (error) {
      compiled.release();
      const hasTimedOut = this.worker !== worker;
      if (hasTimedOut) {
        const [subject, work] = current ? [`pass "${current.name}"`, 'compile'] : ['its textures', 'load'];
        throw Failure.at(scene.path, undefined, `${subject} took more than ${limitSeconds} s to ${work}`);
      }
      const namesFiles = error instanceof Failure && error.problems.every(({ file }) => file !== undefined);
      throw namesFiles ? error : Failure.at(scene.path, undefined, messageOf(error).replace(/^saver: /, ''));
    } finally {
      clearTimeout(timer);
    }
  }
}

async function link(gl: Gl, pass: Pass, { scene, driverWarnings }: CompiledScene): Promise<CompiledPass> {
  const source = ({ version, text }: Glsl): string =>
    `#version ${Math.min(version, gl.driver.glslVersion)} es\n${text}`;
  const id = gl.newId();
  const build = await gl.thread
    .compile(id, source(pass.vertex), source(pass.fragment))
    .catch((error: unknown) => {
      // If the timeout came just after the link, the program exists and nothing else would free it.
      gl.release({ id });
      throw error;
    });
  const problems = [
    ...compileProblems(build.vertexLog, pass.vertex, scene, pass),
    ...compileProblems(`${build.fragmentLog}\n${build.linkLog}`, pass.fragment, scene, pass),
  ];
  if (build.linked) {
    driverWarnings.push(...problems.filter(({ severity }) => severity === 'warning'));
    return new CompiledPass(pass, id, build.uniforms);
  }
  const errors = problems.filter(({ severity }) => severity === 'error');
  throw errors.length > 0
    ? new Failure(explainUnknownSamplers(scene.explain?.(errors) ?? errors, pass, scene))
    : Failure.at(scene.path, undefined, `pass "${pass.name}" does not compile`);
}

async function loadImages(gl: Gl, { passes, images }: CompiledScene): Promise<void> {
  const inputs = passes.flatMap(({ needs }) => needs);
  for (const { source } of inputs) {
    if (source.kind !== 'image' || images.has(source.key)) continue;
    const mipmaps = inputs.some(
      (input) =>
        input.filter === 'mipmap' && input.source.kind === 'image' && input.source.key === source.key,
    );
    images.set(source.key, gl.upload(await source.load(), mipmaps));
  }
}

async function drawEachPass(gl: Gl, compiled: CompiledScene, onStart: (pass: Pass) => void): Promise<void> {
  const screen = gl.createTexture({ ...WARM_UP_SIZE, format: gl.windowFormat });
  const live = Object.fromEntries(PICTURE_INPUTS.map((name) => [name, WARM_UP_PICTURE]));
  const renderer = new SceneRenderer(gl, compiled, { ...blankInputs(), live });
  try {
    for (const pass of compiled.passes) {
      onStart(pass.pass);
      const commands = new Commands();
      renderer.drawOnePixel(commands, screen, pass);
      await gl.draw(commands);
    }
  } finally {
    renderer.release();
    gl.release(screen);
  }
}
