import { expect, test } from 'vitest';
import { DEFAULT_KEYS } from '../../src/config/keys.ts';
import { dismissalsOf } from '../../src/config/schema.ts';
import { loadConfig } from '../support/settings.ts';

test('a key is a character or a name, in any spelling, and an empty list unbinds it', () => {
  const { behavior, messages } = loadConfig(
    '[behavior.keys]\nnext = ["N", "page down", "-"]\nhold = "enter"\nprevious = " "\nban = []',
  );
  expect(messages).toEqual([]);
  const keys = { next: ['n', 'Page_Down', '-'], hold: ['Return'], previous: ['Space'], ban: [] };
  expect(behavior.keys).toEqual({ ...DEFAULT_KEYS, ...keys });
});

test.each([
  ['next = "Rigth"', `one character or a key's name, such as "Right", not "Rigth"`],
  ['next = ["n", ""]', "one character or a key's name"],
  ['hold = "Escape"', 'since Escape always dismisses saver'],
  ['hold = "Ctrl+p"', 'a key with no modifier'],
  ['hold = "Super_L"', "one character or a key's name"],
  ['hold = 5', 'must be a list'],
  ['hold = "right"', '"Right" is both next and hold'],
  ['nxt = "n"', 'unknown key "nxt"; did you mean "next"?'],
])('%s is an error, and the usual keys apply', (line, message) => {
  const { behavior, messages } = loadConfig(`[behavior]\ncontrols = true\n[behavior.keys]\n${line}`);
  expect(messages).toEqual([expect.stringContaining(message)]);
  expect(behavior).toMatchObject({ controls: true, keys: DEFAULT_KEYS });
});

test('with controls, a key dismisses whatever dismiss_on says, and a warning says so', () => {
  const { behavior, messages } = loadConfig('[behavior]\ncontrols = true\ndismiss_on = "touch"');
  expect(dismissalsOf(behavior)).toEqual(['touch', 'key']);
  expect(messages).toEqual([expect.stringContaining('a key that does not steer saver dismisses it')]);
});

test('controls without the keyboard get a warning', () => {
  const { messages } = loadConfig('[behavior]\ncontrols = true\nexclusive_keyboard = false');
  expect(messages).toEqual([expect.stringContaining('so none steers it')]);
});
