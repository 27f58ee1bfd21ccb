import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { PhotoDeck } from '../../../src/inputs/photos/deck.ts';
import { FolderIndex } from '../../../src/inputs/photos/folder-index.ts';
import { hiddenFile, hide, unhide } from '../../../src/inputs/photos/hidden-list.ts';
import { Library } from '../../../src/inputs/photos/library.ts';
import { arranged } from '../../../src/inputs/photos/order.ts';
import { idOf, ShownList } from '../../../src/inputs/photos/shown-list.ts';
import { tempFolder } from '../../support/temp-folder.ts';
import { waitFor } from '../../support/wait-for.ts';
import { namesOf, picture, run } from './library.ts';

const PLAIN = await picture();
const PORTRAIT = await picture({ width: 12, height: 16 });

const homeWith = (pictures: Record<string, Buffer | string>) =>
  tempFolder(
    Object.fromEntries(Object.entries(pictures).map(([name, bytes]) => [`Pictures/${name}.jpg`, bytes])),
  );
const plain = (...names: string[]) => Object.fromEntries(names.map((name) => [name, PLAIN]));

describe('a shuffle', () => {
  test('shows all before any repeats, and none twice running', async () => {
    const names = await run(homeWith({ ...plain('a', 'x/b', 'x/y/c'), broken: 'text' })).deal(18);
    for (let start = 0; start < names.length; start += 3)
      expect(names.slice(start, start + 3).sort()).toEqual(['a', 'b', 'c']);
    expect(names.filter((name, index) => name === names[index - 1])).toEqual([]);
  });

  test('opens the list of an earlier release, and adds to it in the same form', async () => {
    const home = homeWith(plain('a', 'b', 'c', 'd'));
    const file = join(home, '.local/state/saver/photos', idOf(`${home}/Pictures`));
    const linesOf = (names: string[]) =>
      names.map((name) => `${idOf(`${home}/Pictures/${name}.jpg`)}\n`).join('');
    mkdirSync(join(file, '..'), { recursive: true });
    writeFileSync(file, linesOf(['a', 'c']));
    const names = await run(home).deal(2);
    expect(names.toSorted()).toEqual(['b', 'd']);
    expect(readFileSync(file, 'latin1')).toBe(linesOf(['a', 'c', names[0]]));
  });

  test('its first picture is a fair draw, wherever that lies', async () => {
    const names = Array.from({ length: 400 }, (_, index) =>
      index < 100 ? `${index}` : `${index % 3}/${index}`,
    );
    const home = homeWith(Object.fromEntries(names.map((name) => [name, ''])));
    let seed = 28;
    const random = vi
      .spyOn(Math, 'random')
      .mockImplementation(() => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647);
    onTestFinished(() => random.mockRestore());
    let fromTop = 0;
    for (let start = 0; start < 100; start++) {
      const library = new Library([new FolderIndex(`${home}/Pictures`, [], `${home}/none`)], 'shuffle');
      const deck = new PhotoDeck(library, await ShownList.open(`${home}/none`));
      const path = await deck.deal({ isHidden: () => false, held: [], last: [] }, async (path) => path);
      fromTop += Number(/Pictures\/\d+\.jpg$/.test(path));
    }
    expect(fromTop).toBeGreaterThan(12);
    expect(fromTop).toBeLessThan(38);
  });

  test('keeps a lone picture, and finds one that is new or has been mended', async () => {
    const home = homeWith({ good: PLAIN, copying: PLAIN.subarray(0, 50) });
    const { deal } = run(home);
    expect(await deal(3)).toEqual(['good', 'good', 'good']);
    writeFileSync(`${home}/Pictures/new.jpg`, PLAIN);
    writeFileSync(`${home}/Pictures/copying.jpg`, PLAIN);
    expect((await deal(2)).sort()).toEqual(['copying', 'new']);
  });
});

test('several folders are one library, and one that is missing is named and joins when it comes', async () => {
  const home = homeWith(plain('a', 'x/b', 'Work/c'));
  const folders = [`${home}/Pictures`, `${home}/Pictures/x`, `${home}/usb`];
  const { ask, deal } = run(home, { folders, exclude: ['work'], order: 'name' });
  expect((await ask()).warnings).toEqual([`some photos are missing: there is no folder ${home}/usb`]);
  expect(await deal(3)).toEqual(['b', 'a', 'b']);
  renameSync(tempFolder({ 'd.jpg': PLAIN }), `${home}/usb`);
  expect(await deal(3)).toEqual(['d', 'a', 'b']);
});

