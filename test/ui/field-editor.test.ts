import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { right } from '../../src/ui/geometry.ts';
import { selectedText } from '../../src/ui/text-edit.ts';
import { textWidth } from '../../src/ui/text-layout.ts';
import { COLOUR, FONT } from '../../src/ui/theme.ts';
import { parseHexColour, parseNumber } from '../../src/ui/value-boxes.ts';
import { AWKWARD_TEXT, Form } from './form.ts';

const textsOf = (form: Form): string[] => form.draw().shapes.flatMap(({ stencil }) => stencil?.text ?? []);
const selected = (form: Form): string => selectedText(form.state.edit!);
/** In the first field, just after this text. */
const after = (text: string): number => 10 + textWidth(text, FONT.body);

test.each([
  ['x', 'x'],
  ['End x Home y', 'yone twox'],
  ['End C-S-Left x', 'one x'],
  ['Home Delete C-Delete', ' two'],
  ['End C-w KP_Left BackSpace', 'on '],
  ['End C-u', ''],
  ['End a b Left c C-z', 'one twoab'],
  ['End a b Left c C-z C-z C-S-z', 'one twoab'],
  ['dead_acute e dead_circumflex o dead_diaeresis Shift_L O', 'éôÖ'],
  ['Multi_key o ISO_Level3_Shift quotedbl Multi_key s s', 'öß'],
  ['dead_acute space dead_grave q', "'`q"],
  ['End dead_acute Escape e dead_acute BackSpace e', 'one twoee'],
])('in a field that holds "one two", %s gives "%s"', (keys, name) => {
  expect(new Form({ name: 'one two' }).type(keys).state).toMatchObject({ name, focus: 'name' });
});

test('an accent shows while it waits, and one typed outside a field is not kept', () => {
  const form = new Form().type('a dead_circumflex');
  expect([form.state.name, textsOf(form)[0]]).toEqual(['a', 'a^']);
  form.type('Tab').state = { ...form.state, focus: undefined };
  expect(form.key('dead_acute')).toBe(false);
  expect(form.drag(10, 100).type('e').state.name).toBe('a^e');
});

test('with no compose table letters are typed, and a dead key says why it does nothing', () => {
  const form = new Form();
  form.composeTable = () => {
    throw new Error('no table');
  };
  expect(form.type('a dead_acute e')).toMatchObject({ state: { name: 'ae' }, warnings: ['no table'] });
});

test('keys that do not edit go to the caller, and so does Ctrl+Z with nothing to undo', () => {
  const form = new Form();
  expect(['Tab', 'Down', 'C-q', 'C-z', 'F1'].filter((key) => form.key(key))).toEqual([]);
});

test('a held key repeats at the rate that the compositor gave, until it is released', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const form = new Form();
  form.editor.receive({ type: 'key-repeat', seat: 0, rate: 10, delay: 300 });
  form.key('a');
  vi.advanceTimersByTime(550);
  form.key('a', false);
  expect([form.state.name, vi.getTimerCount()]).toEqual(['aaaa', 0]);
});

test('a click puts the caret, a drag and Shift select, and more clicks take a word and then all', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const form = new Form({ name: 'one two six', focus: undefined });
  expect(form.drag(10, after('on') + 1).state).toMatchObject({
    focus: 'name',
    edit: { anchor: 2, caret: 2 },
  });
  form.key('Shift_L');
  expect(selected(form.drag(10, after('one two')))).toBe('e two');
  form.key('Shift_L', false);
  expect(selected(form.drag(10, after('one '), 500))).toBe('two six');
  expect(selected(form.drag(10, after('one tw')).drag(10, after('one tw')))).toBe('two');
  expect(selected(form.drag(10, after('one tw')))).toBe('one two six');
});

test('what is cut can be pasted, and keys that follow a paste wait for it', async () => {
  const form = new Form({ name: 'one two' }).type('End C-S-Left C-x Home C-v ! S-Insert');
  await setImmediate();
  expect(form.state.name).toBe('two!twoone ');
});

