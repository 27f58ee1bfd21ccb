import { keyName, type KeyEvent } from '../native/input-names.ts';
import type { Motion } from './text-edit.ts';

export type EditCommand =
  | { readonly type: 'insert'; readonly text: string }
  | { readonly type: 'move'; readonly motion: Motion; readonly extend: boolean }
  | { readonly type: 'erase'; readonly motion: Motion }
  | {
      readonly type:
        'select-all' | 'clear' | 'cut' | 'copy' | 'paste' | 'undo' | 'redo' | 'submit' | 'cancel';
    };

const WITH_CONTROL = new Map<string, EditCommand>([
  ['a', { type: 'select-all' }],
  ['c', { type: 'copy' }],
  ['Insert', { type: 'copy' }],
  ['x', { type: 'cut' }],
  ['v', { type: 'paste' }],
  ['u', { type: 'clear' }],
  ['w', { type: 'erase', motion: { by: 'word', direction: -1 } }],
  ['y', { type: 'redo' }],
]);

/** What a key press means in a text field, if anything. */
export function commandOf(event: KeyEvent): EditCommand | undefined {
  const { control, shift, alt, text } = event;
  const name = keyName(event);
  const by = control ? 'word' : 'grapheme';
  if (alt) return undefined;
  switch (name) {
    case 'Left':
    case 'Right':
      return { type: 'move', motion: { by, direction: name === 'Left' ? -1 : 1 }, extend: shift };
    case 'Home':
    case 'End':
      return { type: 'move', motion: { by: 'line', direction: name === 'Home' ? -1 : 1 }, extend: shift };
    case 'BackSpace':
      return { type: 'erase', motion: { by, direction: -1 } };
    case 'Delete':
      return shift && !control ? { type: 'cut' } : { type: 'erase', motion: { by, direction: 1 } };
    case 'Return':
      return { type: 'submit' };
    case 'Escape':
      return { type: 'cancel' };
    default:
      if (control) return name === 'z' ? { type: shift ? 'redo' : 'undo' } : WITH_CONTROL.get(name);
      if (name === 'Insert' && shift) return { type: 'paste' };
      return /^\P{Cc}+$/u.test(text) ? { type: 'insert', text } : undefined;
  }
}