test('a folder that is unmounted for a while keeps its place in the round', async () => {
  const home = homeWith(plain('a', 'b', 'c', 'd'));
  const { ask, deal } = run(home, { order: 'name' });
  await deal(2);
  renameSync(`${home}/Pictures`, `${home}/away`);
  await expect(ask()).rejects.toThrow(`there is no folder ${home}/Pictures`);
  mkdirSync(`${home}/Pictures`);
  await expect(ask()).rejects.toThrow('there are no pictures in');
  renameSync(`${home}/away`, `${home}/Pictures`);
  expect(await deal(3)).toEqual(['c', 'd', 'a']);
});

test('by name is as a file manager has it, and the next run carries on', async () => {
  const home = homeWith(plain('IMG_10', 'img_9', 'IMG_100', 'Été/1', 'Zoo/2'));
  expect(await run(home, { order: 'name' }).deal(3)).toEqual(['1', 'img_9', 'IMG_10']);
  // The third was only fetched.
  expect(await run(home, { order: 'name' }).deal(4)).toEqual(['IMG_10', 'IMG_100', '2', '1']);
});

test('after a crash, a file has had its turn before it is decoded', async () => {
  const home = homeWith(plain('a', 'b'));
  await run(home, { order: 'name' }).ask({ isAfterCrash: true });
  expect(await run(home, { order: 'name' }).deal(1)).toEqual(['b']);
});

test("by date goes by the tags or else the file's time, whatever has become of the index", async () => {
  const home = homeWith({
    a: await picture({ taken: '2020:01:01 10:00:01' }),
    b: PLAIN,
    'x/c': await picture({ taken: '1999:12:31 23:00:00' }),
    d: await picture({ taken: '2020:01:01 10:00:00' }),
  });
  utimesSync(`${home}/Pictures/b.jpg`, new Date('2005-05-05'), new Date('2005-05-05'));
  const round = () => {
    rmSync(`${home}/.local`, { recursive: true, force: true });
    return run(home, { order: 'date' }).deal(4);
  };
  expect(await round()).toEqual(['c', 'b', 'd', 'a']);
  const index = join(home, '.cache/saver/photos', readdirSync(`${home}/.cache/saver/photos`)[0]);
  const saved = readFileSync(index, 'utf8');
  // The index is believed for a file that has not changed.
  writeFileSync(index, saved.replace('1999-', '2021-'));
  expect(await round()).toEqual(['b', 'd', 'a', 'c']);
  for (const text of [saved.slice(0, 80), '{"format":1,"files":[7,null]}', '{"format":2}', 'null']) {
    writeFileSync(index, text);
    expect(await round()).toEqual(['c', 'b', 'd', 'a']);
  }
  rmSync(`${home}/.cache`, { recursive: true });
  expect(await round()).toEqual(['c', 'b', 'd', 'a']);
});

test('a large library gives a picture before all its dates are read, and reads the rest unasked', async () => {
  const home = homeWith(Object.fromEntries(Array.from({ length: 1001 }, (_, index) => [index, ''])));
  const index = new FolderIndex(`${home}/Pictures`, [], `${home}/index`);
  const library = new Library([index], 'date');
  index.refresh();
  await index.listed;
  expect(await library.files()).toHaveLength(1001);
  expect(index.undated).toHaveLength(951);
  library.startDating();
  const savedDates = () => JSON.parse(readFileSync(`${home}/index`, 'utf8')).files.filter(([, time]) => time);
  await waitFor('every date to be saved', () => existsSync(`${home}/index`) && savedDates().length === 1001);
});

