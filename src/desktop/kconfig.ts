// KDE's config files. They are INI, with nested groups, defaults from the system and settings that it can fix.
import type { Environment } from '../base/paths.ts';
import { textOf, xdgConfigFiles } from './config-files.ts';

export interface KconfigEntry {
  readonly value: string;
  readonly file: string;
  readonly line: number;
}

/** `[$i]` after a key, after a group or at the top of a file keeps later files from changing what it covers. */
const IMMUTABLE = '[$i]';
const ENTRY = /^([^#=[]+?)\s*(?:\[\$([a-z]+)\])?\s*(?:=\s*(.*))?$/;

/** One group's entries, from the system's files of that name and then the user's. `group` is as written: `[AC][Display]`. */
export function readKconfigGroup(name: string, group: string, env: Environment): Map<string, KconfigEntry> {
  const entries = new Map<string, KconfigEntry>();
  const fixedKeys = new Set<string>();
  for (const file of xdgConfigFiles(name, env).reverse()) {
    let isInGroup = false;
    let isLastFile = false;
    for (const [index, raw] of textOf(file).split('\n').entries()) {
      const text = raw.trim();
      if (text.startsWith('[')) {
        isInGroup = text === group || text === group + IMMUTABLE;
        isLastFile ||= text === IMMUTABLE || text === group + IMMUTABLE;
      }
      const [, key, flags = '', value] = (isInGroup && ENTRY.exec(text)) || [];
      if (key === undefined || fixedKeys.has(key)) continue;
      if (flags.includes('i')) fixedKeys.add(key);
      // `[$d]` deletes the entry, so that the program's own default counts.
      if (flags.includes('d')) entries.delete(key);
      else if (value !== undefined) entries.set(key, { value, file, line: index + 1 });
    }
    if (isLastFile) break;
  }
  return entries;
}
