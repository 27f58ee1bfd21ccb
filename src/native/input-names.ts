// Names for the keys and buttons in the addon's events.
import type { InputEvent } from './wayland-types.ts';

/** The kernel's code. */
export const LEFT_BUTTON = 0x110;

export type KeyEvent = Extract<InputEvent, { type: 'key' }>;

/** What the kernel's key codes mean on a US keyboard, a row at a time from each row's first code. */
const US_ROWS = { 2: '1234567890-=', 16: 'qwertyuiop[]', 30: "asdfghjkl;'`", 43: '\\zxcvbnm,./' };
export const US_KEYS = new Map(
  Object.entries(US_ROWS).flatMap(([first, row]) =>
    Array.from(row, (key, index) => [Number(first) + index, key] as const),
  ),
);

/**
 * A key's keysym, with letters in lower case and the keypad's keys named as the main keys that they duplicate. A layout with no
 * Latin letters, such as Russian, gets those of the same places on a US keyboard.
 */
export function keyName({ keysym, code }: KeyEvent): string {
  const isForeign =
    /^(Cyrillic|Ukrainian|Greek|hebrew|Arabic|Thai|Armenian|Georgian|kana|Hangul)_|^U0[3-9A-F]\w\w$/.test(
      keysym,
    );
  if (isForeign) return US_KEYS.get(code) ?? keysym;
  const name = keysym.replace(/^KP_/, '');
  return name.length === 1 ? name.toLowerCase() : name === 'Enter' ? 'Return' : name;
}
