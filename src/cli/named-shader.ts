import { Failure, UsageFailure } from '../base/problem.ts';
import { collectionAdvice, unknownName } from '../base/suggest.ts';
import { choosableNames, type ShaderEntry, type ShaderLibrary } from '../shader/library.ts';

/** The shader that a word on the command line stands for. */
export function namedShader(shaders: ShaderLibrary, nameOrPath: string): ShaderEntry {
  const entry = shaders.find(nameOrPath);
  if (entry) return entry;
  if (nameOrPath.includes('/'))
    throw Failure.at(
      nameOrPath,
      undefined,
      `no such file${collectionAdvice(nameOrPath, choosableNames(shaders))}`,
    );
  throw new UsageFailure(unknownName('shader', nameOrPath, shaders.names(), 'see saver --list-shaders'));
}
