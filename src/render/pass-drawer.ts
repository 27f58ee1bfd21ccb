import {
  Factor,
  OVER,
  REPLACE,
  type Blend,
  type Commands,
  type Sampling,
  type Target,
} from '../native/commands.ts';
import type { Input, Pass } from '../shader/scene.ts';
import type { CompiledPass } from './compiled-scene.ts';
import type { Matrices } from './matrices.ts';
import type { Resources } from './resources.ts';
import { UNIFORMS, type DrawState, type UniformWriter } from './uniforms.ts';

const { zero, one, oneMinusAlpha } = Factor;
const ON_BUFFER: Record<Pass['blend'], Blend> = {
  replace: REPLACE,
  add: [one, one, one, one],
  over: OVER,
};
/** The screen's alpha stays 1, or the desktop would show through. */
const ON_SCREEN: Record<Pass['blend'], Blend> = {
  replace: REPLACE,
  add: [one, one, zero, one],
  over: [one, oneMinusAlpha, zero, one],
};
const DEFAULT_SAMPLING: Sampling = { filter: 'linear', wrap: 'clamp' };
const CHANNELS = ['iChannel0', 'iChannel1', 'iChannel2', 'iChannel3'];

/** Writes the commands for one pass. It sets only the uniforms that the linked program has. */
export class PassDrawer {
  private readonly writers: { readonly index: number; readonly write: UniformWriter }[] = [];
  private readonly channels: readonly (Input | undefined)[];
  private readonly readsTarget: boolean;

  constructor(
    readonly compiled: CompiledPass,
    private readonly resources: Resources,
    matrices: Matrices,
  ) {
    const inputNamed = (name: string): Input | undefined =>
      compiled.pass.inputs.find(({ uniform }) => uniform === name);
    this.readsTarget = compiled.readsBuffer(compiled.pass.target);
    this.channels = compiled.uses('iChannelResolution') ? CHANNELS.map(inputNamed) : [];

    let units = 0;
    for (const [index, { name, isSampler }] of compiled.uniforms.entries()) {
      const matrix = matrices.find(name);
      const write: UniformWriter | undefined = isSampler
        ? this.samplerWriter(name, inputNamed(name), units++)
        : matrix
          ? (out) => out.uniformList(index, matrix)
          : UNIFORMS.get(name);
      if (write) this.writers.push({ index, write });
    }
  }

  /** With `token`, it touches one pixel: enough to make the driver finish compiling. */
  draw(out: Commands, state: DrawState, screen: Target | undefined, token: boolean): void {
    const { pass, keepsTarget } = this.compiled;
    const buffer = pass.target === undefined ? undefined : this.resources.buffers.get(pass.target);
    for (state.iteration = 0; state.iteration < (token ? 1 : pass.repeat); state.iteration++) {
      const target = buffer ? (this.readsTarget ? buffer.spare : buffer.front) : screen;
      if (!target) return;
      if (buffer && this.readsTarget && keepsTarget) out.copy(buffer.front, target);
      state.target = target;
      for (state.face = 0; state.face < (buffer?.faces ?? 1); state.face++) {
        out.target(token ? { id: target.id, width: 1, height: 1 } : target, state.face);
        if (pass.clear && state.iteration === 0) out.clear(buffer ? 0 : 1);
        out.blend((buffer ? ON_BUFFER : ON_SCREEN)[pass.blend]);
        this.bind(out, state);
        out.draw(pass.instances);
      }
      if (this.readsTarget) buffer?.swap();
      if (buffer?.front.mipmaps) out.mipmap(buffer.front.id);
    }
  }

  private bind(out: Commands, state: DrawState): void {
    for (let channel = 0; channel < this.channels.length; channel++) {
      const texture = this.resources.texture('', this.channels[channel]);
      state.channelSizes[3 * channel] = texture?.width ?? 0;
      state.channelSizes[3 * channel + 1] = texture?.height ?? 0;
      state.channelSizes[3 * channel + 2] = texture?.depth ?? 0;
    }
    out.use(this.compiled.id);
    for (const { index, write } of this.writers) write(out, index, state);
  }

  /** Even a sampler with nothing to read gets a unit: two of different types may not share one. */
  private samplerWriter(name: string, input: Input | undefined, unit: number): UniformWriter {
    return (out, index) =>
      out.sample(index, unit, this.resources.texture(name, input)?.id ?? 0, input ?? DEFAULT_SAMPLING);
  }
}
