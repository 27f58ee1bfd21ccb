import { basename } from 'node:path';
import type { Setting } from './setting.ts';

const TERMINAL_COLOURS = 16;
/** foot, caelestia, wayst and iTerm2's export for X. */
const NUMBERED = /^(?:regular|term|colou?r-?|ansi_)(\d|1[0-5])(?:_color)?$/;
/** Gogh counts from `color_01`. */
const NUMBERED_FROM_ONE = /^color_(0[1-9]|1[0-6])$/;

/** pywal's `colors` is a bare list. Under another name, it shows by its bright accents repeating the others. */
function isTerminalList(settings: readonly Setting[], file: string): boolean {
  if (settings.length !== TERMINAL_COLOURS || settings.some(({ keys }) => keys.length > 0)) return false;
  const repeats = settings.slice(1, 7).every(({ value }, index) => value === settings[index + 9]?.value);
  return repeats || basename(file) === 'colors';
}

function standardKeys(written: readonly string[], hasForeground: boolean): readonly string[] {
  // matugen and Konsole have the value one level below its name.
  const keys = written.length > 1 && written.at(-1) === 'color' ? written.slice(0, -1) : written;
  const [name = '', parent = ''] = keys.toReversed();
  const sections = keys.slice(0, -1);
  // matugen has the mode below the name too.
  if (sections.length > 0 && /^(dark|light|default|amoled)$/.test(name)) {
    return [name, ...standardKeys(sections, hasForeground)];
  }
  const isItem =
    /^\d+$/.test(name) &&
    (parent === 'ansi' || (hasForeground && /^(color|palette|colorpalette)$/.test(parent)));
  if (isItem) return [...sections, `color${name}`];
  const fromOne = NUMBERED_FROM_ONE.exec(name)?.[1];
  const number = fromOne === undefined ? NUMBERED.exec(name)?.[1] : Number(fromOne) - 1;
  return number === undefined ? keys : [...sections, `color${number}`];
}

/** Puts each setting's name last among its keys, and calls a terminal's numbered colours `color0` and up. */
export function withStandardKeys(settings: readonly Setting[], file: string): Setting[] {
  if (isTerminalList(settings, file))
    return settings.map((one, index) => ({ ...one, keys: [`color${index}`] }));
  const hasForeground = settings.some(({ keys }) => keys.at(-1)?.includes('foreground'));
  return settings.map((one) => ({ ...one, keys: standardKeys(one.keys, hasForeground) }));
}
