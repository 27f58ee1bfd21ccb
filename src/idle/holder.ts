/** Something that holds the screensaver off. */
export interface Holder {
  /** `manual` is `saver idle --hold`, `dbus` is org.freedesktop.ScreenSaver, `gnome` is gnome-session, and `plasma` is PowerDevil. */
  readonly source: 'manual' | 'dbus' | 'logind' | 'omarchy' | 'gnome' | 'plasma' | 'lock';
  /** What it calls itself. */
  readonly name: string;
  /** Its process's name, or `''`. Steam calls itself "My SDL application". */
  readonly program: string;
  readonly reason: string;
}

/** Called with all the holders of one source, whenever they may have changed. */
export type HolderListener = (holders: readonly Holder[]) => void;

export const LOCK: Holder = { source: 'lock', name: 'the lock screen', program: '', reason: '' };

const LONGEST_TEXT = 200;

/** For a holder that another program describes. */
export const holderOf = (
  source: Holder['source'],
  name: string,
  program: string,
  reason: string,
): Holder => ({
  source,
  name: name.slice(0, LONGEST_TEXT),
  program,
  reason: reason.slice(0, LONGEST_TEXT),
});

/**
 * An entry of `ignore` matches any part of a name or a program. It must be the whole of a reason, since that may be a
 * film's title. The user's own holds always count, and so do GNOME's, since Mutter does not count during those.
 */
export function isIgnored({ source, name, program, reason }: Holder, ignore: readonly string[]): boolean {
  if (source !== 'dbus' && source !== 'logind' && source !== 'plasma') return false;
  const matches = (entry: string): boolean =>
    name.toLowerCase().includes(entry) ||
    program.toLowerCase().includes(entry) ||
    reason.toLowerCase() === entry;
  return ignore.some((entry) => matches(entry.toLowerCase()));
}
