import fc from 'fast-check';
import { expect, test } from 'vitest';
import { browserKeyCode } from '../../src/inputs/key-codes.ts';
import { FrameMeter } from '../../src/preview/frame-meter.ts';
import { respond } from '../../src/preview/key-bindings.ts';
import { layoutOf, pickerRows, visibleShaders } from '../../src/preview/layout.ts';
import { withPlaylists } from '../../src/preview/picker-contents.ts';
import { choose, resize, setFilter, setPicker, setScale, step } from '../../src/preview/state-changes.ts';
import { listed, type Action, type State } from '../../src/preview/state.ts';
import { controlsOf, key, stateAfter } from './models.ts';

/** The State after these keys, and the commands that they gave. No text field takes any of them. */
function typed(state: State, ...keys: string[]): State & { commands: Action[] } {
  const commands: Action[] = [];
  for (const chord of keys) {
    for (const action of respond(key(chord), { state, controls: controlsOf(state), readsKeys: false })
      .actions) {
      if (typeof action === 'function') state = action(state);
      else commands.push(action);
    }
  }
  return { ...state, commands };
}

const many = setPicker('shader', {
  names: Array.from({ length: 60 }, (_, index) => `s${index}`),
  chosen: 's0',
});

test('a filter matches every word, in any case, and is never a pattern', () => {
  const matches = (filter: string) => listed(stateAfter(setFilter('shader', filter)), 'shader');
  expect(matches('RE')).toEqual(['a-red', 'b-green']);
  expect(matches('re b')).toEqual(['b-green']);
  expect(matches('.*')).toEqual([]);
});

test('steps go round the ends of the list, and an empty list leaves the choice alone', () => {
  expect(stateAfter(step('shader', -1)).shader.chosen).toBe('f-toy');
  expect(stateAfter(step('palette', -1)).palette.chosen).toBe('album');
  expect(stateAfter(setFilter('shader', 'none'), step('shader', 1)).shader.chosen).toBe('a-red');
});

test('the choice stays wholly in sight through any keys and sizes', () => {
  const keys = fc.array(fc.constantFrom('Up', 'Down', 'Prior', 'Next', 'Home', 'End'), { maxLength: 8 });
  fc.assert(
    fc.property(fc.integer({ min: 320, max: 1400 }), keys, (height, pressed) => {
      const state = typed(
        stateAfter(many, choose('shader', 's30'), resize({ width: 800, height })),
        ...pressed,
      );
      const { list } = layoutOf(state);
      const { area } = pickerRows(state, 'shader').rows.find(({ item }) => item === state.shader.chosen)!;
      expect(area.y).toBeGreaterThanOrEqual(list.y);
      expect(area.y + area.height).toBeLessThanOrEqual(list.y + list.height);
      expect(visibleShaders(state)[0]).toBe(state.shader.chosen);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('speed and zoom stay between 0.1 and 3, and 0 resets both', () => {
  const state = stateAfter(setScale('speed', 99), setScale('zoom', -1));
  expect(typed(state, 'bracketright', 'minus')).toMatchObject({ speed: 3, zoom: 0.1 });
  expect(typed(state, 'bracketleft', 'plus')).toMatchObject({ speed: 2.9, zoom: 0.2 });
  expect(typed(state, '0')).toMatchObject({ speed: 1, zoom: 1 });
});

test('Esc closes the innermost thing first, and quits last', () => {
  const open = typed(stateAfter(setFilter('shader', 'r')), 'question');
  expect(typed(open, 'Escape')).toMatchObject({ showsHelp: false, shader: { filter: 'r' }, commands: [] });
  expect(typed(open, 'Escape', 'Escape')).toMatchObject({ shader: { filter: '' }, commands: [] });
  expect(typed(open, 'Escape', 'Escape', 'Escape').commands).toEqual(['quit']);
});

test('capitals count as their letters, and Ctrl+Q quits even while the shader has the keys', () => {
  expect(typed(stateAfter(), 'R', 'T', 'S', 'Q').commands).toEqual([
    'reload',
    'restart',
    'screenshot',
    'quit',
  ]);
  const given = { ...stateAfter(), shaderHasKeys: true };
  expect(typed(given, 'q').commands).toEqual([]);
  expect(typed(given, 'C-q').commands).toEqual(['quit']);
});

test('opening the menu brings the playlist in force up to date', () => {
  const calm = { name: 'calm', origin: 'built-in', members: ['a-red', 'f-toy'] } as const;
  const everything = { name: 'default', origin: 'built-in', members: [] } as const;
  const old = setPicker('shader', { playlist: { name: 'calm', members: ['a-red'] } });
  const state = stateAfter(old, withPlaylists('shader', [everything, calm]));
  expect(state.shader.playlists).toEqual([calm]);
  expect(listed(state, 'shader')).toEqual(['a-red', 'f-toy']);
});

test.each([
  ['a', 16, 65],
  ['Left', 105, 37],
  ['space', 57, 32],
  ['exclam', 2, 49],
  ['Shift_R', 54, 16],
  ['KP_7', 71, 103],
  ['F2', 60, 113],
  ['Cyrillic_tse', 17, 87],
  ['XF86AudioMute', 113, undefined],
])('%s, on key %i, has the key code that a browser gives it', (keysym, code, expected) => {
  expect(browserKeyCode({ ...key(keysym), code })).toBe(expected);
});

test('the meter averages over half a second, and has no rate while paused', () => {
  const meter = new FrameMeter();
  for (let frame = 0; frame <= 10; frame++) meter.record(frame / 20, frame % 2 === 0 ? 2 : 4);
  expect(meter).toMatchObject({ fps: 20, cost: 3 });
  meter.pause();
  expect(meter).toMatchObject({ fps: undefined, cost: 3 });
});
