// `over_lock` on the fixture compositor. test/compositors/hyprland/lock.trial.ts has the real Hyprland.
import { describe, expect, test } from 'vitest';
import { LOCK_RULES } from '../../src/desktop/hyprland-lock-rule.ts';
import { FixtureCompositor, type FixtureOptions } from '../support/fixture-compositor.ts';
import { read } from '../support/manual.ts';
import {
  afterFrames,
  CONFIG,
  expectToLeave,
  expectToStay,
  pressUntilItLeaves,
  SOLID,
  startProbe,
} from './probes.ts';

const OVER_LOCK = 'fade_in_ms = 0\nfade_out_ms = 0\nover_lock = true\n';
const BLACK = /^..000000$/;

const picturesOn = ({ frames }: FixtureCompositor, layer: string) =>
  frames.filter(({ name, centre }) => name === layer && !BLACK.test(centre)).map(({ centre }) => centre);

async function start({
  shader = SOLID,
  behavior = OVER_LOCK,
  ...options
}: FixtureOptions & { shader?: string; behavior?: string } = {}) {
  const compositor = await FixtureCompositor.start(options);
  await compositor.send('picture 1 0 ff0000 ff0000');
  const saver = startProbe(compositor, { shader, behavior });
  await saver.until('some pictures', () => picturesOn(compositor, 'saver').length > 3);
  return { compositor, saver };
}

async function startAndLock(options?: Parameters<typeof start>[0]) {
  const { compositor, saver } = await start(options);
  await compositor.send('add-lock-rule', 'lock');
  await saver.until('pictures above the lock', () => picturesOn(compositor, 'saver-lock').length > 3);
  return { compositor, saver };
}

test('at the lock it moves to a layer that asks for no keyboard, and the same run of the shader goes on', async () => {
  const shader = 'void main() { fragColor = vec4(u_seed, 1.0, float(u_frame) / 255.0, 1.0); }';
  const { compositor } = await startAndLock({ shader });
  const [before, after] = [picturesOn(compositor, 'saver').at(-1)!, picturesOn(compositor, 'saver-lock')[0]];
  expect(parseInt(after, 16)).toBe(parseInt(before, 16) + 1);
  expect(compositor.events.filter((event) => event.startsWith('keyboard'))).toEqual(['keyboard for saver']);
});

test('started on a locked session, it uses only that layer, and takes no picture of the desktop', async () => {
  const compositor = await FixtureCompositor.start();
  await compositor.send('add-lock-rule', 'picture 1 0 ff0000 ff0000', 'lock');
  const shader = 'void main() { fragColor = vec4(texture(u_desktop, vec2(0.5)).r, 1.0, 0.0, 1.0); }';
  const saver = startProbe(compositor, { shader, behavior: OVER_LOCK });
  await saver.until('pictures above the lock', () => picturesOn(compositor, 'saver-lock').length > 3);
  expect(new Set(picturesOn(compositor, 'saver-lock'))).toEqual(new Set(['ff00ff00']));
  expect(compositor.events.filter((event) => /^(layer \d saver$|captured)/.test(event))).toEqual([]);
  expect(saver.stderr).not.toContain('warning');
});

test("the lock drops the desktop's picture, even from a buffer that a shader has copied it to", async () => {
  const compositor = await FixtureCompositor.start();
  await compositor.send('add-lock-rule', 'picture 1 0 ff0000 ff0000');
  compositor.write({
    'kept/scene.toml':
      '[buffers.kept]\n[[pass]]\nfragment = "a.frag"\ntarget = "kept"\nonce = true\n[[pass]]\nfragment = "b.frag"',
    'kept/a.frag': 'void main() { fragColor = texture(u_desktop, vec2(0.5)); }',
    'kept/b.frag':
      'void main() { fragColor = vec4(texture(kept, vec2(0.5)).r, 1, texture(u_desktop, vec2(0.5)).r, 1); }',
    [CONFIG]: `[behavior]\n${OVER_LOCK}`,
  });
  const saver = compositor.saver(['-s', './kept']);
  await saver.until('the desktop', () => picturesOn(compositor, 'saver').includes('ffffffff'));
  await compositor.send('lock');
  await saver.until('pictures above the lock', () => picturesOn(compositor, 'saver-lock').length > 3);
  expect(new Set(picturesOn(compositor, 'saver-lock'))).toEqual(new Set(['ff00ff00']));
});

