import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_KEYS } from '../../src/config/keys.ts';
import { KeyRule } from '../../src/display/key-rule.ts';

const ACTIONS = { Right: 'next', Left: 'previous', Up: 'previous_palette', space: 'hold', Delete: 'ban' };
const MEDIA = ['XF86AudioRaiseVolume', 'XF86AudioPlay', 'XF86AudioMicMute', 'XF86MonBrightnessUp'];
const SHORTCUTS = ['Super_L', 'Control_R', 'Alt_L'];
const MODIFIERS = [...SHORTCUTS, 'Shift_L', 'ISO_Level3_Shift'];
const UNBOUND = ['Escape', 'a', 'Return', 'Caps_Lock', 'XF86PowerOff', 'NoSymbol', '', 'constructor'];
const KEYS = [...Object.keys(ACTIONS), ...MEDIA, ...MODIFIERS, ...UNBOUND];

const key = (keysym: string, pressed = true, text = '') => ({
  ...{ type: 'key', seat: 1, code: KEYS.indexOf(keysym), control: false, alt: false },
  ...{ keysym, pressed, text },
});

const step = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(fc.constantFrom(...KEYS), fc.boolean()).map((each) => key(...each)) },
  fc.constantFrom({ type: 'keyboard-leave', seat: 1 }, { type: 'command' }),
);

/** Calls `check` with a rule that has been through a seeded run of presses, releases and commands. */
function afterAnyInput(check: (rule: KeyRule, steps) => void): void {
  const run = (steps): void => {
    const rule = new KeyRule();
    for (const each of steps) {
      if (each.type === 'command') rule.commandArrived();
      else rule.handle(each, DEFAULT_KEYS);
    }
    check(rule, steps);
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 30 }), run), { seed: 30, numRuns: 300 });
}

test('whatever came before, Escape and every unbound key dismiss, and no media key does', () => {
  afterAnyInput((rule) => {
    for (const keysym of UNBOUND) expect(rule.handle(key(keysym), DEFAULT_KEYS)).toBe('dismiss');
    for (const keysym of MEDIA) expect(rule.handle(key(keysym), DEFAULT_KEYS)).toBe('ignore');
  });
});

test('whatever came before, with no bindings every press dismisses and no release does', () => {
  afterAnyInput((rule) => {
    for (const keysym of KEYS) {
      expect(rule.handle(key(keysym), undefined)).toBe('dismiss');
      expect(rule.handle(key(keysym, false), undefined)).toBeUndefined();
    }
  });
});

test('a bound key steers, unless it is part of a shortcut such as Ctrl+Alt+Delete', () => {
  afterAnyInput((rule, steps) => {
    for (const keysym of SHORTCUTS) rule.handle(key(keysym, false), DEFAULT_KEYS);
    for (const [keysym, action] of Object.entries(ACTIONS))
      expect(rule.handle(key(keysym), DEFAULT_KEYS)).toBe(action);
    expect(rule.handle({ ...key('Delete'), control: true }, DEFAULT_KEYS)).toBe('dismiss');
    rule.handle(key(SHORTCUTS[steps.length % SHORTCUTS.length]), DEFAULT_KEYS);
    expect(rule.handle(key('Delete'), DEFAULT_KEYS)).toBe('dismiss');
  });
});

test('whatever came before, a modifier that comes to nothing is a way out once the keys are up', () => {
  afterAnyInput((rule, steps) => {
    const meaning = rule.handle(key(MODIFIERS[steps.length % MODIFIERS.length]), DEFAULT_KEYS);
    for (const keysym of MODIFIERS) rule.handle(key(keysym, false), DEFAULT_KEYS);
    expect(meaning === 'dismiss' || rule.isModifierTapped).toBe(true);
  });
});

test("a shortcut's command may arrive before its modifiers are released, or after", () => {
  for (const isEarly of [true, false]) {
    const rule = new KeyRule();
    for (const keysym of ['Super_L', 'Shift_L'])
      expect(rule.handle(key(keysym), DEFAULT_KEYS)).toBe('ignore');
    if (isEarly) rule.commandArrived();
    for (const keysym of ['Super_L', 'Shift_L']) rule.handle(key(keysym, false), DEFAULT_KEYS);
    expect(rule.isModifierTapped).toBe(!isEarly);
    rule.commandArrived();
    expect(rule.isModifierTapped).toBe(false);
  }
});

test('a second tap dismisses at once, and losing the keyboard counts as a release', () => {
  const rule = new KeyRule();
  rule.handle(key('Shift_L'), DEFAULT_KEYS);
  rule.handle({ type: 'keyboard-leave', seat: 1 }, DEFAULT_KEYS);
  expect(rule.handle(key('Shift_L'), DEFAULT_KEYS)).toBe('dismiss');
});

test.each([
  ['N', 'N', 'n'],
  ['question', '?', '?'],
  ['Cyrillic_zhe', 'ж', 'ж'],
  ['Next', '', 'Page_Down'],
  ['XF86AudioNext', '', 'XF86AudioNext'],
])('the key %s, which types "%s", can be bound as %s', (keysym, text, name) => {
  expect(new KeyRule().handle(key(keysym, true, text), { next: [name] })).toBe('next');
});
