import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { difference, STRAY_PIXELS } from '../../scripts/corpus/compare.ts';
import { root } from '../../scripts/run.js';
import { Session } from '../support/session.ts';
import { bench, BUILT_INS, LLVMPIPE, runOn, ZINK, type Driver } from './drivers.ts';

async function picture(driver: Driver, name: string, seed = 0): Promise<string> {
  const session = new Session();
  session.write({ 'Pictures/one.webp': readFileSync(join(root, 'docs/images/preview.webp')) });
  await runOn(driver, session, [
    'render',
    name,
    '--resolution',
    '320x180',
    '--time',
    '1',
    '--seed',
    `${seed}`,
    '-o',
    'out.png',
  ]);
  return join(session.home, 'out.png');
}

test('the two drivers are the ones named', async () => {
  expect((await bench(ZINK, new Session(), 'plasma')).renderer).toMatch(/^zink/);
  expect((await bench(LLVMPIPE, new Session(), 'plasma')).renderer).toMatch(/^llvmpipe/);
});

test('another seed is not the same picture', async () => {
  expect(
    await difference(await picture(ZINK, 'plasma', 1), await picture(LLVMPIPE, 'plasma')),
  ).toBeGreaterThan(STRAY_PIXELS);
});

test.each(BUILT_INS)("zink's picture of %s is llvmpipe's", async (name) => {
  expect(await difference(await picture(ZINK, name), await picture(LLVMPIPE, name))).toBeLessThanOrEqual(
    STRAY_PIXELS,
  );
});
