// Switches through the control socket, with a compiler that finishes when the test says so.
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LiveSettings } from '../../src/config/live-settings.ts';
import { shaderFolders } from '../../src/config/locations.ts';
import { ScheduledContent } from '../../src/overlay/scheduled-content.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { tempFolder, writeFiles } from '../support/temp-folder.ts';

const CONFIG = '.config/saver/config.toml';
const SHADERS = ['first', 'slow', 'quick'].map((name) => [
  `.config/saver/shaders/${name}.frag`,
  'void main() {}',
]);

function start(flags = {}) {
  const home = tempFolder({
    ...Object.fromEntries(SHADERS),
    [CONFIG]: '[general]\nshader = "first"\nfps = 12',
  });
  const env = { HOME: home };
  const log = { report() {}, warn() {}, debug() {} };
  const config = new LiveSettings({ env, flags, shaders: openShaderLibrary(shaderFolders(env)) }, log);
  let finishSlow = () => {};
  const slow = new Promise<void>((resolve) => (finishSlow = resolve));
  async function compile(scene) {
    if (scene.name === 'slow') await slow;
    return { scene, warnings: [], release() {} };
  }
  const content = new ScheduledContent({
    ...{ config, env, log },
    history: { shaders: [], palettes: [] },
    renderer: Promise.resolve({ compiler: { compile } }),
    albumPalette: () => undefined,
    preloadInputs: async () => undefined,
    isRequired: { shader: false, palette: false },
  });
  const shown = () => content.status({ name: 'A', description: '' });
  return { content, finishSlow, shown, save: (text: string) => writeFiles(home, { [CONFIG]: text }) };
}

test.each([
  [{ shader: 'slow' }, { shader: 'quick' }, { shader: 'quick' }],
  [{ shader: 'slow', palette: 'ember' }, { palette: 'frost' }, { shader: 'slow', palette: 'frost' }],
  [{ shader: 'slow', palette: 'ember' }, { shader: 'quick' }, { shader: 'quick', palette: 'ember' }],
  [{ shader: 'slow' }, { shader: 'unknown' }, { shader: 'slow' }],
])('a switch to %j that is overtaken by one to %j ends on %j', async (earlier, later, expected) => {
  const { content, finishSlow, shown } = start();
  const overtaken = content.select(earlier);
  await content.select(later).catch(() => undefined);
  finishSlow();
  await overtaken;
  expect(shown()).toMatchObject(expected);
});

test.each(['next', 'previous'] as const)(
  '--%s beats an earlier switch that is still compiling',
  async (direction) => {
    const { content, finishSlow, shown } = start();
    shown();
    const overtaken = content.select({ shader: 'slow' });
    content.skip(direction);
    const { shader } = shown();
    finishSlow();
    await overtaken;
    expect(shown().shader).toBe(shader);
    expect(content.settings.choices.shader.names).toEqual(['first']);
  },
);

test('a brightness survives a later switch of shader, and gives way to a later brightness', async () => {
  const { content, finishSlow } = start();
  const overtaken = content.select({ shader: 'slow', brightness: 0.2 });
  await content.select({ brightness: 0.5 });
  finishSlow();
  await overtaken;
  await content.select({ shader: 'quick' });
  expect(content.settingsOf({ name: 'A' }).brightness).toBe(0.5);
});

test('after any flags and commands, a reset gives the config alone, even with a switch still compiling', async () => {
  const selections = [
    ...[{ shader: 'quick' }, { playlist: 'all' }, { palette: 'ember' }, { brightness: 0 }],
    ...[{ shader: 'black' }, { set: [{ name: 'speed', text: '3', folder: '/' }] }],
  ];
  const step = fc.constantFrom(...selections, 'next', 'previous');
  const stateOf = ({ content, shown }) => {
    const { general } = content.settings;
    return [shown(), content.settingsOf({ name: 'A' }), general, content.settings.ofShader('first')];
  };
  const expected = stateOf(start());
  const check = async (steps) => {
    const saver = start({ palette: 'frost', shaderCycleInterval: 7 });
    const { content } = saver;
    for (const each of steps) {
      saver.shown();
      await (typeof each === 'string' ? content.skip(each) : content.select(each));
    }
    const overtaken = content.select({ shader: 'slow', palette: 'ocean' });
    await content.reset();
    saver.finishSlow();
    await overtaken;
    expect(stateOf(saver)).toEqual(expected);
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 4 }), check), { seed: 1, numRuns: 12 });
});

test('a switch keeps the running config if the saved one is broken, and takes up a good one', async () => {
  const { content, shown, save } = start();
  save('[general]\nfps = "many"');
  await content.select({ shader: 'quick' });
  expect([shown().shader, content.settings.general.fps]).toEqual(['quick', 12]);
  save('[general]\nfps = 24\n[shaders.preset]\nfrom = "first"');
  await content.select({ palette: 'frost' });
  expect(content.settings.general.fps).toBe(24);
});

test("a hold stops the cycle but not the pictures' clock, and the shader keeps the rest of its turn", () => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  const { content, shown } = start({ shader: 'cycle', shaderCycleInterval: 10 });
  const shaderAt = (seconds: number) => (clock.mockReturnValue(1000 * seconds), shown().shader);
  const held = shaderAt(0);
  content.hold(false);
  expect(shaderAt(100)).toBe(held);
  expect(content.clock.isPaused).toBe(false);
  content.setPaused(false);
  expect(shaderAt(109)).toBe(held);
  expect(shaderAt(111)).not.toBe(held);
});
