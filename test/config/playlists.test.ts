import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadConfig } from '../support/settings.ts';

const ALL = ['mandelbrot', 'julia', 'plasma', 'tunnel'];

function cycleOf(config: string, flags = { playlist: 'a' }) {
  const { choices, messages } = loadConfig(config, flags);
  return { names: choices.shader.names, messages };
}

test.each([
  ['one defined later', 'a.shaders = ["B", "julia"]\nb.shaders = ["tunnel", "julia"]', ['tunnel', 'julia']],
  ['a tag', 'a.shaders = ["calm", "tunnel"]', ['plasma', 'tunnel']],
  ['an undefined default', 'a.shaders = ["default", "meter"]', [...ALL, 'meter']],
  ['a shader that is also a playlist', 'a.shaders = ["julia"]\njulia.shaders = ["plasma"]', ['julia']],
  ['one that hides a tag', 'a.shaders = "calm"\ncalm.shaders = ["calm", "julia"]', ['plasma', 'julia']],
  ['only what to exclude', 'a.exclude = "Wormhole"', ALL.slice(0, 3)],
  [
    'a tag to exclude',
    'a.shaders = ["all", "meter"]\na.exclude = ["fractal"]',
    ['plasma', 'tunnel', 'meter'],
  ],
  [
    'one that excludes',
    'a.shaders = ["b", "tunnel"]\nb.exclude = ["fractal", "tunnel"]',
    ['plasma', 'tunnel'],
  ],
])('a playlist can name %s', (_, lines, names) => {
  expect(cycleOf(`[playlists]\n${lines}`)).toEqual({ names, messages: [] });
});

test('a list of palettes can name a playlist too', () => {
  const text = 'playlists.a.palettes = ["cold", "ember"]\npalette_playlists.cold.palettes = ["frost"]';
  expect(loadConfig(text, { playlist: 'a' }).choices.palette.names).toEqual(['frost', 'ember']);
});

test('a playlist that leads back to itself is skipped there, and a slip suggests a playlist', () => {
  expect(cycleOf('[playlists]\na.shaders = ["b", "julia"]\nb.shaders = ["a", "plasma", "fractl"]')).toEqual({
    names: ['plasma', 'julia'],
    messages: [
      '3: warning: a playlist cannot name itself (a > b > a), so "a" is skipped here',
      '3: warning: unknown shader "fractl"; did you mean "fractal"?',
    ],
  });
});

test('playlists that double at each of many levels load at once, up to a limit on their depth', () => {
  const levels = Array.from({ length: 40 }, (_, n) => `p${n}.shaders = ["p${n + 1}", "p${n + 1}", "julia"]`);
  const { names, messages } = cycleOf(`[playlists]\n${levels.join('\n')}\np40.shaders = "plasma"`, {
    playlist: 'p0',
  });
  expect(names).toEqual(['julia']);
  expect(messages[0]).toMatch(/^33: warning: playlists may be nested only 32 deep/);
});

test('the general exclude applies to every cycle, and not to a shader that is named', () => {
  const text = 'general.exclude = ["julia"]\nplaylists.a.shaders = ["julia", "tunnel"]';
  const rest = ALL.filter((name) => name !== 'julia');
  const flags = [{ shader: 'cycle' }, { shader: 'random' }, { playlist: 'all' }, { playlist: 'a' }];
  expect(flags.map((each) => cycleOf(text, each).names)).toEqual([rest, rest, rest, ['tunnel']]);
  expect(cycleOf(text, { playlist: 'fractal' }).names).toEqual(['mandelbrot']);
  expect(cycleOf(text, { shader: 'julia' }).names).toEqual(['julia']);
  expect(loadConfig(text).writtenExclude()).toEqual({ path: ['general', 'exclude'], items: [['julia']] });
});

test('a cycle that exclude would empty ignores it', () => {
  const warned = {
    names: ALL,
    messages: ['1: warning: exclude would leave no shader to show, so it is ignored'],
  };
  expect(cycleOf('general.exclude = "all"', { shader: 'cycle' })).toEqual(warned);
  expect(cycleOf('playlists.a.exclude = "all"')).toEqual(warned);
  expect(cycleOf('general.exclude = "calm"', { playlist: 'calm' }).names).toEqual(['plasma']);
});

test('however playlists name and exclude each other, each has shaders, once each', () => {
  const list = fc.array(fc.constantFrom('a', 'b', 'c', 'all', 'calm', 'default', ...ALL), { maxLength: 3 });
  const check = (lists: string[][]) => {
    const lines = lists.map(
      (items, n) => `${'abc'[n % 3]}.${n < 3 ? 'shaders' : 'exclude'} = ${JSON.stringify(items)}`,
    );
    for (const { members } of loadConfig(`[playlists]\n${lines.join('\n')}`).playlists('shader')) {
      expect(members).not.toEqual([]);
      expect(members.toSorted()).toEqual(ALL.filter((name) => members.includes(name)).sort());
    }
  };
  fc.assert(fc.property(fc.array(list, { minLength: 3, maxLength: 6 }), check), { seed: 1, numRuns: 50 });
});

test('a playlist with only unknown names adds nothing to one that names it', () => {
  expect(cycleOf('[playlists]\na.shaders = ["julia", "b"]\nb.shaders = ["qqqqqq"]').names).toEqual(['julia']);
});
