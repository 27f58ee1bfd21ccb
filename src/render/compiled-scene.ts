import type { Problem } from '../base/problem.ts';
import type { ProgramBuild } from '../native/gl-types.ts';
import { LIGHT } from '../shader/finish/with-finish.ts';
import {
  keepsTarget,
  targetsOf,
  type Input,
  type LiveSource,
  type Pass,
  type Scene,
} from '../shader/scene.ts';
import type { Gl, Texture } from './gl.ts';

export class CompiledPass {
  /** The inputs that the linked program reads. */
  readonly reads: readonly Input[];

  constructor(
    readonly pass: Pass,
    /** The program's. */
    readonly id: number,
    readonly uniforms: ProgramBuild['uniforms'],
  ) {
    this.reads = pass.inputs.filter((input) => this.uses(input.uniform));
  }

  uses(uniform: string): boolean {
    return this.uniforms.some(({ name }) => name === uniform);
  }

  get appliesSpeed(): boolean {
    return this.pass.appliesSpeed && this.uses('u_speed_scale');
  }

  /** The inputs that must have a texture. A shader may want only an input's size. */
  get needs(): readonly Input[] {
    return this.uses('iChannelResolution') ? this.pass.inputs : this.reads;
  }

  readsBuffer(name: string): boolean {
    return this.reads.some(({ source }) => source.kind === 'buffer' && source.name === name);
  }

  /** Whether it reads this buffer, or draws on it and may leave some of it as it was. */
  dependsOn(name: string): boolean {
    const { pass } = this;
    const keeps = keepsTarget(pass) || (pass.discards === true && !pass.clear);
    return this.readsBuffer(name) || (keeps && targetsOf(pass).includes(name));
  }
}

/** A Scene's programs and pictures on the GPU. Any number of SceneRenderers can share one. */
export class CompiledScene {
  readonly passes: CompiledPass[] = [];
  readonly images = new Map<string, Texture>();
  /** What the user should know: the Scene's own warnings, and the uniforms that nothing sets. */
  readonly warnings: Problem[];
  /** The compiler's, which only `saver check` shows. */
  readonly driverWarnings: Problem[] = [];

  private holders = 1;
  private cachedHasFeedback: boolean | undefined;

  constructor(
    private readonly gl: Gl,
    readonly scene: Scene,
  ) {
    this.warnings = [...scene.warnings];
  }

  uses(uniform: string): boolean {
    return this.passes.some((pass) => pass.uses(uniform));
  }

  readsLive(name: LiveSource): boolean {
    return this.passes.some(({ reads }) =>
      reads.some(({ source }) => source.kind === 'live' && source.name === name),
    );
  }

  /** The samplers, of all passes, that read this buffer. */
  readersOf(name: string): Input[] {
    return this.passes.flatMap(({ reads }) =>
      reads.filter(({ source }) => source.kind === 'buffer' && source.name === name),
    );
  }

  /** Whether a frame depends on those before it. */
  get hasFeedback(): boolean {
    return (this.cachedHasFeedback ??= this.memory > 0);
  }

  /** How many frames before it a picture depends on, at this rate. With a simulation, that is Infinity. */
  framesRemembered(fps: number): number {
    return Math.ceil(this.memory * fps);
  }

  /** Seconds for which what a frame leaves in this buffer may show in later ones. */
  memoryOf(name: string): number {
    const everyFrame = this.passes.filter(({ pass }) => !pass.once);
    const firstDraw = everyFrame.findIndex(({ pass }) => targetsOf(pass).includes(name));
    const isCarriedOver = everyFrame.slice(0, firstDraw + 1).some((pass) => pass.dependsOn(name));
    return isCarriedOver ? (this.scene.buffers.find((each) => each.name === name)?.memory ?? Infinity) : 0;
  }

  /** Whether drawing it again can change the picture while the clock stands still. A shutter then keeps no earlier light. */
  stepsEachFrame({ pass }: CompiledPass): boolean {
    return targetsOf(pass).some((name) => name !== LIGHT && this.memoryOf(name) > 0);
  }

  private get memory(): number {
    return Math.max(0, ...this.scene.buffers.map(({ name }) => this.memoryOf(name)));
  }

  /** Keeps it on the GPU until a matching `release`. Whoever had it compiled holds it once already. */
  hold(): void {
    this.holders++;
  }

  release(): void {
    if (--this.holders > 0) return;
    for (const object of [...this.passes, ...this.images.values()]) this.gl.release(object);
  }
}
