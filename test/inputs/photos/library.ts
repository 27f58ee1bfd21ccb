// Real folders of tiny pictures, served without a process in between.
import { basename } from 'node:path';
import sharp from 'sharp';
import { textOf } from '../../../src/inputs/photos/raw-path.ts';
import { SlideServer } from '../../../src/inputs/photos/slide-server.ts';

export const screen = { width: 32, height: 18 };

export function picture({ width = 16, height = 9, colour = '#888', taken = '' } = {}) {
  const image = sharp({ create: { width, height, channels: 3, background: colour } });
  return (taken ? image.withExif({ IFD2: { DateTimeOriginal: taken } }) : image).jpeg().toBuffer();
}

export const namesOf = (files) => files.map(({ path }) => basename(textOf(path), '.jpg')).join('+');

/** One run of saver on one screen. `deal` gives the names in so many slides. */
export function run(home: string, source = {}, look = {}) {
  const server = new SlideServer({ HOME: home });
  let last = [];
  async function ask(more = {}) {
    const reply = await server.answer({
      ...{ screen, fit: 'auto', scrolls: true, ...look },
      source: { folders: [], exclude: [], order: 'shuffle', ...source },
      ...{ shown: last, held: last, last, isAfterCrash: false, ...more },
    });
    last = reply.slide?.files.map(({ path }) => path) ?? last;
    return reply;
  }
  async function deal(count: number) {
    const names = [];
    while (names.length < count) names.push(namesOf((await ask()).slide.files));
    return names;
  }
  return { ask, deal };
}
