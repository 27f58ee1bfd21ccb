// What `reduce_motion = "auto"` follows. The desktop is asked after the first frame, so that frame goes by its last answer.
import { join } from 'node:path';
import { cacheHome, type Environment } from '../base/paths.ts';
import { readText, unlessUnreadable } from '../base/read-file.ts';
import { transfer } from '../base/user-files.ts';

const cacheFile = (env: Environment): string => join(cacheHome(env), 'saver/reduce-motion');
const FILE_LIMIT = 64;

/** The desktop's last answer. It is false if there has been none. */
export function cachedReducesMotion(env: Environment): boolean {
  return unlessUnreadable(() => readText(cacheFile(env), FILE_LIMIT))?.trim() === 'true';
}

/** Tells and caches each answer that differs from the one before, starting from `known`. It rejects if there is no bus. */
export async function followDesktopMotion(
  env: Environment,
  known: boolean,
  listener: (reducesMotion: boolean) => void,
): Promise<void> {
  const { watchReducedMotion } = await import('../desktop/reduced-motion.ts');
  await watchReducedMotion(env, (answer) => {
    if (answer === known) return;
    known = answer;
    // If this fails, the next start learns the answer a moment after its first frame.
    transfer('replaceState', cacheFile(env), `${answer}\n`).catch(() => undefined);
    listener(answer);
  });
}