test.each([
  ['key', ['key-for-locker']],
  ['mouse_move', ['motion 60 60']],
  ['touch', ['tap']],
  ['the session is unlocked', ['unlock']],
] as const)(
  'above the lock it stays through jitter, hides the cursor, and leaves for: %s',
  async (reason, commands) => {
    const { compositor, saver } = await startAndLock();
    await compositor.send('enter 10 10', 'jitter', 'motion 12 11', 'jitter', 'motion 12 11');
    await expectToStay(saver);
    expect(compositor.events).toContain('cursor hidden');
    await pressUntilItLeaves(saver, () => compositor.send(...commands));
    await expectToLeave(saver);
    expect(saver.stderr).toContain(`leaving: ${reason}`);
  },
);

test('the release of the keys that locked the session does not end it', async () => {
  const { compositor, saver } = await start();
  await compositor.send('add-lock-rule', 'hold-keys', 'lock');
  await saver.says('.resumed(');
  await expectToStay(saver);
});

test('a key fades it to the locker, even if dismiss_on leaves keys out', async () => {
  const { compositor, saver } = await startAndLock({
    behavior: 'fade_in_ms = 0\nover_lock = true\ndismiss_on = ["touch"]',
  });
  await pressUntilItLeaves(saver, () => compositor.send('key-for-locker'));
  await expectToLeave(saver);
  expect(picturesOn(compositor, 'saver-lock').some((colour) => !colour.startsWith('ff'))).toBe(true);
});

test('with no rule it draws no picture under the lock, says which line to add, and leaves', async () => {
  const { compositor, saver } = await start();
  compositor.ipc.replies.monitors = [{ dpmsStatus: true }];
  await compositor.send('lock');
  await expectToLeave(saver);
  expect(picturesOn(compositor, 'saver-lock')).toEqual([]);
  expect(saver.stderr).toContain(LOCK_RULES.lua);
});

test('it leaves at the lock if it would not hear of keys', async () => {
  const { compositor, saver } = await start({ without: ['ext_idle_notifier_v1'] });
  await compositor.send('add-lock-rule', 'lock');
  await expectToLeave(saver);
  expect(compositor.events).not.toContain('layer 3 saver-lock');
});

test('an output that is plugged in under the lock gets the same layer', async () => {
  const { compositor, saver } = await startAndLock();
  const before = compositor.events.length;
  await compositor.send('plug');
  await afterFrames(saver, 10);
  expect(compositor.events.slice(before).filter((event) => event.startsWith('layer'))).toEqual([
    'layer 3 saver-lock',
  ]);
});

describe('saver check', () => {
  async function warnings(files: Record<string, string>, options?: FixtureOptions): Promise<string> {
    const compositor = await FixtureCompositor.start(options);
    compositor.write({ [CONFIG]: `[behavior]\n${OVER_LOCK}`, ...files });
    return (await compositor.saver(['check']).ended).stderr;
  }

  test.each([
    ['there is no config', {}],
    ['it is a comment', { '.config/hypr/hyprland.lua': `-- ${LOCK_RULES.lua}` }],
    ['it gives saver no pointer', { '.config/hypr/hyprland.lua': LOCK_RULES.lua.replace('= 2', '= 1') }],
    ['it is for the usual layer', { '.config/hypr/hyprland.conf': LOCK_RULES.conf.replace('-lock', '') }],
  ])('gives the rule when %s', async (_, files) => {
    const text = await warnings(files);
    for (const rule of Object.values(LOCK_RULES)) expect(text).toContain(rule);
  });

  test.each(['lua', 'conf'])(
    'finds the rule of the %s example, in any file of the folder',
    async (language) => {
      const example = read(`examples/hyprland.${language}`);
      expect(example).toContain(LOCK_RULES[language]);
      expect(await warnings({ [`.config/hypr/parts/saver.${language}`]: example })).not.toContain(
        'over_lock',
      );
    },
  );

  test('points to swaylock-plugin on another compositor', async () => {
    expect(await warnings({}, { without: ['hyprland_lock_notifier_v1'] })).toContain('swaylock-plugin');
  });
});
