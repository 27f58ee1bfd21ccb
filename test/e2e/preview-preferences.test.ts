import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { idleStatus } from '../../src/idle/client.ts';
import { COLOUR } from '../../src/ui/theme.ts';
import { startBus } from '../support/bus.ts';
import { Portal } from '../support/portal.ts';
import { CONFIG } from './probes.ts';
import { count, PICTURE_AREA, RunningPreview, solid, swayConfigOf } from './running-preview.ts';

test('it warns that nothing starts saver, is set up by keyboard, and Ctrl+Z takes that back', async () => {
  const preview = await RunningPreview.open('b-green', { isSetUp: false });
  const { desktop, saver } = preview;
  const swayConfig = () => readFileSync(swayConfigOf(desktop), 'utf8');
  const original = swayConfig();
  await preview.until('the warning', (shot) => count(shot, PICTURE_AREA, COLOUR.warning, 20) > 10);

  await preview.press('comma', 'Right', 'Return', 'Return');
  await preview.until(
    'a green tick',
    (shot) => count(shot, { ...PICTURE_AREA, y: 90, height: 80 }, COLOUR.good, 20) > 5,
  );
  expect(swayConfig()).toMatch(/^exec .*saver.* idle$/m);
  expect(await idleStatus(desktop.env)).toMatchObject({ timeout: 300 });

  await preview.press('Control_L+z');
  await saver.until('saver idle had left', async () => !(await idleStatus(desktop.env)));
  expect(swayConfig()).toBe(original);
});

test("a shader comes through the desktop's file chooser, and a caption is added by keyboard", async () => {
  const preview = await RunningPreview.open('b-green', {
    files: { 'Downloads/blue.frag': solid('0, 0, 1') },
  });
  const { desktop, saver } = preview;
  const config = () => readFileSync(join(desktop.home, CONFIG), 'utf8');
  await startBus(desktop);
  const file = join(desktop.home, 'Downloads/blue.frag');
  await Portal.start(desktop, { onOpen: ({ respond }) => respond(0, `file://${file}`) });
  await preview.press('Control_L+o');
  await preview.shows('#0000ff');

  await preview.press('comma', '7', 'Right', 'Return', 'h', 'i', 'Control_L+s', 'Return');
  await saver.until('the save', () => config().includes('[[caption]]\ntext = "hi"'));
});
