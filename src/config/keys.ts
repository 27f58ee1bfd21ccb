// The keys that steer the screensaver, as `[behavior.keys]` names them.
import { nearest } from '../base/suggest.ts';

const DEFAULTS = {
  next: ['Right'],
  previous: ['Left'],
  next_shader: [],
  previous_shader: [],
  next_palette: ['Down'],
  previous_palette: ['Up'],
  hold: ['Space'],
  ban: ['Delete'],
  undo: ['BackSpace'],
};

export type KeyAction = keyof typeof DEFAULTS;
export type KeyBindings = Readonly<Record<KeyAction, readonly string[]>>;
export const DEFAULT_KEYS: KeyBindings = DEFAULTS;
export const KEY_ACTIONS = Object.keys(DEFAULT_KEYS) as KeyAction[];

/** XKB's names, for the keys that type no visible character. Escape and the modifiers cannot be bound. */
const NAMED_KEYS = [
  ...['Left', 'Right', 'Up', 'Down', 'Home', 'End', 'Page_Up', 'Page_Down', 'Insert', 'Delete'],
  ...['Space', 'Return', 'Tab', 'BackSpace', 'Pause', 'Menu'],
  ...Array.from({ length: 12 }, (_, index) => `F${index + 1}`),
  ...['XF86AudioNext', 'XF86AudioPrev', 'XF86AudioPlay', 'XF86Forward', 'XF86Back'],
];

/** Those for which a key's event has another name. */
const KEYSYMS = new Map(Object.entries({ Page_Up: 'Prior', Page_Down: 'Next', Space: 'space' }));
const ALIASES = new Map(Object.entries({ enter: 'Return', del: 'Delete', ' ': 'Space' }));

const isCharacter = (text: string): boolean => /^[^\p{C}\p{Z}]$/u.test(text);
const simplified = (name: string): string => name.toLowerCase().replace(/(?<=.)[-_ ]/g, '');

/** The one spelling of a key that can be bound: its name, or the character that it types, in lower case. */
export function keyNamed(written: string): string | undefined {
  const name = simplified(written.normalize());
  if (isCharacter(name)) return name;
  return ALIASES.get(name) ?? NAMED_KEYS.find((key) => [key, keysymOf(key)].map(simplified).includes(name));
}

/** What a key's event has for it: the keysym, or for a character, the text. */
export const keysymOf = (key: string): string => KEYSYMS.get(key) ?? key;

/** What to write in place of a name that `keyNamed` does not know. It follows "must be". */
export function expectedKey(written: string): string {
  if (/^esc(ape)?$/i.test(written)) return 'another key, since Escape always dismisses saver';
  if (/.\+./.test(written)) return 'a key with no modifier';
  return `one character or a key's name, such as "${nearest(written, NAMED_KEYS) ?? 'Page_Down'}"`;
}

/** A key that two actions have, and those actions. */
export function sharedKey(bindings: KeyBindings): { key: string; actions: KeyAction[] } | undefined {
  return Object.values(bindings)
    .flat()
    .map((key) => ({ key, actions: KEY_ACTIONS.filter((action) => bindings[action].includes(key)) }))
    .find(({ actions }) => actions.length > 1);
}
