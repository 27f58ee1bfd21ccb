import { Failure, UsageFailure } from '../base/problem.ts';
import { unknownName } from '../base/suggest.ts';
import type { ShaderEntry, ShaderLibrary } from '../shader/library.ts';

/** The shader that a word on the command line stands for. */
export function namedShader(shaders: ShaderLibrary, nameOrPath: string): ShaderEntry {
  const entry = shaders.find(nameOrPath);
  if (entry) return entry;
  if (nameOrPath.includes('/')) throw Failure.at(nameOrPath, undefined, 'no such file');
  throw new UsageFailure(unknownName('shader', nameOrPath, shaders.names(), 'see saver --list-shaders'));
}
