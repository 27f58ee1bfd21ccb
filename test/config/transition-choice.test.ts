import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { anchorPaths } from '../../src/config/anchor-paths.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { CONFIG, loadConfig, loadFrom } from '../support/settings.ts';
import { tempFolder } from '../support/temp-folder.ts';

const FILES = { '.config/saver/transitions/Mine.glsl': '', '.config/saver/beside.glsl': '' };

function choose(keys: string, flags = {}) {
  const { transition, messages } = loadFrom(tempFolder({ ...FILES, [CONFIG]: `[general]\n${keys}` }), flags);
  return {
    names: transition.files.map((file) => basename(file, '.glsl')),
    seconds: transition.seconds,
    messages,
  };
}

test.each([
  ['', 'dissolve', 2],
  ['transition_duration = 0', 'dissolve', 0],
  ['transition = "INK"', 'ink', 4],
  ['transition = "mine"\ntransition_duration = 7.5', 'Mine', 7.5],
  ['transition = "beside.glsl"', 'beside', 4],
  ['transition = "~/.config/saver/beside.glsl"', 'beside', 4],
])('%j gives %s for %d s', (keys, name, seconds) => {
  expect(choose(keys)).toEqual({ names: [name], seconds, messages: [] });
});

test("random draws from the built-ins and the user's own, less the dissolve", () => {
  const { names } = choose('transition = "random"');
  expect(['ink', 'Mine', 'dissolve'].map((name) => names.includes(name))).toEqual([true, true, false]);
});

test('an unknown name gives the dissolve in the config, and stops the run as a flag', () => {
  expect(choose('transition = "imk"')).toEqual({
    names: ['dissolve'],
    seconds: 2,
    messages: [expect.stringMatching(/^2: .*unknown transition "imk"; did you mean "ink"\?/)],
  });
  expect(() => choose('', { transition: 'imk' })).toThrow('unknown transition "imk"');
});

test('a copy of the config in another folder keeps its transition', () => {
  const home = tempFolder(FILES);
  const anchored = (name: string) =>
    anchorPaths(`[general]\ntransition = "${name}"`, join(home, CONFIG), {
      env: { HOME: home },
      shaders: openShaderLibrary([]),
    });
  expect(anchored('beside.glsl')).toContain(`"${home}/.config/saver/beside.glsl"`);
  expect(anchored('mine')).toContain('"mine"');
});

test('reduce_motion dissolves, unless a transition is typed', () => {
  const config = '[general]\nreduce_motion = true\ntransition = "random"';
  expect(loadConfig(config).transition).toMatchObject({ isDissolve: true, seconds: 2 });
  expect(loadConfig(config, { transition: 'random' }).transition.isDissolve).toBe(false);
});
