import { keyName, US_KEYS, type KeyEvent } from '../native/input-names.ts';

const NAMED_CODES = new Map(
  Object.entries({
    BackSpace: 8,
    Tab: 9,
    ISO_Left_Tab: 9,
    Return: 13,
    Shift: 16,
    Control: 17,
    Alt: 18,
    Pause: 19,
    Caps_Lock: 20,
    Escape: 27,
    space: 32,
    Prior: 33,
    Next: 34,
    End: 35,
    Home: 36,
    Left: 37,
    Up: 38,
    Right: 39,
    Down: 40,
    Insert: 45,
    Delete: 46,
    Super: 91,
    Multiply: 106,
    Add: 107,
    Subtract: 109,
    Decimal: 110,
    Divide: 111,
  }),
);
const PUNCTUATION_CODES = new Map([
  ...Array.from(';=,-./`', (key, index) => [key, 186 + index] as const),
  ...Array.from("[\\]'", (key, index) => [key, 219 + index] as const),
]);

/** The `keyCode` that a browser would give, which is what Shadertoy's keyboard is indexed by. */
export function browserKeyCode(event: KeyEvent): number | undefined {
  const name = keyName(event);
  if (/^KP_\d$/.test(event.keysym)) return 96 + Number(name);
  if (/^F([1-9]|1[0-2])$/.test(name)) return 111 + Number(name.slice(1));
  const named = NAMED_CODES.get(name.replace(/_[LR]$/, ''));
  // Shift changes the keysym of a digit or a mark, and not its code.
  const key = /^[a-z\d]$/.test(name) ? name : (US_KEYS.get(event.code) ?? '');
  return named ?? (/^[a-z\d]$/.test(key) ? key.toUpperCase().charCodeAt(0) : PUNCTUATION_CODES.get(key));
}
