import { existsSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { desktopPath } from '../../scripts/desktop/tools.js';
import { Screenshot } from '../support/screenshot.ts';
import { Session } from '../support/session.ts';
import { GREEN, installProbe } from './probes.ts';

/** `npm start` without its build, which would rewrite the bundle under the other tests. */
function start(session: Session, args: string[]) {
  const module = JSON.stringify(new URL('../../scripts/launch/headless.js', import.meta.url));
  const script = `import { photographHeadless } from ${module};
    process.exitCode = await photographHeadless(${JSON.stringify(args)}, process.env.HOME + '/shot.png');`;
  return session.spawn([process.execPath, '--input-type=module', '--eval', script], { PATH: desktopPath() })
    .ended;
}

test('with no Wayland session, npm start photographs saver on a headless sway and says where', async () => {
  const session = new Session();
  const shot = join(session.home, 'shot.png');
  expect(await start(session, installProbe(session))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(shot),
  });
  const { data, info } = await sharp(shot).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  expect(new Screenshot(info.width, info.height, data).isAll(GREEN)).toBe(true);
  expect(session.saverPids()).toEqual([]);
});

test("a failure of saver's is npm start's too, and leaves no picture", async () => {
  const session = new Session();
  expect(await start(session, ['--no-such-flag'])).toMatchObject({ status: 2, stdout: '' });
  expect(existsSync(join(session.home, 'shot.png'))).toBe(false);
});
