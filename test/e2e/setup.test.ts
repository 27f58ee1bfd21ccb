import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { IDLE_TIMEOUT } from '../../src/config/schema.ts';
import { findProcesses } from '../../src/desktop/processes.ts';
import { COMMAND, HYPRIDLE, listener, LOCK_AT_900, read, SWAY } from '../setup/sessions.ts';
import { startBus } from '../support/bus.ts';
import { fakeProgram } from '../support/desktop-home.ts';
import { Desktop } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';
import { GREEN, installProbe } from './probes.ts';

/** Its `saver` shows the probe. `config` is the file that its sway was started with. */
async function startDesktop(): Promise<{ desktop: Desktop; config: string }> {
  const desktop = await Desktop.start();
  installProbe(desktop, { behavior: `fade_in_ms = 0\n[general]\nshader = "${desktop.home}/probe.frag"` });
  await startBus(desktop);
  return { desktop, config: join(desktop.env.XDG_RUNTIME_DIR!, 'config') };
}

async function setup(session: Session, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await session.saver(['setup', ...args]).ended;
  expect(status, stderr).toBe(0);
  return stdout + stderr;
}

test('on a bare sway it starts saver idle now and at login, and takes that back', async () => {
  const { desktop, config } = await startDesktop();
  const original = readFileSync(config, 'utf8');
  expect(await setup(desktop, '--yes', '--timeout', '500')).toMatch(
    'Done: saver idle starts saver after 500 seconds.',
  );
  expect(await desktop.saver(['check']).ended).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(config, 'utf8')).toMatch(`exec ${COMMAND} idle\n`);

  await setup(desktop, '--yes', '--timeout', '1');
  await desktop.shows(GREEN);
  await setup(desktop, '--undo', '--yes');
  await desktop.keyboard.press('a');
  await waitFor('every saver to exit', () => desktop.saverPids().length === 0);
  expect(readFileSync(config, 'utf8')).toBe(original);
});

test('a running hypridle is restarted with the listener and with its lock, and then without the listener', async () => {
  const { desktop } = await startDesktop();
  const own = listener(2, 'touch locked');
  desktop.write({ 'idle.conf': own, [HYPRIDLE]: '' });
  const first = desktop.spawn(['hypridle', '--config', 'idle.conf']);
  await first.until('it was up', () => existsSync(join(desktop.home, 'locked')));
  rmSync(join(desktop.home, 'locked'));

  expect(await setup(desktop, '--yes', '--timeout', '1')).toMatch(
    'Done: hypridle starts saver after 1 second.',
  );
  await first.ended;
  await desktop.shows(GREEN);
  await waitFor('the other listener', () => existsSync(join(desktop.home, 'locked')));
  expect(await setup(desktop, '--yes')).toMatch('There is nothing to change');

  rmSync(join(desktop.home, 'locked'));
  await setup(desktop, '--undo', '--yes');
  expect([read(desktop, 'idle.conf'), read(desktop, HYPRIDLE)]).toEqual([own, '']);
  await waitFor('the other listener', () => existsSync(join(desktop.home, 'locked')));
});

test("swayidle's timer for saver is moved, in sway's config and in the session, and its lock is not", async () => {
  const { desktop, config } = await startDesktop();
  fakeProgram(desktop, 'saver', `exec ${COMMAND} "$@"`);
  const command = (seconds: number) =>
    `swayidle -w timeout 300 'swaylock -f; saver --quit' \\\n  timeout ${seconds} 'saver --daemonize'`;
  writeFileSync(config, `exec ${command(300)}\n`);
  desktop.spawn(['sh', '-c', `exec ${command(300)}`]);
  const running = () => findProcesses('swayidle', desktop.env).map(({ args }) => args);
  const original = await waitFor('swayidle', () => running()[0]);

  expect(await setup(desktop, '--dry-run', '--timeout', '400')).toMatch(
    'swayidle locks the session after 300 seconds',
  );
  expect(await setup(desktop, '--yes', '--timeout', '1')).toMatch(
    'Done: swayidle starts saver after 1 second.',
  );
  expect(readFileSync(config, 'utf8')).toBe(`exec ${command(1)}\n`);
  expect(running()).toEqual([original.with(-2, '1')]);
  await desktop.shows(GREEN);
  await setup(desktop, '--undo', '--yes');
  expect(running()).toEqual([original]);
});

test('it asks on a terminal, and with none it neither waits nor changes anything', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.env.XDG_CURRENT_DESKTOP = 'sway';
  fakeProgram(compositor, 'hypridle', '');
  compositor.write({ [SWAY]: 'exec hypridle\n', [HYPRIDLE]: LOCK_AT_900 });
  const answer = (text: string) =>
    compositor.spawn(['sh', '-c', `echo ${text} | script -qec '${COMMAND} setup' /dev/null`]).ended;

  expect(await compositor.saver(['setup']).ended).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('+     timeout = 300'),
    stderr: expect.stringContaining('--yes'),
  });
  expect(await answer('n')).toMatchObject({ status: 1 });
  expect(read(compositor, HYPRIDLE)).toBe(LOCK_AT_900);
  expect(await answer('y')).toMatchObject({ status: 0 });
  expect(read(compositor, HYPRIDLE)).toMatch('saver');
});

test('where nothing tells of idleness, it says so', async () => {
  const compositor = await FixtureCompositor.start({
    without: ['zwlr_layer_shell_v1', 'ext_idle_notifier_v1'],
  });
  expect(await compositor.saver(['setup', '--yes']).ended).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('does not tell of idleness'),
  });
});

test("--timeout takes what the config's key does", async () => {
  expect(await new Session().saver(['setup', '--timeout', '5m']).ended).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`from ${IDLE_TIMEOUT.min} to ${IDLE_TIMEOUT.max}`),
  });
});
