import { chmodSync, existsSync, lstatSync, mkdirSync, readlinkSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LOCK_RULES } from '../../src/desktop/hyprland-lock-rule.ts';
import { invocationsOf } from '../../src/desktop/shell-command.ts';
import { autostartText, unitText } from '../../src/setup/idle-startup.ts';
import { planSetup } from '../../src/setup/plan-setup.ts';
import { applyPlan } from '../../src/setup/plan.ts';
import { saverWords } from '../../src/setup/saver-command.ts';
import { startStatus } from '../../src/setup/status.ts';
import { effectOf } from '../../src/setup/timer.ts';
import { fakeProgram, fakeSystemd, homeOn } from '../support/desktop-home.ts';
import { read as readSource } from '../support/manual.ts';
import { SAVER, type Session } from '../support/session.ts';
import {
  COMMAND,
  CONF,
  CONFIG,
  HYPRIDLE,
  listener,
  LOCK_AT_900,
  LUA,
  plan,
  read,
  setUp,
  snapshot,
  SWAY,
  undo,
  withHypridle,
} from './sessions.ts';

const summary = async ({ env }: Session) => (await startStatus(env)).summary;
const warnings = async ({ env }: Session) => (await startStatus(env)).warnings.map(({ message }) => message);

/** It must take, a second run must change nothing, and an undo must leave no trace. */
async function expectRoundTrip(
  session: Session,
  check: () => void | Promise<void>,
  timeout?: number,
): Promise<void> {
  const before = snapshot(session);
  await plan(session, timeout);
  expect(snapshot(session)).toEqual(before);
  await setUp(session, timeout);
  await check();
  expect((await plan(session, timeout)).changes).toEqual([]);
  expect((await plan(session)).changes).toEqual([]);
  await undo(session);
  expect(snapshot(session)).toEqual(before);
}

