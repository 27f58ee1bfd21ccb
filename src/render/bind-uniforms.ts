import type { Sampling } from '../native/commands.ts';
import { uniformOf } from '../shader/parameters.ts';
import type { Input } from '../shader/scene.ts';
import type { CompiledPass } from './compiled-scene.ts';
import type { Matrices } from './matrices.ts';
import type { SceneTextures } from './scene-textures.ts';
import { UNIFORMS, type UniformWriter } from './uniforms.ts';

const DEFAULT_SAMPLING: Sampling = { filter: 'linear', wrap: 'clamp' };
const CHANNELS = ['iChannel0', 'iChannel1', 'iChannel2', 'iChannel3'];

export interface BoundUniform {
  readonly index: number;
  readonly write: UniformWriter;
}

/** Finds what sets each uniform that a pass's linked program has. */
export function bindUniforms(
  compiled: CompiledPass,
  textures: SceneTextures,
  matrices: Matrices,
): BoundUniform[] {
  const { parameters, variables } = textures.compiled.scene;
  const inputNamed = (name: string): Input | undefined =>
    compiled.pass.inputs.find(({ uniform }) => uniform === name);
  let units = 0;
  const writerFor = (name: string, isSampler: boolean): UniformWriter | undefined => {
    if (isSampler) {
      // Even one with nothing to read gets a unit: two of different types may not share one.
      const [input, unit] = [inputNamed(name), units++];
      return (out, index) =>
        out.sample(index, unit, textures.find(name, input)?.id ?? 0, input ?? DEFAULT_SAMPLING);
    }
    if (name === 'iChannelResolution') return channelSizesWriter(textures, CHANNELS.map(inputNamed));
    const parameter = parameters.find((each) => each.name === name);
    if (parameter) return valueWriter(name, uniformOf(parameter));
    const variable = variables.find((each) => each.name === name);
    if (variable) return valueWriter(name, variable.default);
    const matrix = matrices.find(name);
    return matrix ? (out, index) => out.uniformList(index, matrix) : UNIFORMS.get(name);
  };
  return compiled.uniforms.flatMap(({ name, isSampler }, index) => {
    const write = writerFor(name, isSampler);
    return write ? { index, write } : [];
  });
}

function valueWriter(name: string, fallback: readonly number[]): UniformWriter {
  return (out, index, { inputs }) => out.uniformList(index, inputs.parameters.get(name) ?? fallback);
}

function channelSizesWriter(
  textures: SceneTextures,
  channels: readonly (Input | undefined)[],
): UniformWriter {
  const sizes = new Float32Array(3 * channels.length);
  return (out, index) => {
    for (let channel = 0; channel < channels.length; channel++) {
      const texture = textures.find('', channels[channel]);
      sizes[3 * channel] = texture?.width ?? 0;
      sizes[3 * channel + 1] = texture?.height ?? 0;
      sizes[3 * channel + 2] = texture?.depth ?? 0;
    }
    out.uniformList(index, sizes);
  };
}
