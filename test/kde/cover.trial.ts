import { expect, test } from 'vitest';
import { cover, expectToLeave, expectToStay } from '../e2e/probes.ts';
import { Plasma } from './support/plasma.ts';

test('it covers the panel and a window, and leaves on input that the window does not get', async () => {
  const plasma = await Plasma.start();
  const window = await plasma.openWindow();
  const { keyboard, pointer } = plasma;
  for (const act of [() => keyboard.press('a'), () => pointer.click(), () => pointer.moveBy(40, 0)]) {
    const saver = await cover(plasma, { behavior: '' });
    await expectToStay(saver);
    await act();
    await expectToLeave(saver);
    await window.until('it had the keyboard back', () => window.hasFocus());
  }
  expect(await window.input()).toEqual([]);
});
