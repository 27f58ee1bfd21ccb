import { openCollections } from '../base/collections.ts';
import { resolveUserPath } from '../base/paths.ts';
import { MEBIBYTE, readText, unlessUnreadable } from '../base/read-file.ts';
import type { LoadedSettings } from '../config/load.ts';
import { transitionFolders } from '../config/locations.ts';
import { isTransitionPath } from '../config/transition-choice.ts';
import type { ShaderEntry, ShaderLibrary } from '../shader/library.ts';
import { definesTransition, openTransitionLibrary } from '../shader/transitions/library.ts';

/** The user's own transitions, and the one that the config names by its path. */
export function ownTransitions({ settings, transitions }: LoadedSettings): ShaderEntry[] {
  const paths = new Set([...transitions.entries().map(({ path }) => path), ...settings.transition.files]);
  return [...paths].flatMap((path) => transitions.find(path) ?? []).filter(({ builtIn }) => !builtIn);
}

/** The transition that a word on the command line stands for, if it does not stand for a shader. */
export function namedTransition(
  word: string,
  shaders: ShaderLibrary,
  config?: string,
): ShaderEntry | undefined {
  const library = openTransitionLibrary(transitionFolders(process.env, config), openCollections(process.env));
  if (!isTransitionPath(word) || library.find(word)?.collection)
    return shaders.find(word) ? undefined : library.find(word);
  const path = resolveUserPath(word, '.', process.env);
  const text = unlessUnreadable(() => readText(path, MEBIBYTE)) ?? '';
  return definesTransition(text) || library.entries().some((entry) => entry.path === path)
    ? library.find(path)
    : undefined;
}
