import { isDeepStrictEqual } from 'node:util';
import { targetsOf, type Input, type Scene } from '../shader/scene.ts';
import type { CompiledPass, CompiledScene } from './compiled-scene.ts';

/**
 * The buffers whose pixels a new version of a shader can take over: those that no changed pass draws, directly or by way of
 * another buffer. There are none if a change reaches a simulation or a `once` pass, since that needs a first frame.
 */
export function keptBuffers(old: CompiledScene, next: CompiledScene): string[] {
  if (!isDeepStrictEqual(settingOf(old.scene), settingOf(next.scene))) return [];
  const names = next.scene.buffers.map(({ name }) => name);
  const changed = new Set(
    names.filter((name) => !isDeepStrictEqual(recipeOf(name, old), recipeOf(name, next))),
  );
  // The set grows as it is walked.
  for (const name of changed) {
    const readers = next.passes.filter((compiled) => compiled.readsBuffer(name));
    for (const target of readers.flatMap(({ pass }) => targetsOf(pass))) changed.add(target);
  }
  const needsFirstFrame = (name: string): boolean =>
    next.memoryOf(name) === Infinity || writersOf(name, next).some(({ pass }) => pass.once);
  return [...changed].some(needsFirstFrame) ? [] : names.filter((name) => !changed.has(name));
}

/** What any pass may depend on. */
function settingOf({ path, level, headStart, rotations, camera, sky, variables, shotPlan }: Scene): unknown {
  return { path, level, headStart, rotations, camera, sky, variables, shotPlan };
}

function writersOf(name: string, { passes }: CompiledScene): CompiledPass[] {
  return passes.filter(({ pass }) => targetsOf(pass).includes(name));
}

/** All that decides a buffer's format and pixels. */
function recipeOf(name: string, compiled: CompiledScene): unknown {
  const { buffers, parameters } = compiled.scene;
  const buffer = buffers.find((each) => each.name === name);
  const filters = compiled.readersOf(name).map(({ filter }) => filter);
  return {
    buffer,
    hasMipmaps: filters.includes('mipmap'),
    mayBeHalved: buffer?.format.endsWith('32f') && filters.some((filter) => filter !== 'nearest'),
    writers: writersOf(name, compiled).map((writer) => {
      const { vertex, fragment } = writer.pass;
      return {
        ...writer.pass,
        // Its name and its lines' numbers change when something else moves.
        name: undefined,
        vertex: vertex.text,
        fragment: fragment.text,
        inputs: writer.reads.map(comparable),
        parameters: parameters.filter((parameter) => writer.uses(parameter.name)),
      };
    }),
  };
}

function comparable(input: Input): unknown {
  return input.source.kind === 'image' ? { ...input, source: input.source.key } : input;
}
