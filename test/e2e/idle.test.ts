import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { startBus } from '../support/bus.ts';
import { Desktop, WALLPAPER } from '../support/desktop.ts';
import { SAVER } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';
import {
  cover,
  expectToLeave,
  expectToRest,
  expectToStay,
  frameCount,
  GREEN,
  installProbe,
  messages,
  startProbe,
} from './probes.ts';

/**
 * Puts a `saver` that shows the probe on PATH. It ignores keys, so a key can end it only by way of
 * the idle daemon's `saver --quit`.
 */
function installCommand(desktop: Desktop): { PATH: string } {
  installProbe(desktop, {
    behavior: `fade_in_ms = 0\ndismiss_on = ["touch"]\n[general]\nshader = "${desktop.home}/probe.frag"`,
  });
  desktop.write({ 'bin/saver': `#!/bin/sh\nexec '${process.execPath}' '${SAVER}' "$@"\n` });
  chmodSync(join(desktop.home, 'bin/saver'), 0o755);
  return { PATH: `${desktop.home}/bin:${desktop.env.PATH}` };
}

async function expectToComeAndGo(desktop: Desktop): Promise<void> {
  await desktop.shows(GREEN);
  const running = desktop.saverPids();
  expect(running).not.toEqual([]);
  await desktop.keyboard.press('a');
  await waitFor('saver to exit', () => !desktop.saverPids().some((pid) => running.includes(pid)));
}

test('hypridle starts and stops it with the example config, time after time', async () => {
  const desktop = await Desktop.start();
  const example = readFileSync(join(root, 'examples/hypridle.conf'), 'utf8');
  // Only saver's listener is kept: the other commands lock the session and turn monitors off.
  const listener = example.match(/^listener \{[^}]*\}/gm)!.find((block) => /on-timeout = saver/.test(block))!;
  desktop.write({ '.config/hypr/hypridle.conf': `${listener.replace(/\btimeout = \d+/, 'timeout = 1')}\n` });
  await startBus(desktop);
  desktop.spawn(['hypridle'], installCommand(desktop));
  await expectToComeAndGo(desktop);
  await expectToComeAndGo(desktop);
});

test('swayidle -w starts and stops it, and its later timeouts still fire', async () => {
  const desktop = await Desktop.start();
  const events = [
    'timeout',
    '1',
    'saver --daemonize',
    'resume',
    'saver --quit',
    'timeout',
    '2',
    'touch later',
  ];
  await startBus(desktop);
  desktop.spawn(['swayidle', '-w', ...events], installCommand(desktop));
  await waitFor('the later timeout', () => existsSync(join(desktop.home, 'later')));
  await expectToComeAndGo(desktop);
});

test('swaylock covers it with no glimpse of the desktop, and it can be stopped while locked', async () => {
  const desktop = await Desktop.start();
  const saver = await cover(desktop, { behavior: 'fade_in_ms = 0' });
  const locker = desktop.spawn(['swaylock', '--color', '0000ff']);
  await desktop.shows((shot) => {
    expect(shot.isAll(WALLPAPER)).toBe(false);
    return shot.isAll('#0000ff');
  });

  // sway sends no frame callbacks now, so the fade cannot be what leaving waits for.
  await expectToLeave(desktop.saver(['--quit']));
  await expectToLeave(saver);
  locker.kill('SIGUSR1');
  await desktop.shows(WALLPAPER);
});

describe('under swaylock, which sway does not announce', () => {
  const keysOf = (locker) => locker.stderr.match(/wl_keyboard[@#]\d+\.key\(.*, 1\)/g)?.length ?? 0;

  async function lock(desktop) {
    const locker = desktop.spawn(['swaylock', '--color', '0000ff', '--no-unlock-indicator'], {
      WAYLAND_DEBUG: 'client',
    });
    await desktop.shows('#0000ff');
    return locker;
  }

  async function expectLockerToGetThePassword(desktop, locker) {
    for (const key of 'abcdef') await desktop.keyboard.press(key);
    await locker.until('it had all six keys', () => keysOf(locker) === 6);
  }

  async function expectToLeaveForTheLock(saver) {
    await expectToLeave(saver);
    expect(saver.stderr).toContain('leaving: the session is locked');
  }

  test.each(['', 'dismiss_on = ["mouse_move"]'])(
    'a saver that starts with %j takes no key, and leaves',
    async (behavior) => {
      const desktop = await Desktop.start();
      const locker = await lock(desktop);
      const saver = startProbe(desktop, { behavior });
      await saver.says('saver: covering');
      await expectLockerToGetThePassword(desktop, locker);
      await expectToLeaveForTheLock(saver);
      expect(messages(saver, 'wl_keyboard.enter')).toEqual([]);
    },
  );

  test('a saver that was running takes no key when a monitor is plugged in, and leaves', async () => {
    const desktop = await Desktop.start();
    const saver = await cover(desktop);
    const locker = await lock(desktop);
    await saver.until('it had let go of the keyboard', () =>
      /wl_keyboard[@#]\d+\.leave[^]*set_keyboard_interactivity\(0\)/.test(saver.stderr),
    );
    await desktop.swaymsg('create_output');
    await desktop.shows('#0000ff', 'HEADLESS-2');
    await expectLockerToGetThePassword(desktop, locker);
    await expectToLeaveForTheLock(saver);
  });

  test('a saver that is paused leaves too', async () => {
    const desktop = await Desktop.start();
    const saver = await cover(desktop);
    await desktop.saver(['--pause']).ended;
    await expectToRest(desktop, () => frameCount(saver));
    await lock(desktop);
    await expectToLeaveForTheLock(saver);
  });

  test('one that starts under it while the monitors are off leaves once they are on', async () => {
    const desktop = await Desktop.start();
    await lock(desktop);
    await desktop.swaymsg('output * power off');
    const saver = startProbe(desktop);
    await saver.says('out of sight, with the monitors off');
    await desktop.swaymsg('output * power on');
    await expectToLeaveForTheLock(saver);
  });

  test('one that starts while the monitors are off waits for them, and then has the keyboard', async () => {
    const desktop = await Desktop.start();
    await desktop.swaymsg('output * power off');
    const saver = startProbe(desktop);
    await saver.says('out of sight, with the monitors off');
    await desktop.swaymsg('output * power on');
    await desktop.shows(GREEN);
    await desktop.keyboard.press('a');
    await expectToLeave(saver);
    expect(saver.stderr).toContain('leaving: key');
  });
});

test('on sway it has the keyboard again once another layer that took it has gone', async () => {
  const desktop = await Desktop.start();
  const saver = await cover(desktop);
  const other = desktop.saver(['-s', 'black'], {
    env: {
      XDG_RUNTIME_DIR: desktop.home,
      WAYLAND_DISPLAY: join(desktop.env.XDG_RUNTIME_DIR, desktop.env.WAYLAND_DISPLAY),
    },
  });
  await saver.until('it had lost the keyboard', () => messages(saver, 'wl_keyboard.leave').length > 0);
  other.kill('SIGKILL');
  await saver.until('the keyboard', () => messages(saver, 'wl_keyboard.enter').length > 1);
  await expectToStay(saver);
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
  expect(saver.stderr).toContain('leaving: key');
});
