import { expect, test } from 'vitest';
import { FILTER } from '../../src/preview/view/picker.ts';
import { COLOUR } from '../../src/ui/theme.ts';
import { Desktop } from '../support/desktop.ts';
import { areaOf, count, RunningPreview, solid } from './running-preview.ts';

test('a field takes dead keys, Compose and a paste, shows its selection, and copies it', async () => {
  const preview = await RunningPreview.open('a-red');
  const { desktop, saver } = preview;
  const clipboardHolds = (text: string) =>
    saver.until(`"${text}" on the clipboard`, async () => {
      const { stdout } = await desktop.spawn(['wl-paste', '--no-newline']).ended;
      return stdout === text;
    });
  desktop.spawn(['wl-copy', '--foreground', 'two\r\nlines 海\n']);
  await clipboardHolds('two\r\nlines 海\n');

  await preview.click(areaOf(FILTER));
  await desktop.keyboard.useLayout('es+compose(caps)');
  await preview.press('dead_acute', 'e', 'Shift_L+dead_grave', 'o', 'Multi_key', 'o', 'Shift_L+2');
  await preview.press('Left', 'Shift_L+Insert', 'q', 'Control_L+a');
  await preview.until('the selection', (shot) => count(shot, areaOf(FILTER), COLOUR.accentDark) > 500);
  await preview.press('Control_L+c');
  await clipboardHolds('éôtwo lines 海qö');
});

test('the screensaver does not bind the clipboard', async () => {
  const desktop = await Desktop.start();
  desktop.write({ 'green.frag': solid('0, 1, 0') });
  const saver = desktop.saver(['-s', './green.frag'], { trace: true });
  await desktop.shows('#00ff00');
  await desktop.keyboard.press('a');
  const { stderr } = await saver.ended;
  expect(stderr).toMatch(/\.bind\(\d+, "wl_seat"/);
  expect(stderr).not.toMatch(/\.bind\(\d+, "wl_data_device_manager"/);
});
