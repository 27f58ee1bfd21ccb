// Timers that people wrote in their own way.
import { expect, test } from 'vitest';
import { startStatus } from '../../src/setup/status.ts';
import { Desktop } from '../support/desktop.ts';
import { homeOn } from '../support/desktop-home.ts';
import { waitFor } from '../support/wait-for.ts';
import {
  COMMAND,
  CONFIG,
  HYPRIDLE,
  listener,
  plan,
  read,
  setUp,
  SWAY,
  undo,
  withHypridle,
} from './sessions.ts';

test.each(['nice -n 19 saver', 'timeout 1h saver'])('"%s" starts saver', async (command) => {
  expect((await startStatus(withHypridle(listener(200, command)).env)).summary).toMatch('after 200 seconds');
});

test("hyprsaver's path is replaced with its quotes, and another listener that names it is pointed out", async () => {
  const lock = listener(900, 'hyprsaver --quit && hyprlock');
  const session = withHypridle(listener(200, '"$HOME/bin/hyprsaver" -s fire') + lock);
  expect((await setUp(session)).notes).toContainEqual(expect.stringContaining(':7 still names hyprsaver'));
  expect(read(session, HYPRIDLE)).toBe(listener(200, `${COMMAND} -s fire`) + lock);
});

test('a hyprsaver that is named through a variable is left to the user', async () => {
  const session = withHypridle(`$ss = hyprsaver\n${listener(200, '$ss')}`);
  expect((await plan(session)).manualSteps).toMatchObject([{ reason: expect.stringContaining('variable') }]);
});

test.each(['on_ac_power && saver', 'if on_ac_power; then saver; fi'])(
  'the test for Stay Awake is not put into "%s"',
  async (command) => {
    const session = withHypridle(listener(100, command), { 'omarchy/shell/shell.qml': '' });
    session.env.OMARCHY_PATH = `${session.home}/omarchy`;
    expect((await setUp(session)).manualSteps).toMatchObject([
      { reason: expect.stringContaining('Stay Awake') },
    ]);
    expect(read(session, HYPRIDLE)).toBe(listener(100, command));
  },
);

test.each([
  ['has taken its number', listener(60, '~/start.sh') + listener(120, 'hyprlock')],
  ['has been added to its listener', listener(120, '~/start.sh\n    on-resume = hyprlock')],
])('an undo does not move a lock that %s', async (_, edited) => {
  const session = withHypridle(listener(300, '~/start.sh'), { 'start.sh': '#!/bin/sh\nsaver\n' });
  await setUp(session, 120);
  session.write({ [HYPRIDLE]: edited });
  expect((await undo(session)).manualSteps).toHaveLength(1);
  expect(read(session, HYPRIDLE)).toBe(edited);
});

test("an undo takes only the timeout out of a copy of hyprsaver's config that the user has added to", async () => {
  const session = homeOn('sway', { [SWAY]: '', '.config/hypr/hyprsaver.toml': '[general]\nfps = 20\n' });
  await setUp(session, 120);
  session.write({ [CONFIG]: read(session, CONFIG).replace('fps', 'speed = 2\nfps') });
  expect((await undo(session)).manualSteps).toEqual([]);
  expect(read(session, CONFIG)).toMatch('speed = 2\nfps = 20');
  expect(read(session, CONFIG)).not.toMatch('timeout');
});

test('a saver that swayidle -w waits for is warned of, and never moved before the lock', async () => {
  const words = ['-w', 'timeout', '300', 'swaylock -f', 'timeout', '600', 'saver'];
  const desktop = await Desktop.start();
  desktop.spawn(['swayidle', ...words]);
  const status = () => startStatus(desktop.env);
  await waitFor('swayidle', async () => (await status()).starter);
  expect((await status()).warnings).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining('no --daemonize') }),
  );
  expect(await plan(desktop)).toMatchObject({ changes: [], manualSteps: [] });
  await expect(plan(desktop, 100)).rejects.toThrow('no --daemonize');
});
