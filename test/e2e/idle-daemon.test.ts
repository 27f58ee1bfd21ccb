import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUS_DAEMON } from '../../src/desktop/bus.ts';
import { askIdle, idleStatus } from '../../src/idle/client.ts';
import { joinBus, SCREEN_SAVER, startBus } from '../support/bus.ts';
import { Desktop, WALLPAPER } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { GnomeServices } from '../support/gnome-services.ts';
import { Logind } from '../support/logind.ts';
import { PlasmaServices } from '../support/plasma-services.ts';
import { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';
import { CONFIG, expectToLeave, GREEN, messages, NO_FADES, SOLID } from './probes.ts';

const configure = (session, idle, behavior = '') =>
  session.write({ [CONFIG]: `${NO_FADES}${behavior}\n[idle]\n${idle}\n` });

/** Its shader is called `idle`, like the command. */
async function startDaemon(session, idle, options = {}, behavior = '') {
  configure(session, idle, behavior);
  session.write({ '.config/saver/shaders/idle.frag': SOLID });
  const daemon = session.saver(['-s', 'idle', 'idle', '-v'], options);
  await daemon.until('it listened', () => idleStatus(session.env));
  return daemon;
}

const statusBecomes = (session, expected) =>
  expect.poll(() => idleStatus(session.env), { timeout: 30_000 }).toMatchObject(expected);
const jsonOf = async (session, ...args) => JSON.parse((await session.saver(args).ended).stdout);
const procFile = (pid, name) => readFileSync(`/proc/${pid}/${name}`, 'utf8');
const childOf = (session, daemon) => session.saverPids().find((pid) => pid !== daemon.pid);

test('it starts the screensaver again after a key and after a crash, and takes it along when it quits', async () => {
  const desktop = await Desktop.start();
  const daemon = await startDaemon(desktop, 'timeout = 1');
  await desktop.shows(GREEN);
  const child = childOf(desktop, daemon);
  expect([daemon.pid, child].map((pid) => procFile(pid, 'comm'))).toEqual(['saver-idle\n', 'saver\n']);
  expect(procFile(child, 'cmdline')).toMatch(/^saver -s idle -v\0/);
  expect(procFile(child, 'maps')).toMatch(/libEGL/);
  expect(procFile(daemon.pid, 'maps')).not.toMatch(/libE?GL|saver\.node/);
  expect(await jsonOf(desktop, '--status')).toMatchObject({ running: true, blanked: false, timeout: 1 });

  await desktop.keyboard.press('a');
  await daemon.says('the screensaver has ended');
  await desktop.shows(GREEN);
  process.kill(childOf(desktop, daemon), 'SIGKILL');
  await daemon.says('warning: the screensaver was ended by SIGKILL');
  await desktop.shows(GREEN);

  await expectToLeave(desktop.saver(['idle', '--quit']));
  await expectToLeave(daemon);
  await desktop.shows(WALLPAPER);
});

test('a key that steers leaves its screensaver running, and any other still ends that', async () => {
  const desktop = await Desktop.start();
  const daemon = await startDaemon(desktop, 'timeout = 1', {}, 'controls = true');
  await desktop.shows(GREEN);
  await desktop.keyboard.press('space');
  await daemon.says('a caption has changed');
  expect(daemon.stderr).not.toContain('leaving');
  await desktop.keyboard.press('a');
  await daemon.says('the screensaver has ended');
});

test("--follow tells of a hold, in the daemon's own line and in the screensaver's", async () => {
  const desktop = await Desktop.start();
  const bars = [['idle'], []].map((words) => desktop.saver([...words, '--status', '--follow']));
  const bothSay = async (expected) => {
    for (const bar of bars)
      await expect
        .poll(() => JSON.parse(bar.stdout.split('\n').at(-2) ?? '{}'), { timeout: 30_000 })
        .toMatchObject(expected);
  };
  await bothSay({ timeout: null });
  await startDaemon(desktop, 'timeout = 600');
  await bothSay({ timeout: 600, held: false });
  await askIdle(desktop.env, 'hold');
  await bothSay({ held: true });
  await askIdle(desktop.env, 'quit');
  await bothSay({ timeout: null, held: false });
});

test("a window's inhibitor holds it off", async () => {
  const [desktop, unheld] = await Promise.all([Desktop.start(), Desktop.start()]);
  const player = await desktop.openWindow();
  await player.send('inhibit');
  const daemon = await startDaemon(desktop, 'timeout = 1');
  await startDaemon(unheld, 'timeout = 1');
  await unheld.shows(GREEN);
  expect(daemon.stderr).not.toContain('the screensaver starts');
  await player.send('allow');
  await desktop.shows(GREEN);
});

test('a film ends the screensaver and holds it off until its player dies, and so does a wake from sleep end it', async () => {
  const desktop = await Desktop.start();
  await startBus(desktop);
  const logind = await Logind.start(desktop);
  const daemon = await startDaemon(desktop, 'timeout = 1');
  await desktop.shows(GREEN);
  const player = await joinBus(desktop);
  await player.call(SCREEN_SAVER, 'Inhibit', 'ss', 'mpv', 'Tom & <Jerry>');
  await desktop.shows(WALLPAPER);
  await statusBecomes(desktop, { state: 'held' });
  expect(await jsonOf(desktop, '--status')).toMatchObject({
    running: false,
    held: true,
    holders: [{ source: 'dbus', name: 'mpv', reason: 'Tom & <Jerry>', ignored: false }],
  });
  expect(await jsonOf(desktop, 'idle', '--status')).toMatchObject({
    class: 'held',
    tooltip: 'held off by mpv: Tom &amp; &lt;Jerry&gt;',
  });

  player.close();
  await desktop.shows(GREEN);
  logind.sleepAndWake();
  await daemon.says(/leaving: SIGTERM[^]*leaving: SIGTERM/);
});

test('it follows its holders and the config, and asks the compositor to count only while nothing holds it', async () => {
  const desktop = await Desktop.start();
  await startBus(desktop);
  const daemon = await startDaemon(desktop, 'timeout = 600', { trace: true });
  const counts = () =>
    messages(daemon, 'ext_idle_notifier_v1.get_idle_notification').map((args) => args.split(', ')[1] / 1000);
  const isCounting = () => counts().length > messages(daemon, 'ext_idle_notification_v1.destroy').length;
  const becomes = async (state, holders) => {
    await statusBecomes(desktop, { state, holders });
    await waitFor(`the count to suit ${state}`, () => isCounting() === (state === 'counting'));
  };

  await expectToLeave(desktop.saver(['idle', '--toggle']));
  await becomes('held', [{ source: 'manual' }]);
  for (const command of ['hold', 'toggle', 'release']) await askIdle(desktop.env, command);
  await becomes('counting', []);

  // logind comes late, as if it had been restarted.
  const logind = await Logind.start(desktop);
  logind.setInhibitors(['sleep', 'NetworkManager', '', 'delay'], ['sleep:idle', 'borg', 'Backup', 'block']);
  await becomes('held', [{ source: 'logind', name: 'borg', reason: 'Backup' }]);
  configure(desktop, 'timeout = 900\nignore = "borg"');
  await becomes('counting', [{ name: 'borg', ignored: true }]);
  logind.quit();
  await becomes('counting', []);

  const stayAwake = '.local/state/omarchy/indicators/stay-awake';
  desktop.write({ [stayAwake]: '' });
  await becomes('held', [{ source: 'omarchy' }]);
  configure(desktop, 'timeout = "soon"');
  await daemon.says('idle.timeout must be');
  rmSync(join(desktop.home, stayAwake));
  await becomes('counting', []);
  expect(counts()).toEqual([600, 600, 900, 900]);
});

test('it does not count while logind says that the session is locked', async () => {
  const compositor = await FixtureCompositor.start();
  await startBus(compositor);
  const logind = await Logind.start(compositor);
  logind.addSession('2', { LockedHint: true });
  await startDaemon(compositor, '', { env: { XDG_SESSION_ID: '2', HYPRLAND_INSTANCE_SIGNATURE: undefined } });
  await statusBecomes(compositor, { state: 'held', holders: [{ source: 'lock' }] });
  logind.setLockedHint('2', false);
  await statusBecomes(compositor, { state: 'counting', holders: [] });
});

test('it leaves the D-Bus name to a hypridle that has not started yet', async () => {
  const desktop = await Desktop.start();
  await startBus(desktop);
  desktop.write({ '.config/hypr/hyprland.conf': 'exec-once = hypridle\n', '.config/hypr/hypridle.conf': '' });
  const daemon = await startDaemon(desktop, '', { env: { XDG_CURRENT_DESKTOP: 'Hyprland' } });
  await daemon.says('hypridle is set up');
  const bus = await joinBus(desktop);
  expect(await bus.call(BUS_DAEMON, 'NameHasOwner', 's', SCREEN_SAVER.service)).toEqual([false]);
});

test('of several copies started at once, one stays, and it exits 1 when the compositor goes', async () => {
  const compositor = await FixtureCompositor.start();
  const copies = [1, 2, 3].map(() => compositor.saver(['idle']));
  await waitFor('two to leave', () => copies.filter(({ running }) => running).length === 1);
  const daemon = copies.find(({ running }) => running);
  for (const copy of copies.filter((each) => each !== daemon))
    expect(await copy.ended).toMatchObject({ status: 0, stderr: expect.stringContaining('already running') });
  await statusBecomes(compositor, { timeout: 300 });
  compositor.stop();
  expect(await daemon.ended).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the compositor closed the connection'),
  });
});

