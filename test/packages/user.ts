import { execFile } from 'node:child_process';
import { chownSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { expect } from 'vitest';
import { root } from '../../scripts/run.js';
import { Desktop, WALLPAPER } from '../support/desktop.ts';
import { isNear, rgb } from '../support/screenshot.ts';
import { tempFolder } from '../support/temp-folder.ts';

const NOBODY = 65534;
export const AS_USER = [
  '/usr/bin/setpriv',
  `--reuid=${NOBODY}`,
  `--regid=${NOBODY}`,
  '--clear-groups',
  '--pdeathsig=KILL',
];

/** What systemd gives a user unit. */
export const BARE_PATH = '/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin';

/** Gives its stdout, or throws with its stderr. */
export async function succeed([program, ...args]: readonly string[], cwd = '/'): Promise<string> {
  return (await promisify(execFile)(program!, args, { cwd, maxBuffer: Infinity })).stdout;
}

export function packageFile(ending: string): string {
  const folder = join(root, 'build/packages');
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(ending))!,
  );
}

/** An ordinary user's home, with a clone of the last commit in `clone`, and a way to run things there. */
export async function userWithClone() {
  const home = tempFolder();
  await succeed(['git', 'clone', '--quiet', '--no-hardlinks', root, join(home, 'clone')]);
  await succeed(['chown', '-R', `${NOBODY}:${NOBODY}`, home]);
  // Without the variables of the npm that started the tests, which name root's own config and cache.
  const inherited = Object.keys(process.env).filter((name) => /^(npm_|XDG_)/.test(name));
  const env = ['env', ...inherited.flatMap((name) => ['-u', name]), `HOME=${home}`];
  const run = (...command: string[]) => succeed([...AS_USER, ...env, ...command], home);
  return { home, run };
}

/** A desktop whose home belongs to the user that sway runs as. */
export async function userDesktop(): Promise<Desktop> {
  const desktop = await Desktop.start();
  chownSync(desktop.home, NOBODY, NOBODY);
  return desktop;
}

/** Uses each kind of file that an install has to carry. `saver` starts it as the ordinary user. */
export async function expectToWork(desktop: Desktop, saver: readonly string[]): Promise<void> {
  const output = async (...args: string[]) => {
    const ending = await desktop.spawn([...saver, ...args]).ended;
    expect(ending, `saver ${args.join(' ')}: ${ending.stderr}`).toMatchObject({ status: 0 });
    return ending.stdout;
  };

  const overlay = desktop.spawn([...saver, '-s', 'plasma', '-p', 'rainbow']);
  await overlay.until('the screen was covered', async () => {
    const shot = await desktop.screenshot();
    const shareOf = (colour: readonly number[]) => shot.share((pixel) => isNear(pixel, colour, 8));
    return shareOf(rgb(WALLPAPER)) < 0.02 && shareOf(shot.centre) < 0.3;
  });
  await desktop.keyboard.press('a');
  expect(await overlay.ended).toMatchObject({ status: 0 });
  await desktop.shows(WALLPAPER);

  expect(await output('--list-shaders')).toMatch(/^aurora /m);
  await output('render', 'aurora', '-o', 'still.png', '--resolution', '160x90');
  const still = sharp(readFileSync(join(desktop.home, 'still.png')));
  expect(await still.metadata()).toMatchObject({ format: 'png', width: 160, height: 90 });
  expect((await still.stats()).entropy).toBeGreaterThan(3);

  // In turn: the fonts, the yardstick and the starter.
  await output('render', 'plasma', '--sheet', '-o', 'sheet.png', '--resolution', '160x90');
  expect(await output('bench', 'plasma', '--resolution', '32x18', '--frames', '1')).toContain('plasma');
  expect(await output('new', 'mine')).toContain('mine.frag');
}

/** A script for `node -p` that says whether this Node accepts the code cache under `installRoot`. */
export const acceptsCodeCache = (installRoot: string): string =>
  `require('${installRoot}/bin/load-bundle.cjs').loadBundle().script.cachedDataRejected === false`;
