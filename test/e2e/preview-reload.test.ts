import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COLOUR } from '../../src/preview/view/theme.ts';
import type { Screenshot } from '../support/screenshot.ts';
import { expectToLeave, SOLID } from './probes.ts';
import { ENDLESS_COMPILE, ENDLESS_FRAME, LAST_QUICK_FRAME, untilBusy } from './slow-shaders.ts';
import {
  clock,
  count,
  hasPanel,
  secondsIn,
  SHADER_FOLDER,
  solid,
  SPOT,
  STAGE,
  Workbench,
} from './workbench.ts';

const hasError = (shot: Screenshot): boolean => count(shot, STAGE, COLOUR.error, 24) > 30;
const blueOf = (shot: Screenshot): number => shot.pixel(SPOT.x, SPOT.y)[2];

test('a save keeps the clock, and a broken one shows its error over the last good picture', async () => {
  const bench = await Workbench.open('e-clock');
  const save = (text: string) => bench.desktop.write({ [`${SHADER_FOLDER}/e-clock.frag`]: text });
  const before = await bench.until('a second', (shot) => blueOf(shot) === 85 && secondsIn(shot) > 1);
  save(clock('1'));
  const after = await bench.until('the new version', (shot) => blueOf(shot) === 255);
  expect(secondsIn(after)).toBeGreaterThan(secondsIn(before));

  save(clock('oops'));
  const broken = await bench.until('the error', hasError);
  expect(blueOf(broken)).toBe(255);
  expect(bench.saver.stderr).toMatch(/e-clock\.frag:2: .*oops.*\n +2 \| void main.*oops/);
  await bench.until('the clock going on', (shot) => secondsIn(shot) > secondsIn(broken));

  save(clock('0'));
  const mended = await bench.until('no error', (shot) => blueOf(shot) === 0 && !hasError(shot));
  expect(secondsIn(mended)).toBeGreaterThan(secondsIn(broken));
});

test('a shader that is broken at launch opens the window, and markup in it stays text', async () => {
  const file = '<b>&amp;"日本.frag';
  const markup = '</text></g></svg><rect width="999" height="999"/> ]]> &x;';
  const bench = await Workbench.open(`./${file}`, { files: { [file]: `${solid('oops')} // ${markup}` } });
  const shot = await bench.until('the error', hasError);
  // A rectangle would fill a whole line with ink.
  expect(count(shot, STAGE, COLOUR.text)).toBeLessThan(600);
  expect(count(shot, STAGE, COLOUR.text, 60)).toBeGreaterThan(300);
  expect(bench.saver.stderr).toContain(`${file}:1: `);
  expect(bench.saver.stderr).toContain(markup);
  bench.desktop.write({ [file]: SOLID });
  await bench.shows('#00ff00');

  rmSync(join(bench.desktop.home, file));
  await bench.saver.says(`${file}: there is no such file`);
  bench.desktop.write({ [file]: solid('0, 0, 1') });
  await bench.shows('#0000ff');
});

test('a mended file overtakes a compile that takes minutes, and Q does not wait for it', async () => {
  const bench = await Workbench.open('./slow.frag', { files: { 'slow.frag': ENDLESS_COMPILE } });
  await bench.until('a notice', (shot) => count(shot, { ...STAGE, height: 50 }, COLOUR.text, 40) > 20);
  bench.desktop.write({ 'slow.frag': SOLID });
  await bench.shows('#00ff00');
  await bench.press('q');
  await expectToLeave(bench.saver);
});

test('Q quits while one frame takes minutes', async () => {
  const bench = await Workbench.open('./slow.frag', { files: { 'slow.frag': ENDLESS_FRAME } });
  await bench.shows(LAST_QUICK_FRAME);
  await untilBusy(bench.saver);
  await bench.press('q');
  await expectToLeave(bench.saver);
});

test('it runs beside a screensaver, and --quit leaves it alone', async () => {
  const bench = await Workbench.open('a-red');
  const { desktop } = bench;
  const screensaver = desktop.saver(['-s', 'b-green']);
  await desktop.shows('#00ff00');
  await expectToLeave(desktop.saver(['--quit']));
  await expectToLeave(screensaver);
  await bench.until('the window', hasPanel);
  await bench.press('Up', 'Up', 'Up');
  await bench.shows('#00ffff');
});
