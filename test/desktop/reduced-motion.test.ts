import { expect, test } from 'vitest';
import { watchReducedMotion } from '../../src/desktop/reduced-motion.ts';
import { startBus } from '../support/bus.ts';
import { Session } from '../support/session.ts';
import { startSettingsPortal, type Setting } from '../support/settings-portal.ts';
import { waitFor } from '../support/wait-for.ts';

const standard = (value: number): Setting => ['org.freedesktop.appearance', 'reduced-motion', ['u', value]];
const gnome = (value: boolean): Setting => ['org.gnome.desktop.interface', 'enable-animations', ['b', value]];
const plasma = (value: string): Setting => [
  'org.kde.kdeglobals.KDE',
  'AnimationDurationFactor',
  ['s', value],
];

test("it hears a portal that starts late, and each desktop's key, of which one is enough", async () => {
  const session = new Session();
  await startBus(session);
  const answers: boolean[] = [];
  await watchReducedMotion(session.env, (answer) => answers.push(answer));
  expect(answers).toEqual([]);
  const portal = await startSettingsPortal(session);
  await waitFor('the first answer', () => answers.length > 0);
  expect(answers).toEqual([false]);
  const steps: [Setting, boolean][] = [
    [standard(1), true],
    [standard(2), false],
    [gnome(false), true],
    [standard(0), true],
    [gnome(true), false],
    [plasma('0'), true],
    [plasma('0.5'), false],
    [plasma(''), false],
  ];
  for (const [setting, expected] of steps) {
    answers.length = 0;
    portal.set(setting);
    await waitFor('an answer', () => answers.length > 0);
    expect(answers, setting.join()).toEqual([expected]);
  }
});
