import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { GREEN, installProbe } from '../e2e/probes.ts';
import { Gnome, isBareDesktop } from './support/gnome.ts';
import { lendPrograms, setSettings } from './support/programs.ts';

test("it fits saver into GNOME's timers, moves the lock only when asked, and takes all of it back", async () => {
  const gnome = await Gnome.start();
  lendPrograms(gnome);
  await setSettings(gnome, 'session', { 'idle-delay': '300' });
  installProbe(gnome, { behavior: `fade_in_ms = 0\n[general]\nshader = "${gnome.home}/probe.frag"` });
  const delay = () => gnome.run('gsettings', 'get', 'org.gnome.desktop.session', 'idle-delay');
  const saver = async (...args: string[]) => {
    const { status, stdout, stderr } = await gnome.saver(args).ended;
    expect(status, stderr).toBe(0);
    return stdout + stderr;
  };

  expect(await saver('check')).toMatch('nothing will start saver');
  expect(await saver('setup', '--yes')).toMatch(
    /GNOME dims a built-in screen after 150 seconds[^]*Done: saver idle starts saver after 75 seconds/,
  );
  expect(await saver('check')).not.toMatch('warn');
  expect(await saver('setup', '--yes', '--timeout', '600')).toMatch('is never seen');
  await saver('setup', '--dry-run', '--gnome-blank-delay', '1800');
  expect(await delay()).toBe('uint32 300');

  expect(await saver('setup', '--yes', '--gnome-blank-delay', '1800', '--timeout', '2')).toMatch(
    'will lock after 1800 seconds with no input, and not 300',
  );
  expect(await delay()).toBe('uint32 1800');
  await gnome.shows(GREEN);

  await saver('setup', '--undo', '--yes');
  await gnome.shows(isBareDesktop);
  expect([await delay(), existsSync(join(gnome.home, '.config/autostart'))]).toEqual(['uint32 300', false]);
});
