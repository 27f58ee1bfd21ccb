import { stderrLog } from '../base/log.ts';

/** Besides those that every command uses, there are the old names of two flags, which set the new ones too. */
const NEVER_REPORTED = ['verbose', 'wallpaper', 'shaderInterval', 'paletteInterval'];

/**
 * For a command to a running saver: names the flags that are given and not among `used`. It is only a warning, so that a
 * stray flag cannot keep `--quit` from giving the desktop back.
 */
export function warnOfUnusedFlags(flags: object, reason: string, used: readonly string[]): void {
  const unused = Object.entries(flags)
    .filter(([key, value]) => value !== undefined && !used.includes(key) && !NEVER_REPORTED.includes(key))
    .map(([key, value]) => `--${value === false ? 'no-' : ''}${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`);
  if (unused.length > 0)
    stderrLog(false).warn(`${unused.join(', ')} ${unused.length > 1 ? 'have' : 'has'} no effect ${reason}`);
}