test.each([
  ['2027-07-04', ['2019-07-04T23:59:59', '2003-07-04']],
  ['2027-07-07', ['2019-07-04T23:59:59', '2003-07-04', '2010-07-05T00:00:00']],
  ['2027-01-02', ['2015-12-31T12:00:00']],
  ['2027-03-01', ['2020-02-29T12:00:00']],
  ['2028-02-29', ['2020-02-29T12:00:00']],
  ['2027-10-10', 'all'],
])('on %s, "on this day" has %j', (today, wanted) => {
  const all = [
    '2019-07-04T23:59:59',
    '2003-07-04',
    '2010-07-05T00:00:00',
    '2027-07-04T08:00:00',
    '2015-12-31T12:00:00',
    '2020-02-29T12:00:00',
    '1980-07',
    '',
  ];
  const now = Date.parse(today);
  const files = arranged(all, 'on-this-day', (taken) => ({ modified: now, taken: taken || undefined }), now);
  expect(files).toEqual(wanted === 'all' ? all : wanted);
});

test('"on this day" goes by the local date under a POSIX rule, which Date takes for UTC', async () => {
  const home = homeWith({
    first: await picture({ taken: '2020:01:01 12:00:00' }),
    second: await picture({ taken: '2020:01:02 12:00:00' }),
  });
  vi.stubEnv('TZ', 'AEST-10AEDT,M10.1.0,M4.1.0/3');
  vi.setSystemTime('2027-01-01T13:30:00Z');
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  expect(await run(home, { order: 'on-this-day' }).deal(2)).toEqual(['second', 'second']);
});

describe('two portraits', () => {
  test('share a wide screen, at one height and with a clear gap', async () => {
    const home = homeWith({
      a: await picture({ width: 120, height: 160, colour: '#f00' }),
      b: await picture({ width: 4, height: 6, colour: '#00f' }),
    });
    const { files, photo } = (await run(home, { order: 'name' }).ask()).slide;
    const { width, height, data } = photo.pixels;
    const at = (x: number) =>
      [...data.subarray(4 * x, 4 * x + 4)].map((value) => Math.round(value / 255)).join('');
    expect([namesOf(files), width, height, photo.isWhole]).toEqual(['a+b', 14 + 1 + 12, 18, true]);
    expect([0, 13, 14, 15, 26].map(at)).toEqual(['1001', '1001', '0000', '0011', '0011']);
  });

  test('are found among landscapes in a shuffle, but never break an order', async () => {
    const home = homeWith({ a: PORTRAIT, b: PLAIN, c: PLAIN, d: PORTRAIT });
    const slides = (await run(home).deal(3)).map((names) => names.split('+').sort().join('+'));
    expect(slides.sort()).toEqual(['a+d', 'b', 'c']);
    expect(await run(home, { order: 'name' }).deal(4)).toEqual(['a', 'b', 'c', 'd']);
  });

  test.each([{ fit: 'whole' }, { fit: 'fill' }, { screen: { width: 20, height: 20 } }])(
    'stay apart with %j',
    async (look) => {
      expect(await run(homeWith({ a: PORTRAIT, b: PORTRAIT }), { order: 'name' }, look).deal(2)).toEqual([
        'a',
        'b',
      ]);
    },
  );
});

test('a hidden picture never comes, whatever its name, and each unhide takes back one hide', async () => {
  const home = homeWith(plain('a', 'b', 'two\nlines', 'é'));
  const env = { HOME: home };
  const raw = (name: string) => `${home}/Pictures/${name}.jpg`;
  for (const name of ['caf\xe9', 'caf\xe8']) writeFileSync(Buffer.from(raw(name), 'latin1'), PLAIN);
  const shown = async () => [...new Set(await run(home).deal(9))].sort();
  await hide(env, [raw('a')]);
  await hide(env, [raw('two\nlines'), raw('\xc3\xa9'), raw('caf\xe9')]);
  expect(await shown()).toEqual(['b', 'caf\ufffd']);
  expect(unhide(env)).toEqual(['two%0alines', 'é', 'caf%e9'].map(raw));
  expect(await shown()).toEqual(['b', 'caf\ufffd', 'two\nlines', 'é']);
  // As an editor may leave it.
  appendFileSync(hiddenFile(env), `${raw('b')} \r\n`);
  await hide(env, [raw('\xc3\xa9')]);
  expect(await shown()).toEqual(['caf\ufffd', 'two\nlines']);
  expect([unhide(env), unhide(env), unhide(env)]).toEqual([[raw('é')], [raw('a'), raw('b')], []]);
});
