import { describe, expect, test } from 'vitest';
import { Session } from '../support/session.ts';
import { bench, BUILT_IN_LEVELS, NOUVEAU, radeonsi } from './drivers.ts';

describe.each([
  ['radeonsi for Renoir', radeonsi('renoir'), /radeonsi, renoir/],
  ['radeonsi for Navi 21', radeonsi('navi21'), /radeonsi, navi21/],
  ['nouveau for Turing', NOUVEAU, /^NV162$/],
])('%s', (_, driver, renderer) => {
  test.each(BUILT_IN_LEVELS)('compiles and steps %s at %s detail', async (name, level) => {
    expect(await bench(driver, new Session(), name, level)).toMatchObject({
      renderer: expect.stringMatching(renderer),
      shaders: [{ name }],
    });
  });

  test('refuses a shader that is wrong', async () => {
    const session = new Session();
    session.write({ 'wrong.frag': 'void main() { fragColor = missing; }' });
    await expect(bench(driver, session, './wrong.frag')).rejects.toMatchObject({
      actual: { status: 1, stderr: expect.stringContaining('wrong.frag:1') },
    });
  });
});