test('a paste that fails, is too long or comes too late says so', async () => {
  const form = new Form();
  form.readClipboard = () => Promise.reject(new Error('it is empty'));
  form.type('C-v a');
  await setImmediate();
  form.readClipboard = () => Promise.resolve('x'.repeat(60000));
  form.type('C-v');
  await setImmediate();
  form.type('C-v BackSpace Tab');
  await setImmediate();
  expect(form.state.name).toBe(`a${'x'.repeat(38)}`);
  expect(form.warnings).toEqual([
    'Not pasted: it is empty',
    'This field holds at most 40 characters',
    'Not pasted: the field was left before the clipboard answered',
  ]);
});

test('a number is written by Enter, by Tab, by a click elsewhere and before a shortcut, but not by Escape', () => {
  const typed = () => new Form({ focus: 'count' }).type('2 , 5');
  expect(typed().state.count).toBe(30);
  const left = [typed().type('Return'), typed().type('Tab'), typed().drag(200, 0), typed().type('C-s')];
  expect(left.map(({ state }) => state.count)).toEqual([2.5, 2.5, 2.5, 2.5]);
  expect(typed().type('Escape').state).toMatchObject({ count: 30, focus: undefined, edit: undefined });
});

test('a number is written once, even if writing it leaves the field', () => {
  const form = new Form({ focus: 'count' });
  const written: number[] = [];
  form.onChange = ({ count }) => {
    if (count === undefined) return;
    written.push(count);
    form.editor.leave();
  };
  form.type('7 Return');
  expect(written).toEqual([7]);
});

test('a number out of range is marked over all else with the rule, and is never written', () => {
  const rule = 'Type a number from 1 to 500, with up to 1 decimal';
  const form = new Form({ focus: 'count' }).type('5 0 1 Return');
  expect(form.state).toMatchObject({ count: 30, edit: { text: '501' } });
  expect(form.draw().shapes.some(({ border, colour }) => border && colour === COLOUR.error)).toBe(true);
  expect(textsOf(form).join(' ').endsWith(rule)).toBe(true);
  expect(form.type('Tab')).toMatchObject({ state: { count: 30 }, warnings: [`Not changed. ${rule}`] });
});

test('a colour is written in its long form', () => {
  expect(new Form({ focus: 'colour' }).type('F 8 0 Return').state.colour).toBe('#ff8800');
  expect([' #A1b2C3 ', '#12', '#ggg', '#12345678'].map(parseHexColour)).toEqual(['#a1b2c3', ...Array(3)]);
});

test('numbers are read as people type them, and nothing else is taken for one', () => {
  const read = (text: string) => parseNumber(text, { least: -5, most: 2000, decimals: 2 });
  expect([' 1,5 ', '.25', '+3.', '−2', '-0', '１２'].map(read)).toEqual([1.5, 0.25, 3, -2, 0, 12]);
  const refused = ['', '.', '-', '1,000', '1.2.3', '1e3', '0x10', '1 2', '2001', '-6', 'NaN'];
  expect(refused.filter((text) => read(text) !== undefined)).toEqual([]);
});

test('a character that the faces lack is drawn by itself, in its own place', () => {
  const form = new Form({ name: 'a海辺😀b' });
  expect(textsOf(form).slice(0, 5)).toEqual(['a', '海', '辺', '😀', 'b']);
});

test('whatever is typed, pasted and clicked, the caret is in sight and the owner has the text', async () => {
  const keys = 'W dead_acute Left S-Right C-Left Home S-End BackSpace Delete C-x C-z C-y Multi_key'.split(
    ' ',
  );
  const step = fc.oneof(
    fc.record({ key: fc.constantFrom(...keys) }),
    fc.record({ paste: AWKWARD_TEXT }),
    fc.record({ drag: fc.tuple(fc.integer({ min: 0, max: 119 }), fc.integer({ min: -200, max: 400 })) }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async (steps) => {
      const form = new Form({ name: 'a name that is too long to fit' }).type('End');
      for (const { key, paste, drag } of steps) {
        form.copied = paste ?? form.copied;
        if (drag) form.drag(10, ...drag);
        else form.type(key ?? 'C-v');
        await setImmediate();
        const caret = form.draw().shapes.find(({ colour }) => colour === COLOUR.white)!;
        expect(caret.area.x).toBeGreaterThanOrEqual(caret.clip.x);
        expect(right(caret.area)).toBeLessThanOrEqual(right(caret.clip));
        expect(form.state.name).toBe(form.state.edit?.text ?? form.state.name);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});
