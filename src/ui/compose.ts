// Dead keys and Compose: sequences of keys that type one character.
import type { ComposeTable } from '../native/wayland-types.ts';

export type ComposeStep =
  /** The key is no part of a sequence, and does what it always does. */
  | { readonly type: 'unrelated' }
  /** `sequence` is the keysyms so far. */
  | { readonly type: 'waiting'; readonly sequence: readonly string[] }
  | { readonly type: 'composed'; readonly text: string }
  /** No sequence goes on with this key. `text` is the accents that were waiting, by themselves. */
  | { readonly type: 'broken'; readonly text: string };

export const startsSequence = (keysym: string): boolean => /^(dead_|Multi_key$)/.test(keysym);

export function composeStep(table: ComposeTable, sequence: readonly string[], keysym: string): ComposeStep {
  const longer = [...sequence, keysym];
  const { status, text } = table.lookUp(longer);
  if (status === 'composed') return { type: 'composed', text };
  if (status === 'composing') return { type: 'waiting', sequence: longer };
  if (sequence.length === 0) return { type: 'unrelated' };
  if (status === 'ignored') return { type: 'waiting', sequence };
  return { type: 'broken', text: accentsOf(table, sequence) };
}

/** A dead key and then the space bar types the accent alone. */
export function accentsOf(table: ComposeTable, sequence: readonly string[]): string {
  return sequence.map((keysym) => table.lookUp([keysym, 'space']).text).join('');
}
