import { expect, test } from 'vitest';
import { Desktop } from '../support/desktop.ts';
import { FakeInput } from '../support/fake-input.ts';
import { PAD } from '../support/input-devices.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { waitFor } from '../support/wait-for.ts';
import { CONFIG, cover, expectToLeave, expectToStay, GREEN, NO_FADES } from './probes.ts';
import { hasPanel, RunningPreview } from './running-preview.ts';

const READING = 'saver: reading the gamepad "Pad"';

async function desktopWithPad() {
  const desktop = await Desktop.start();
  return { desktop, pad: new FakeInput(desktop.env.SAVER_INPUT_ROOT!).plug('event0', PAD) };
}

test('by default a gamepad dismisses it, and is opened only once the screens are covered', async () => {
  const { desktop, pad } = await desktopWithPad();
  const saver = await cover(desktop);
  await saver.says(READING);
  expect(saver.stderr.indexOf(READING)).toBeGreaterThan(saver.stderr.search(/wl_surface.\d+\.attach/));
  pad.press();
  await expectToLeave(saver);
  expect(saver.stderr).toContain('leaving: gamepad');
});

test('a gamepad is open only while dismiss_on has it, and with nothing else there a key is a way out', async () => {
  const { desktop, pad } = await desktopWithPad();
  const dismissOn = (kind: string) => desktop.write({ [CONFIG]: `${NO_FADES}dismiss_on = "${kind}"` });
  const saver = await cover(desktop, { behavior: 'fade_in_ms = 0\ndismiss_on = "touch"' });
  const { pid } = saver;
  await expectToStay(saver);
  expect(pad.isOpenIn(pid)).toBe(false);

  dismissOn('gamepad');
  await saver.says(READING);
  expect(pad.isOpenIn(pid)).toBe(true);
  dismissOn('touch');
  await waitFor('the gamepad to be closed', () => !pad.isOpenIn(pid));

  dismissOn('gamepad');
  await waitFor('the gamepad to be open again', () => pad.isOpenIn(pid));
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
  expect(saver.stderr).toContain('leaving: key');
});

test("a gamepad ends the preview's full screen, and is open only during it", async () => {
  const input = new FakeInput(tempFolder());
  const pad = input.plug('event0', PAD);
  const preview = await RunningPreview.open('b-green', { env: { SAVER_INPUT_ROOT: input.root } });
  expect(pad.isOpenIn(preview.saver.pid)).toBe(false);
  await preview.press('p');
  await preview.desktop.shows(GREEN);
  await preview.saver.says(READING);
  pad.press();
  await preview.until('the panel again', hasPanel);
  await waitFor('the gamepad to be closed', () => !pad.isOpenIn(preview.saver.pid));
});