test("it waits for Plasma's lock and PowerDevil's inhibitors, and counts logind's only once", async () => {
  const compositor = await FixtureCompositor.start();
  await startBus(compositor);
  const [plasma, logind] = await Promise.all([PlasmaServices.start(compositor), Logind.start(compositor)]);
  logind.setInhibitors(['idle', 'backup', 'Copying', 'block']);
  plasma.setInhibitions(['idle', 'backup', 'Copying'], ['idle', 'Steam', 'Playing a game']);
  await startDaemon(compositor, 'ignore = ["steam", "backup"]');
  const ignored = [
    { source: 'logind', name: 'backup' },
    { source: 'plasma', name: 'Steam' },
  ];
  await statusBecomes(compositor, { state: 'counting', holders: ignored });

  plasma.setLocked(true);
  await statusBecomes(compositor, { state: 'held', holders: [...ignored, { source: 'lock' }] });
  plasma.setLocked(false);
  await statusBecomes(compositor, { state: 'counting' });
  plasma.setInhibitions(['idle', 'VLC', 'Playing a film']);
  await statusBecomes(compositor, { state: 'held' });
});

async function startMutter() {
  const compositor = await FixtureCompositor.start({ without: ['ext_idle_notifier_v1'] });
  await startBus(compositor);
  return { compositor, gnome: await GnomeServices.start(compositor) };
}

