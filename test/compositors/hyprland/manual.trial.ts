// Every line for Hyprland and hypridle in the README, docs/ and examples/.
import { describe, expect, test } from 'vitest';
import { CONFIG, GREEN, NO_FADES } from '../../e2e/probes.ts';
import { WALLPAPER } from '../../support/desktop.ts';
import { read, SNIPPETS } from '../../support/manual.ts';
import { waitFor } from '../../support/wait-for.ts';
import { fakeLoginctl, HYPRIDLE, withTimeouts } from '../support/hypridle.ts';
import { Hyprland, LOCKED } from '../support/hyprland.ts';
import { GREEN_BY_DEFAULT } from '../support/probe.ts';
import { CONNECTORS } from '../support/virtual-machine.ts';

const hyprland = Hyprland.forThisFile();
const EXAMPLE = read('examples/hypridle.conf');

const isRunning = async (name: string) => (await hyprland.pidsOf(name)).length > 0;
const monitorsAre = (on: boolean) =>
  waitFor(`the monitors to be ${on ? 'on' : 'off'}`, async () =>
    (await hyprland.query('monitors')).every(({ dpmsStatus }) => dpmsStatus === on),
  );

test('a line that Hyprland rejects is noticed', async () => {
  await expect(
    hyprland.reload({ lua: 'hl.layer_rule({ no_such = 1 })', conf: 'layerrule = noanim, saver' }),
  ).rejects.toThrow('rejects');
});

describe.each(hyprland.languages)('with a hyprland.%s', (language) => {
  test('the example starts hypridle, and saver from a key; the hypridle example saves, locks and turns monitors off', async () => {
    await hyprland.restart(language, read(`examples/hyprland.${language}`), {
      ...GREEN_BY_DEFAULT,
      [HYPRIDLE]: withTimeouts(EXAMPLE),
      ...fakeLoginctl(EXAMPLE),
    });
    await waitFor('hypridle', () => isRunning('hypridle'));
    await hyprland.keyboard.press('Super_L', 'Shift_L', 's');
    await hyprland.showsEverywhere(GREEN);
    await hyprland.keyboard.press('a');
    await hyprland.showsEverywhere(WALLPAPER);

    await hyprland.sh('pkill -x hypridle');
    hyprland.write({ [HYPRIDLE]: withTimeouts(EXAMPLE, 2, 30, 60) });
    const hypridle = hyprland.spawn(['hypridle']);
    await hyprland.showsEverywhere(GREEN);
    await waitFor('saver to leave', async () => !(await isRunning('node')));
    await monitorsAre(false);
    await hyprland.pointer.moveBy(5, 5);
    await monitorsAre(true);
    expect(hypridle.stdout).not.toContain('Config has errors');
    hypridle.kill();
    // On a busy machine, the monitors go off before the locker has drawn.
    await hyprland.showsEverywhere(LOCKED);

    await hyprland.sh(/on-timeout = (hyprctl.*)/.exec(EXAMPLE)![1]);
    await monitorsAre(false);
    await hyprland.sh(/after_sleep_cmd = (.*)/.exec(EXAMPLE)![1]);
    await monitorsAre(true);
  });

  test('the lines in the docs are accepted together, and start what they say', async () => {
    const lines = SNIPPETS[language]
      .filter(({ file }) => file.endsWith('.md'))
      .map(({ text }) => text)
      .join('');
    const files = {
      ...GREEN_BY_DEFAULT,
      '.config/saver/wallpaper.toml': GREEN_BY_DEFAULT[CONFIG],
      [HYPRIDLE]: withTimeouts(EXAMPLE),
    };
    await hyprland.restart(language, lines, files);
    await waitFor('hypridle', () => isRunning('hypridle'));
    await hyprland.showsEverywhere(lines.includes('--wallpaper') ? GREEN : WALLPAPER);
  });
});

test.each(SNIPPETS.hypridle.filter(({ file }) => file.endsWith('.md')))(
  'the listener in $file starts saver and stops it',
  async ({ text }) => {
    // It ignores keys, so only hypridle's `saver --quit` can end it.
    const config = GREEN_BY_DEFAULT[CONFIG].replace(NO_FADES, `${NO_FADES}dismiss_on = ["touch"]\n`);
    hyprland.write({ ...GREEN_BY_DEFAULT, [CONFIG]: config, [HYPRIDLE]: withTimeouts(text, 10) });
    hyprland.spawn(['hypridle']);
    await hyprland.showsEverywhere(GREEN);
    await hyprland.keyboard.press('a');
    await hyprland.showsEverywhere(WALLPAPER);
  },
);

test("with permissions enforced, the manual's rule lets saver take the desktop's picture", async () => {
  const rule = SNIPPETS.lua.find(({ text }) => text.includes('hl.permission'))!.text;
  // Without its prompt's program Hyprland allows all, so the refusal that the rule overrides is spelt out.
  const enforced =
    'hl.permission(".*", "screencopy", "deny")\nhl.config({ ecosystem = { enforce_permissions = true } })';
  const isDesktop = async () => {
    const { corners } = await hyprland.capturer()(CONNECTORS[0]);
    return `${corners[0]}` === `${(await hyprland.shows(WALLPAPER)).centre}`;
  };
  await hyprland.restart('lua', enforced);
  expect(await isDesktop()).toBe(false);
  await hyprland.restart(
    'lua',
    rule.replace('/usr/bin/node', await hyprland.sh('node -p process.execPath')) + enforced,
  );
  await hyprland.showsEverywhere(WALLPAPER);
  expect(await isDesktop()).toBe(true);
});
