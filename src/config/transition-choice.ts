import { resolveUserPath, type Environment } from '../base/paths.ts';
import { unknownName } from '../base/suggest.ts';
import {
  FALLBACK_TRANSITION,
  isTransitionFile,
  type TransitionLibrary,
} from '../shader/transitions/library.ts';
import type { NameContext } from './name-resolver.ts';
import { AUTO, DISSOLVE, RANDOM, type Config } from './schema.ts';
import type { TransitionChoice } from './settings.ts';

/** What `auto` stands for. Any other transition has more to show than the dissolve. */
const SECONDS = { dissolve: 2, other: 4 };

/** A name that leads to nothing is reported, and gives the dissolve. */
export function chooseTransition(
  { transition, transition_duration }: Pick<Config['general'], 'transition' | 'transition_duration'>,
  library: TransitionLibrary,
  context: NameContext,
  env: Environment,
): TransitionChoice {
  const chosen = filesFor(transition, library, context, env);
  const isDissolve = chosen.every((file) => file === FALLBACK_TRANSITION);
  const seconds =
    transition_duration === AUTO ? SECONDS[isDissolve ? 'dissolve' : 'other'] : transition_duration;
  return { files: isDissolve ? [FALLBACK_TRANSITION] : chosen, seconds, isDissolve };
}

export const isTransitionPath = (written: string): boolean =>
  written.includes('/') || isTransitionFile(written);

function filesFor(
  written: string,
  library: TransitionLibrary,
  context: NameContext,
  env: Environment,
): string[] {
  // The usual case reads no folder.
  if (written.toLowerCase() === DISSOLVE) return [];
  if (written.toLowerCase() === RANDOM)
    return library.entries().flatMap(({ path }) => (path === FALLBACK_TRANSITION ? [] : path));
  const path =
    isTransitionPath(written) && !library.find(written)?.collection
      ? resolveUserPath(written, context.folder, env)
      : undefined;
  const found = library.find(path ?? written);
  if (found) return [found.path];
  const message = path
    ? `there is no transition file at ${path}`
    : unknownName('transition', written, [...library.names(), RANDOM], 'see saver --list-transitions');
  context.report(['general', 'transition'], message, 'error');
  // A file that is missing now is still the choice, so that it is taken up once it is written.
  return path ? [path] : [];
}