test("with no ext-idle-notify it uses Mutter's monitor, and waits for GNOME's lock and inhibitors", async () => {
  const { compositor, gnome } = await startMutter();
  gnome.setLocked(true);
  const daemon = await startDaemon(compositor, 'timeout = 1\nignore = ["totem"]');
  await statusBecomes(compositor, { state: 'held', holders: [{ source: 'lock' }] });

  gnome.inhibit('gedit', 'Unsaved files', 1);
  const endFilm = gnome.inhibit('org.gnome.Totem', 'Playing a film', 8 | 4);
  gnome.setLocked(false);
  await statusBecomes(compositor, {
    state: 'held',
    holders: [{ source: 'gnome', name: 'org.gnome.Totem', reason: 'Playing a film', ignored: false }],
  });

  endFilm();
  await expect.poll(() => [...gnome.watches.values()], { timeout: 30_000 }).toEqual([1000]);
  expect(daemon.stderr).not.toContain('the screensaver starts');
  gnome.fire([...gnome.watches.keys()][0]);
  await daemon.says('the screensaver starts');
  gnome.setLocked(true);
  await statusBecomes(compositor, { state: 'held' });
  expect(gnome.watches.size).toBe(0);
});

test.each(['compositor', 'monitor'])('on Mutter it exits 1 when the %s goes', async (which) => {
  const { compositor, gnome } = await startMutter();
  gnome.setLocked(true);
  const daemon = await startDaemon(compositor, '');
  await statusBecomes(compositor, { state: 'held' });
  if (which === 'compositor') compositor.stop();
  else gnome.quit();
  expect(await daemon.ended).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the compositor closed the connection'),
  });
});

test('it names the protocol that a compositor lacks', async () => {
  const compositor = await FixtureCompositor.start({ without: ['ext_idle_notifier_v1'] });
  expect(await compositor.saver(['idle']).ended).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('ext_idle_notifier_v1'),
  });
});

test.each([
  [['idle'], 1, 'no Wayland display'],
  [['idle', '--hold'], 1, 'saver idle is not running'],
  [['idle', '--quit'], 0, ''],
  [['idle', '--hold', '--release'], 2, '--hold cannot be used with --release'],
  [['idle', '--wallpaper'], 2, 'takes no --wallpaper'],
])('with no daemon and no display, %j exits %i', async (args, status, message) => {
  expect(await new Session().saver(args).ended).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});
