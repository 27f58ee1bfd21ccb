import { expect, test } from 'vitest';
import { startStatus } from '../../src/setup/status.ts';
import { homeOn } from '../support/desktop-home.ts';
import { CONFIG, plan, read, setUp } from './sessions.ts';

const onPlasma = (lock = '', power = '') =>
  homeOn('KDE', { '.config/kscreenlockerrc': `[Daemon]\n${lock}\n`, '.config/powerdevilrc': power });

test("it explains Plasma's timers, starts saver before them and changes none", async () => {
  const session = homeOn('KDE');
  const { notes, changes, warnings } = await setUp(session);
  expect(notes.join('\n')).toMatch(
    /Plasma locks the session after 300 seconds, dims .* after 300 seconds, turns the screens off after 600 seconds and suspends the computer after 900 seconds.*System Settings/,
  );
  expect(warnings).toEqual([]);
  expect(changes.filter(({ file }) => !file.includes('/saver', session.home.length))).toEqual([]);
  expect(read(session, CONFIG)).toMatch('timeout = 150');
  expect(read(session, '.config/autostart/saver-idle.desktop')).toMatch(/^Exec=.* idle$/m);
});

test.each([
  ['Timeout=1.5', '', 45],
  ['Timeout=soon', '[AC][Display]\nDimDisplayWhenIdle=false', 150],
  ['Timeout=0', '[AC][Display]\nDimDisplayIdleTimeoutSec=-1', 300],
  ['Autolock=false', '[AC][Display]\nDimDisplayIdleTimeoutSec=120', 60],
  ['Autolock=false', '[AC][Display]\nTurnOffDisplayIdleTimeoutSec=180', 90],
  ['Timeout=30', '[AC][SuspendAndShutdown]\nAutoSuspendIdleTimeoutSec=60', 30],
  ['Timeout=30', '[AC][SuspendAndShutdown]\nAutoSuspendIdleTimeoutSec=60\nAutoSuspendAction=0', 150],
  ['Timeout=30', '[Battery][Display]\nTurnOffDisplayIdleTimeoutSec=60', 150],
])('with %j and %j it starts saver after %i seconds', async (lock, power, timeout) => {
  const session = onPlasma(lock, power);
  await setUp(session);
  expect((await startStatus(session.env)).starter).toMatchObject({ timeout });
});

test('a timeout that the lock comes before gets a warning, with the line that sets the lock', async () => {
  const session = onPlasma('Timeout=2');
  expect((await plan(session, 200)).warnings).toMatchObject([
    {
      file: `${session.home}/.config/kscreenlockerrc`,
      line: 2,
      message: expect.stringMatching(/^Plasma locks the session after 120 seconds.*is never seen/),
    },
  ]);
});