describe('with no hypridle, saver idle is started', () => {
  const IDLE = `${COMMAND} idle`;
  const NIRI = '.config/niri/config.kdl';
  const [LABWC, WAYFIRE] = ['.config/labwc/autostart', '.config/wayfire.ini'];
  const ENTRY = '.config/autostart/saver-idle.desktop';

  test.each<[string, string, Record<string, string>, string | RegExp]>([
    ['sway', SWAY, { [SWAY]: 'bar {\n}' }, `bar {\n}\n\n# Added by saver setup.\nexec ${IDLE}\n`],
    ['sway', SWAY, {}, /^include \/etc\/sway\/config\n[^]*exec .* idle\n$/],
    ['Hyprland', CONF, { [CONF]: '' }, `exec-once = ${IDLE}\n`],
    [
      'Hyprland',
      LUA,
      { [LUA]: '', [CONF]: '' },
      `hl.on("hyprland.start", function()\n  hl.exec_cmd("${IDLE}")\nend)\n`,
    ],
    ['niri', NIRI, { [NIRI]: 'input {}\n' }, `spawn-at-startup "${process.execPath}" "${SAVER}" "idle"\n`],
    ['labwc', LABWC, { [LABWC]: '#!/bin/sh\nexec waybar\n' }, /^#!\/bin\/sh\n#.*\n.* idle &\nexec waybar\n$/],
    [
      'labwc',
      LABWC,
      { 'etc/xdg/labwc/autostart': 'waybar &' },
      /idle &\nsh .*\/etc\/xdg\/labwc\/autostart &\n$/,
    ],
    [
      'wayfire',
      WAYFIRE,
      { [WAYFIRE]: '[autostart]\nbar = waybar\n[core]\n' },
      `saver_idle = ${IDLE}\nbar = waybar\n`,
    ],
    ['wayfire', WAYFIRE, { [WAYFIRE]: '[core]\n' }, /^\[core\]\n\n\[autostart\]\n#.*\nsaver_idle = /],
    ['COSMIC', ENTRY, {}, `Exec=${IDLE}\n`],
  ])('on %s by %s, given %j', async (desktop, file, files, expected) => {
    const session = homeOn(desktop, files);
    expect(await warnings(session)).toEqual([expect.stringMatching(/nothing will start saver.*saver setup/)]);
    const check = async () => {
      expect(read(session, file)).toMatch(expected);
      expect(await summary(session)).toMatch('saver idle starts saver after 120 seconds');
    };
    await expectRoundTrip(session, check, 120);
  });

  const LINK = '.config/systemd/user/graphical-session.target.wants/saver-idle.service';

  test('by a unit of its own, in a systemd session with none installed', async () => {
    const session = homeOn('sway', { [SWAY]: '' });
    fakeSystemd(session, ['graphical-session.target']);
    expect((await plan(session)).actions).toMatchObject([{ description: 'start saver-idle.service' }]);
    await expectRoundTrip(session, () => {
      expect(read(session, LINK)).toMatch(`ExecStart=${IDLE}\n`);
      expect(read(session, SWAY)).toBe('');
    });
  });

  test('by the installed unit', async () => {
    const session = homeOn('niri', {
      'lib/saver-idle.service': '[Service]\nExecStart=/usr/bin/saver idle\n',
    });
    const unit = join(session.home, 'lib/saver-idle.service');
    fakeSystemd(session, ['graphical-session.target'], `show) echo FragmentPath=${unit} ;;`);
    await expectRoundTrip(session, () => expect(readlinkSync(join(session.home, LINK))).toBe(unit));
  });

  test('by the compositor, where the user has masked the unit', async () => {
    const session = homeOn('sway', { [SWAY]: '' });
    fakeSystemd(session, ['graphical-session.target'], 'show) echo LoadState=masked ;;');
    await expectRoundTrip(session, () => expect(read(session, SWAY)).toMatch(`exec ${IDLE}`));
  });

  test('by the user, on a desktop that saver does not know', async () => {
    await expect(plan(homeOn('river'))).rejects.toThrow(
      `(river) starts programs; have it run this at login: ${IDLE}`,
    );
  });

  test('unless the compositor does not tell of idleness', async () => {
    const compositor = { offers: () => false };
    await expect(planSetup({ env: homeOn('sway').env, compositor })).rejects.toThrow('ext_idle_notifier_v1');
  });

  test('only once, if an included file starts it already', async () => {
    const session = homeOn('sway', { [SWAY]: 'include d/*', '.config/sway/d/idle': 'exec saver idle' });
    expect((await plan(session)).changes).toEqual([]);
  });

  test("with a copy of hyprsaver's config, which is never changed", async () => {
    const theirs = '[general]\nfps = 20\n';
    const session = homeOn('sway', { [SWAY]: '', '.config/hypr/hyprsaver.toml': theirs });
    await expectRoundTrip(
      session,
      () => expect(read(session, CONFIG)).toMatch(/fps = 20[^]*timeout = 60/),
      60,
    );
  });
});

describe('with hypridle', () => {
  test.each([
    [CONF, 'exec-once = hypridle\n', 'layerrule = no_anim on, match:namespace ^saver$\n'],
    [
      LUA,
      'hl.exec_cmd("hypridle")\n',
      'hl.layer_rule({ match = { namespace = "^saver$" }, no_anim = true })\n',
    ],
  ])('it adds a listener, and the layer rule to %s', async (file, start, rule) => {
    const session = withHypridle(LOCK_AT_900, { [file]: start });
    await expectRoundTrip(session, async () => {
      expect(read(session, HYPRIDLE)).toBe(
        `${LOCK_AT_900}\n# Added by saver setup.\n${listener(300, `${COMMAND}\n    on-resume = ${COMMAND} --quit`)}`,
      );
      expect(read(session, file)).toMatch(rule);
      expect(await summary(session)).toMatch('hypridle starts saver after 300 seconds');
    });
  });

  test('a Hyprland before 0.53 gets the rule in its own syntax', async () => {
    const session = withHypridle('');
    fakeProgram(session, 'hyprctl', '[ "$1" != version ] || echo "Hyprland 0.51.1 built from branch"');
    await setUp(session);
    expect(read(session, CONF)).toMatch('layerrule = noanim, ^saver$');
  });

  test('if Hyprland rejects the change, every file is put back', async () => {
    const session = withHypridle(LOCK_AT_900);
    const complain = `while read -r word _; do [ "$word" != layerrule ] || echo "bad rule"; done < ~/${CONF}`;
    fakeProgram(session, 'hyprctl', `[ "$1" != configerrors ] || { ${complain}; }`);
    const before = snapshot(session);
    await expect(applyPlan(await plan(session))).rejects.toThrow(
      /rejects the change: bad rule\n.*back as it was/,
    );
    expect(snapshot(session)).toEqual(before);
  });

  test('a listener that an open brace would swallow is taken out again', async () => {
    const session = withHypridle('general {\n');
    await expect(setUp(session)).rejects.toThrow('left open');
    expect(read(session, HYPRIDLE)).toBe('general {\n');
  });

  test('a file that changes while the plan is shown is left alone, and so are the others', async () => {
    const session = withHypridle(LOCK_AT_900);
    const shown = await plan(session);
    session.write({ [CONF]: 'exec-once = hypridle # edited\n' });
    const before = snapshot(session);
    await expect(applyPlan(shown)).rejects.toThrow('changed since the plan was made');
    expect(snapshot(session)).toEqual(before);
  });

  test('of two runs at once, one makes the change', async () => {
    const session = withHypridle(LOCK_AT_900);
    const plans = [await plan(session), await plan(session)];
    const results = await Promise.allSettled(plans.map(applyPlan));
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
    await undo(session);
    expect(read(session, HYPRIDLE)).toBe(LOCK_AT_900);
  });

  test('a listener in a sourced file is retimed there, and a variable that a lock shares is not', async () => {
    const main = `$wait = 200\nsource = ~/more.conf\n${listener('{{wait * 2}}', 'hyprlock')}`;
    const session = withHypridle(main, { 'more.conf': listener('$wait  # mine', 'saver -s fire') });
    const check = () => {
      expect(read(session, 'more.conf')).toBe(listener('60  # mine', 'saver -s fire'));
      expect(read(session, HYPRIDLE)).toBe(main);
    };
    await expectRoundTrip(session, check, 60);
    expect((await plan(session, 500)).warnings[0]?.message).toMatch('locks the session after 400 seconds');
  });

  test('a linked config is changed where it really is', async () => {
    const session = withHypridle(LOCK_AT_900);
    mkdirSync(join(session.home, 'dotfiles'));
    renameSync(join(session.home, HYPRIDLE), join(session.home, 'dotfiles/idle'));
    symlinkSync('../../dotfiles/idle', join(session.home, HYPRIDLE));
    await expectRoundTrip(session, () => {
      expect(lstatSync(join(session.home, HYPRIDLE)).isSymbolicLink()).toBe(true);
      expect(read(session, 'dotfiles/idle')).toMatch('on-resume');
    });
  });

  test('for a read-only config it gives lines that work when pasted', async () => {
    const session = withHypridle(LOCK_AT_900);
    chmodSync(join(session.home, HYPRIDLE), 0o444);
    const [step] = (await setUp(session)).manualSteps;
    expect(read(session, HYPRIDLE)).toBe(LOCK_AT_900);
    chmodSync(join(session.home, HYPRIDLE), 0o644);
    session.write({ [HYPRIDLE]: LOCK_AT_900 + step!.lines.map(({ text }) => `${text}\n`).join('') });
    expect(await plan(session)).toMatchObject({ changes: [], manualSteps: [] });
  });

  test("saver takes hyprsaver's place", async () => {
    const session = withHypridle(
      listener(600, '/usr/bin/hyprsaver -s fire\n    on-resume = hyprsaver --quit'),
    );
    const expected = listener(600, `${COMMAND} -s fire\n    on-resume = ${COMMAND} --quit`);
    await expectRoundTrip(session, () => expect(read(session, HYPRIDLE)).toBe(expected));
  });

  test('commands that look for hyprsaver, or kill it, are not turned on Node', async () => {
    const session = withHypridle(
      listener(600, 'pidof hyprsaver || hyprsaver\n    on-resume = killall hyprsaver; true'),
    );
    await setUp(session);
    expect(read(session, HYPRIDLE)).toBe(
      listener(600, `pidof hyprsaver || ${COMMAND}\n    on-resume = ${COMMAND} --quit; true`),
    );
  });

  test('there is no on-resume if the mouse is not to dismiss saver', async () => {
    const session = withHypridle('', { [CONFIG]: '[behavior]\ndismiss_on = ["key"]\n' });
    await setUp(session);
    expect(read(session, HYPRIDLE)).not.toMatch('on-resume');
  });

  const CONTROLS = { [CONFIG]: '[behavior]\ncontrols = true\n' };

  test.each([
    ['', `on-timeout = ${COMMAND}\n}`],
    [listener(300, `${COMMAND}\n    on-resume = ${COMMAND} --quit`), `    # on-resume = ${COMMAND} --quit\n`],
    [listener(300, 'hyprsaver\n    on-resume = pkill hyprsaver'), '    # on-resume ='],
  ])('with controls, nothing in %j ends saver on resume afterwards', async (before, after) => {
    const session = withHypridle(before, CONTROLS);
    await expectRoundTrip(session, async () => {
      expect(read(session, HYPRIDLE)).toContain(after);
      expect(await warnings(session)).toEqual([]);
    });
  });

  test('an on-resume that clashes with controls is named by its line, and left alone if it does more', async () => {
    const config = listener(300, `${COMMAND}\n    on-resume = ${COMMAND} --quit; makoctl mode -r saver`);
    expect(await warnings(withHypridle(config))).toEqual([]);
    const session = withHypridle(config, CONTROLS);
    const clash = expect.stringContaining('ends saver at the first key');
    expect((await startStatus(session.env)).warnings).toMatchObject([{ line: 4, message: clash }]);
    expect((await setUp(session)).manualSteps).toMatchObject([{ reason: clash }]);
    expect(read(session, HYPRIDLE)).toBe(config);
  });

  test('a path to a Node that has gone is noticed and mended', async () => {
    const session = withHypridle(listener(300, `/gone/v18/node ${SAVER}`));
    expect(await warnings(session)).toEqual([
      expect.stringContaining('/gone/v18/node, which no longer exists'),
    ]);
    await expectRoundTrip(session, () => expect(read(session, HYPRIDLE)).toBe(listener(300, COMMAND)));
  });
});

describe('locks', () => {
  test.each([
    ['loginctl lock-session', 'lock'],
    ['pidof hyprlock || hyprlock', 'lock'],
    ['gtklock -d', 'lock'],
    ['qs -c noctalia-shell ipc call lockScreen lock', 'lock'],
    [`hyprctl dispatch 'hl.dsp.dpms({ action = "off" })'`, 'blank'],
    ['swaymsg "output * power off"', 'blank'],
    ['niri msg action power-off-monitors', 'blank'],
    ['systemctl suspend-then-hibernate', 'suspend'],
    ['pidof hyprlock || saver -s clock', undefined],
    ['notify-send Locking "the lock is near"', undefined],
    ['brightnessctl -s set 10', 'dim'],
    ['brightnessctl -sd rgb:kbd_backlight set 0', undefined],
    ['hyprctl dispatch global shell:lock', 'lock'],
    ['dbus-send --dest=org.freedesktop.ScreenSaver /ScreenSaver org.freedesktop.ScreenSaver.Lock', 'lock'],
  ])('%s is a %s', (command, effect) => {
    expect(effectOf({ invocations: invocationsOf(command, {}) })).toBe(effect);
  });

  test.each(['saver; hyprlock', 'saver && ~/later.sh', 'saver\n    on-resume = saver --quit; hyprlock'])(
    'the timer of "%s" is never moved',
    async (command) => {
      const session = withHypridle(listener(300, command), {
        'later.sh': '#!/bin/sh\nloginctl lock-session\n',
      });
      await expect(plan(session, 600)).rejects.toThrow('never moves');
    },
  );

  test('an earlier start is offered before a lock, and a later one is allowed with a warning', async () => {
    const session = withHypridle(listener(300, 'hyprlock'));
    expect(await setUp(session)).toMatchObject({ warnings: [] });
    expect(await summary(session)).toMatch('after 150 seconds');
    const message = expect.stringMatching(/locks the session after 300 seconds.*never seen.*--timeout 150/);
    expect((await setUp(session, 400)).warnings).toMatchObject([{ message, line: 2 }]);
    expect(await plan(session)).toMatchObject({ changes: [], warnings: [{ message }] });
    expect(await warnings(session)).toEqual([message]);
  });

  test('with over_lock, only the screens going off hide saver', async () => {
    const timers = listener(100, 'hyprlock') + listener(200, 'hyprctl dispatch dpms off');
    const session = withHypridle(timers, { [CONFIG]: '[behavior]\nover_lock = true\n' });
    expect((await plan(session, 300)).warnings[0]?.message).toMatch('turns the screens off after 200');
  });
});

describe('Omarchy', () => {
  const VERSION_4 = { 'omarchy/shell/shell.qml': '', [LUA]: '' };
  const SCREENSAVER_OFF = '.local/state/omarchy/toggles/screensaver-off';

  test('3 gets saver in place of its screensaver, early enough for its lock, which stays', async () => {
    const lock = listener(152, 'omarchy-system-lock');
    const session = withHypridle(
      listener('150 # 2.5min', 'pidof hyprlock || omarchy-launch-screensaver') + lock,
    );
    expect((await plan(session)).notes.join()).toMatch('150 seconds sooner');
    await expectRoundTrip(session, () =>
      expect(read(session, HYPRIDLE)).toBe(listener('75 # 2.5min', `pidof hyprlock || ${COMMAND}`) + lock),
    );
  });

  test.each([
    ['', 150],
    ['{ "idle": { "lock": 120 } }', 60],
    ['{ "idle": { "lock": 0 } }', 300],
  ])(
    '4 with the shell config %j gets saver idle after %i seconds, and its own screensaver off',
    async (json, seconds) => {
      const session = homeOn('Hyprland', { ...VERSION_4, '.config/omarchy/shell.json': json });
      await expectRoundTrip(session, async () => {
        expect(await summary(session)).toMatch(`saver idle starts saver after ${seconds} seconds`);
        expect(existsSync(join(session.home, SCREENSAVER_OFF))).toBe(true);
      });
    },
  );

  test.each([
    ['no listener', ''],
    ["the earlier manual's listener", listener(300, 'makoctl mode -a saver; saver')],
  ])('4 with hypridle and %s starts saver before the lock, unless Stay Awake is on', async (_, config) => {
    const session = withHypridle(config, { ...VERSION_4, [LUA]: 'hl.exec_cmd("hypridle")' });
    await setUp(session);
    expect(await startStatus(session.env)).toMatchObject({ starter: { timeout: 150 }, warnings: [] });

    for (const name of ['saver', 'makoctl']) fakeProgram(session, name, `echo ${name}`);
    const command = /on-timeout = (.*)/.exec(read(session, HYPRIDLE))![1]!.replace(COMMAND, 'saver');
    const run = async () =>
      (await session.spawn(['sh', '-c', command], { PATH: `${session.env.PATH}:${process.env.PATH}` }).ended)
        .stdout;
    expect(await run()).toMatch('saver');
    session.write({ '.local/state/omarchy/indicators/stay-awake': '' });
    expect(await run()).toBe(config ? 'makoctl\n' : '');
  });
});

test('the command is a bare "saver" only where a session finds this very copy', () => {
  const session = homeOn('sway', { 'bin/node': '', 'other/saver': '' });
  const [bin, other] = [join(session.home, 'bin'), join(session.home, 'other')];
  symlinkSync(SAVER, join(bin, 'saver'));
  expect(saverWords(bin)).toEqual(['saver']);
  expect(saverWords(`${other}:${bin}`)).toEqual([process.execPath, SAVER]);
});

test.each([
  ['saver-idle.service', unitText],
  ['saver-idle.desktop', autostartText],
])('the %s that it writes is the packaged one, less what needs an install', (name, text) => {
  const packaged = readSource(`packaging/${name}`).replace(/^(#|Documentation=|TryExec=).*\n/gm, '');
  expect(text('saver idle')).toBe(packaged);
});

test.each([
  [CONF, 'exec-once = hypridle\n', LOCK_RULES.conf],
  [LUA, 'hl.exec_cmd("hypridle")\n', LOCK_RULES.lua],
])('with over_lock, %s gets the rule for that once, and undo takes it out', async (file, text, rule) => {
  const session = withHypridle(LOCK_AT_900, { [file]: text });
  await setUp(session);
  expect(read(session, file)).not.toContain(rule);
  session.write({ [CONFIG]: '[behavior]\nover_lock = true\n' });
  await setUp(session);
  expect(read(session, file)).toContain(rule);
  expect((await plan(session)).changes).toEqual([]);
  await undo(session);
  expect(read(session, file)).toBe(text);
});
