import { expect, test } from 'vitest';
import { planSetup } from '../../src/setup/plan-setup.ts';
import { planUndo } from '../../src/setup/plan-undo.ts';
import { applyPlan, type Plan } from '../../src/setup/plan.ts';
import { startStatus } from '../../src/setup/status.ts';
import { fakeProgram, fakeSystemd, homeOn } from '../support/desktop-home.ts';
import { GnomeSettings } from '../support/gnome-settings.ts';
import { CONFIG, HYPRIDLE, plan, read, setUp, snapshot } from './sessions.ts';

const ENTRY = '.config/autostart/saver-idle.desktop';

function onGnome(values = {}, files = {}) {
  const session = homeOn('ubuntu:GNOME', files);
  const settings = new GnomeSettings(session);
  settings.set(values);
  const { env } = session;
  /** There is no session to start saver idle in. */
  const apply = async (made: Plan) => {
    await applyPlan({
      ...made,
      actions: made.actions.filter(({ description }) => description.includes('idle-delay')),
    });
    return made.notes.join('\n');
  };
  const planned = (gnomeBlankDelay: number) =>
    planSetup({ env, gnomeBlankDelay, compositor: { offers: () => true } });
  return {
    ...{ session, settings, planned },
    blankAfter: async (seconds: number) => apply(await planned(seconds)),
    undo: async () => apply(await planUndo(env)),
  };
}

test("it explains GNOME's timers, starts saver before them and changes none", async () => {
  const { session } = onGnome({ 'lock-delay': 30 });
  const { notes, actions, warnings } = await setUp(session);
  expect(notes.join('\n')).toMatch(
    'GNOME dims a built-in screen after 150 seconds, turns the screens off after 300 seconds, locks the session after 330 seconds and suspends the computer after 900 seconds',
  );
  expect([actions.map(({ description }) => description), warnings]).toEqual([['start saver idle'], []]);
  expect(read(session, CONFIG)).toMatch('timeout = 75');
  expect(read(session, ENTRY)).toMatch(/^Exec=.* idle$/m);
  expect((await plan(session)).changes).toEqual([]);
});

test.each([
  [{ 'idle-dim': false }, 150],
  [{ 'idle-delay': 600 }, 150],
  [{ 'idle-delay': 900 }, 300],
  [{ 'idle-delay': 30 }, 15],
  [{ 'idle-delay': 0 }, 300],
  [{ 'idle-delay': 0, 'sleep-inactive-ac-timeout': 240 }, 120],
])('with %j it starts saver after %i seconds', async (values, timeout) => {
  const { session } = onGnome(values);
  await setUp(session);
  expect((await startStatus(session.env)).starter).toMatchObject({ timeout });
});

test('a timeout that is never seen gets a warning, and one that is only dimmed gets none', async () => {
  const { session } = onGnome();
  expect((await plan(session, 200)).warnings).toEqual([]);
  await setUp(session, 400);
  expect((await startStatus(session.env)).warnings[0].message).toMatch(
    /GNOME turns the screens off after 300 seconds.*never seen.*--timeout 75$/,
  );
});

test('where systemd runs the session it enables the unit, whatever hypridle a package has enabled', async () => {
  const wanted = '.config/systemd/user/graphical-session.target.wants';
  const files = {
    [`${wanted}/hypridle.service`]: '[Service]\nExecStart=hypridle',
    [HYPRIDLE]: '',
    'bin/hypridle': '',
  };
  const { session } = onGnome({}, files);
  fakeSystemd(session, ['graphical-session.target']);
  await setUp(session);
  expect(read(session, `${wanted}/saver-idle.service`)).toMatch(/^ExecStart=.* idle$/m);
  expect(read(session, HYPRIDLE)).toBe('');
});

test('an autostart entry that GNOME has switched off does not count', async () => {
  const { session } = onGnome(
    {},
    { [ENTRY]: '[Desktop Entry]\nExec=saver idle\nX-GNOME-Autostart-enabled=false' },
  );
  expect((await startStatus(session.env)).starter).toBeUndefined();
});

test('--gnome-blank-delay says when the screen will lock, and an undo goes back to before its first use', async () => {
  const { session, settings, planned, blankAfter, undo } = onGnome({ 'idle-delay': 240, 'lock-delay': 60 });
  const original = snapshot(session);
  expect(await blankAfter(1200)).toMatch('will lock after 1260 seconds with no input, and not 300');
  expect((await startStatus(session.env)).starter).toMatchObject({ timeout: 300 });
  await blankAfter(800);
  await setUp(session, 100);
  expect(settings.get('idle-delay')).toBe('uint32 800');
  expect((await planned(800)).actions.map(({ description }) => description)).toEqual(['start saver idle']);
  await undo();
  expect(snapshot(session)).toEqual(original);
});

test('a delay that the user has set since is kept by an undo, and is what a later undo goes back to', async () => {
  const { settings, blankAfter, undo } = onGnome({ 'lock-enabled': false });
  expect(await blankAfter(1200)).toMatch('automatic lock is off');
  settings.set({ 'idle-delay': 60 });
  await blankAfter(900);
  await undo();
  expect(settings.get('idle-delay')).toBe('uint32 60');
  await blankAfter(900);
  settings.set({ 'idle-delay': 120 });
  expect(await undo()).toMatch('stays at 120 seconds');
  expect(settings.get('idle-delay')).toBe('uint32 120');
});

test('if the setting does not take, nothing has changed', async () => {
  const { session, blankAfter } = onGnome();
  session.env.GSETTINGS_BACKEND = 'memory';
  const original = snapshot(session);
  await expect(blankAfter(1200)).rejects.toThrow(/cannot set .* idle-delay[^]*every file is back/);
  expect(snapshot(session)).toEqual(original);
});

test('it names a gsettings that fails, and refuses --gnome-blank-delay on another desktop', async () => {
  const { session, planned } = onGnome();
  fakeProgram(session, 'gsettings', 'echo broken >&2; exit 1');
  await expect(plan(session)).rejects.toThrow("cannot read GNOME's settings (gsettings: broken)");
  session.env.XDG_CURRENT_DESKTOP = 'sway:GNOME';
  await expect(planned(600)).rejects.toThrow('--gnome-blank-delay is only for GNOME');
});
