// saver's own command: how to write it in another program's config, and how to know it there.
import { existsSync, realpathSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import { launcher } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { findProgram } from '../desktop/processes.ts';
import type { Invocation } from '../desktop/shell-command.ts';

/** What every session has. A terminal often has more, such as nvm's folder. */
const SESSION_PATH = '/usr/local/bin:/usr/bin:/run/current-system/sw/bin';
/** Each means something in one of the languages that the command is written in, with no escape that all of them share. */
const UNSAFE = /["'`\\$#%;{}\p{Cc}]/u;
const NOT_THE_SCREENSAVER =
  /^(idle|--(quit|next|previous|pause|resume|status|reset|photo|wallpaper|preview))$/;

/** Where this PATH has `saver`, if that is this very copy. */
function linkOn(path: string | undefined): string | undefined {
  const found = findProgram('saver', path);
  return found && realpathSync(found) === realpathSync(launcher) ? found : undefined;
}

/** `saver` where any session finds this very copy by that name. Otherwise Node and the launcher, in full. */
export function saverWords(path = SESSION_PATH): string[] {
  if (linkOn(path) && findProgram('node', path)) return ['saver'];
  // A path in Nix's store is deleted after an upgrade, while a profile's link follows it.
  const link = launcher.includes('/nix/store/') ? linkOn(process.env.PATH) : undefined;
  const words = link ? [link] : [process.execPath, launcher];
  const unsafe = words.find((word) => UNSAFE.test(word));
  if (unsafe === undefined) return words;
  throw new Failure(
    `the path ${unsafe} has a ${UNSAFE.exec(unsafe)?.[0] ?? ''}, which a config cannot hold; install it in another folder`,
  );
}

export const isSaver = ({ program }: Invocation): boolean => program === 'saver' || program === 'saver.cjs';

export function startsScreensaver(invocation: Invocation): boolean {
  const { program, args } = invocation;
  if (program === 'swaylock-plugin') return args.some((word) => /\bsaver\b/.test(word));
  return isSaver(invocation) && !args.some((word) => NOT_THE_SCREENSAVER.test(word));
}

export const quitsScreensaver = (invocation: Invocation): boolean =>
  isSaver(invocation) &&
  invocation.args.includes('--quit') &&
  !invocation.args.some((word) => word === 'idle' || word === '--wallpaper');

export const startsIdleDaemon = (invocation: Invocation): boolean =>
  isSaver(invocation) &&
  invocation.args.includes('idle') &&
  !invocation.args.some((word) => /^--(hold|release|toggle|quit)$/.test(word));

export interface StalePath {
  readonly file: string;
  readonly path: string;
  readonly replacement: string;
}

/** The paths to Node and saver in a command that lead nowhere, as after an upgrade with nvm. */
export function stalePaths({ words, args }: Invocation, file: string): StalePath[] {
  return words.slice(0, words.length - args.length).flatMap((path) => {
    const replacement = { node: process.execPath, 'saver.cjs': launcher }[basename(path)];
    return replacement && isAbsolute(path) && !existsSync(path) ? { file, path, replacement } : [];
  });
}
