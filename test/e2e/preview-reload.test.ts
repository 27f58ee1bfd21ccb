import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COLOUR } from '../../src/ui/theme.ts';
import type { Screenshot } from '../support/screenshot.ts';
import { expectToLeave, SOLID } from './probes.ts';
import {
  clock,
  count,
  hasPanel,
  secondsIn,
  SHADER_FOLDER,
  solid,
  SPOT,
  PICTURE_AREA,
  RunningPreview,
} from './running-preview.ts';
import { ENDLESS_COMPILE, ENDLESS_FRAME, LAST_QUICK_FRAME, untilBusy } from './slow-shaders.ts';

const hasError = (shot: Screenshot): boolean => count(shot, PICTURE_AREA, COLOUR.error, 24) > 30;
const blueOf = (shot: Screenshot): number => shot.pixel(SPOT.x, SPOT.y)[2];

test('a save keeps the clock, and a broken one shows its error over the last good picture', async () => {
  const preview = await RunningPreview.open('e-clock');
  const save = (text: string) => preview.desktop.write({ [`${SHADER_FOLDER}/e-clock.frag`]: text });
  const before = await preview.until('a second', (shot) => blueOf(shot) === 85 && secondsIn(shot) > 1);
  save(clock('1'));
  const after = await preview.until('the new version', (shot) => blueOf(shot) === 255);
  expect(secondsIn(after)).toBeGreaterThan(secondsIn(before));

  save(clock('oops'));
  const broken = await preview.until('the error', hasError);
  expect(blueOf(broken)).toBe(255);
  expect(preview.saver.stderr).toMatch(/e-clock\.frag:2: .*oops.*\n +2 \| void main.*oops/);
  await preview.until('the clock going on', (shot) => secondsIn(shot) > secondsIn(broken));

  save(clock('0'));
  const mended = await preview.until('no error', (shot) => blueOf(shot) === 0 && !hasError(shot));
  expect(secondsIn(mended)).toBeGreaterThan(secondsIn(broken));
});

test('a uniform that nothing sets gets a warning over the picture and in the log, until it is mended', async () => {
  const hasWarning = (shot: Screenshot): boolean => count(shot, PICTURE_AREA, COLOUR.warning, 24) > 30;
  const shader = (qualifier: string) =>
    `${qualifier}\nvoid main() { fragColor = vec4(0, 0, 1.0 - gain, 1); }`;
  const preview = await RunningPreview.open('./a.frag', {
    files: { 'a.frag': shader('uniform float gain;') },
  });
  await preview.until('the warning', (shot) => hasWarning(shot) && blueOf(shot) === 255);
  expect(preview.saver.stderr).toMatch(/a\.frag:1: warning: gain is read, but nothing sets it/);
  preview.desktop.write({ 'a.frag': shader('const float gain = 1.0;') });
  await preview.until('no warning', (shot) => !hasWarning(shot) && blueOf(shot) === 0);
});

test('a shader that is broken at launch opens the window, and markup in it stays text', async () => {
  const file = '<b>&amp;"日本.frag';
  const markup = '</text></g></svg><rect width="999" height="999"/> ]]> &x;';
  const preview = await RunningPreview.open(`./${file}`, {
    files: { [file]: `${solid('oops')} // ${markup}` },
  });
  const shot = await preview.until('the error', hasError);
  // A rectangle would fill a whole line with ink.
  expect(count(shot, PICTURE_AREA, COLOUR.text)).toBeLessThan(600);
  expect(count(shot, PICTURE_AREA, COLOUR.text, 60)).toBeGreaterThan(300);
  expect(preview.saver.stderr).toContain(`${file}:1: `);
  expect(preview.saver.stderr).toContain(markup);
  preview.desktop.write({ [file]: SOLID });
  await preview.shows('#00ff00');

  rmSync(join(preview.desktop.home, file));
  await preview.saver.says(`${file}: there is no such file`);
  preview.desktop.write({ [file]: solid('0, 0, 1') });
  await preview.shows('#0000ff');
});

test('a mended file overtakes a compile that takes minutes, and Q does not wait for it', async () => {
  const preview = await RunningPreview.open('./slow.frag', { files: { 'slow.frag': ENDLESS_COMPILE } });
  await preview.until(
    'a notice',
    (shot) => count(shot, { ...PICTURE_AREA, height: 50 }, COLOUR.text, 40) > 20,
  );
  preview.desktop.write({ 'slow.frag': SOLID });
  await preview.shows('#00ff00');
  await preview.press('q');
  await expectToLeave(preview.saver);
});

test('Q quits while one frame takes minutes', async () => {
  const preview = await RunningPreview.open('./slow.frag', { files: { 'slow.frag': ENDLESS_FRAME } });
  await preview.shows(LAST_QUICK_FRAME);
  await untilBusy(preview.saver);
  await preview.press('q');
  await expectToLeave(preview.saver);
});

test('it runs beside a screensaver, and --quit leaves it alone', async () => {
  const preview = await RunningPreview.open('a-red');
  const { desktop } = preview;
  const screensaver = desktop.saver(['-s', 'b-green']);
  await desktop.shows('#00ff00');
  await expectToLeave(desktop.saver(['--quit']));
  await expectToLeave(screensaver);
  await preview.until('the window', hasPanel);
  await preview.press('Up', 'Up', 'Up');
  await preview.shows('#00ffff');
});
