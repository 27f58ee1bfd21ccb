import { isAbsolute } from 'node:path';
import { AUTO } from '../config/schema.ts';
import type { Choice } from '../config/settings.ts';
import { THEME } from '../palette/library.ts';
import { setPicker } from './changes.ts';
import { newPicker, type Change, type Kind, type Picker } from './state.ts';

/** A library does not list these, so they are kept at the top for as long as the window is open. */
const isUnlisted = (name: string): boolean => isAbsolute(name) || name === THEME;

/** A picker that opens on what the config and the flags choose. `playlist` is the one that the flags name. */
export function openingPicker(
  kind: Kind,
  names: readonly string[],
  choice: Choice,
  playlist?: string,
): Picker {
  const { mode, names: members } = choice;
  const index = mode === 'random' ? Math.floor(Math.random() * members.length) : 0;
  // A cycle of palettes has no one colouring, so the shader's own is the best start.
  const isCycle = kind === 'palette' && mode !== 'fixed' && mode !== 'random';
  const chosen = isCycle ? AUTO : (members[index] ?? names[0] ?? '');
  const group = playlist !== undefined && mode !== 'fixed' ? { name: playlist, members } : undefined;
  return newPicker([...new Set([...members.filter(isUnlisted), ...names])], chosen, group);
}

export const relisted =
  (kind: Kind, names: readonly string[]): Change =>
  (state) =>
    setPicker(kind, { names: [...new Set([...state[kind].names.filter(isUnlisted), ...names])] })(state);
