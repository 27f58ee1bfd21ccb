import { existsSync, linkSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { median } from '../src/base/math.ts';
import { ORDERS } from '../src/inputs/photos/photo.ts';
import { BenchDesktop, SAVER } from './desktop.ts';
import { childrenOf, megabytes } from './process-stats.ts';
import { interleave, verdict } from './report.ts';

const PICTURES = 500;
/** Memory is compared between this many pictures near the start, and as many at the end. */
const WINDOW = 100;

/** Hard links to one JPEG of 24 megapixels, in a folder for each hundred. */
function folderOf(desktop: BenchDesktop, count: number): string {
  const folder = join(desktop.home, `photos-${count}`);
  for (let index = 0; index < count; index++) {
    const album = join(folder, `${2000 + Math.floor(index / 2500)}/album ${Math.floor(index / 100)}`);
    mkdirSync(album, { recursive: true });
    linkSync(join(desktop.home, 'photo.jpg'), join(album, `IMG_${index}.jpg`));
  }
  return folder;
}

export const photos = (): Promise<void> =>
  BenchDesktop.with(['640x360@60Hz'], async (desktop) => {
    const noise = { type: 'gaussian', sigma: 40 } as const;
    const small = await sharp({ create: { width: 750, height: 500, channels: 3, background: '#888', noise } })
      .png()
      .toBuffer();
    desktop.write('photo.jpg', await sharp(small).resize(6000, 4000).jpeg().toBuffer());
    const state = join(desktop.home, '.local/state/saver/photos');
    const indexes = join(desktop.home, '.cache/saver/photos');
    const firstPicture = (folder: string, order: string) => (): number => {
      for (const each of [state, indexes]) rmSync(each, { recursive: true, force: true });
      return desktop.time([
        ...SAVER,
        'render',
        'photos',
        '--set',
        `folder=${folder}`,
        '--set',
        `order=${order}`,
        '--resolution',
        '640x360',
        '-o',
        join(desktop.home, 'a.jpg'),
      ]);
    };
    const [few, many] = [folderOf(desktop, 50), folderOf(desktop, 50_000)];
    for (const order of ORDERS) {
      const ms = await interleave(9, 'ms', {
        '50 files': firstPicture(few, order),
        '50,000 files': firstPicture(many, order),
      });
      verdict(
        `first picture with no index, ${order}, 50,000 files / 50`,
        ms['50,000 files'] / ms['50 files'],
        1.5,
      );
    }

    rmSync(state, { recursive: true, force: true });
    desktop.configure(`[shaders.photos]\nfolder = "${many}"\ninterval = 2\nspeed = 10`);
    const shown = (): number =>
      (existsSync(state) ? readdirSync(state) : []).reduce(
        (sum, name) => sum + readFileSync(join(state, name), 'latin1').split('\n').length - 1,
        0,
      );
    const [early, late]: [number[], number[]] = [[], []];
    await desktop.run('saver', 'photos', async (pid) => {
      for (let count = 0; count < PICTURES; count = shown()) {
        await sleep(500);
        const total = [pid, ...childrenOf(pid)].reduce((sum, each) => sum + megabytes(each, 'VmRSS'), 0);
        if (count >= WINDOW / 2 && count < 1.5 * WINDOW) early.push(total);
        if (count >= PICTURES - WINDOW) late.push(total);
      }
    });
    console.log(
      `  saver and its worker: ${median(early).toFixed(0)} MB early, and ${median(late).toFixed(0)} MB late`,
    );
    verdict(`memory after ${PICTURES} pictures / after ${WINDOW}`, median(late) / median(early), 1.1);
  });
