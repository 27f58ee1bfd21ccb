import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openCollections } from '../../src/base/collections.ts';
import { readList } from '../../src/collection/list-file.ts';
import { Repository } from '../collection/repository.ts';
import { picture } from '../shader/shaders.ts';
import { Desktop } from '../support/desktop.ts';
import { isNear, rgb } from '../support/screenshot.ts';
import { Session, SHARED_SHADER_CACHE } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';

const LIST = '.config/saver/collections.toml';
const STORE = '.local/share/saver/collections';

const flat = (rgb: string): string => `void main() { fragColor = vec4(${rgb}, 1); }`;
/** A collection of palettes needs no GPU, so it is quick to add. */
const palette = (colour: string): string => `stops = ["${colour}"]`;
const run = (session: Session, ...words: string[]) => session.saver(words).ended;
const read = (session: Session, path: string): string => readFileSync(join(session.home, path), 'utf8');
const versions = (session: Session): string[] =>
  readdirSync(join(session.home, STORE)).filter((name) => name.startsWith('.version'));

test('a repository that never heard of saver is added, reported on, shown, and updated while it shows', async () => {
  const repository = new Repository();
  const commit = repository.commit({
    LICENSE: 'MIT License',
    'demo/flat.glsl': `// Created by Ann\x1b[2J\u202e\n${flat('0, 1, 0')}`,
    'demo/broken.frag': flat('nothing'),
    'spy/scene.toml':
      '[[pass]]\nfragment = "a.frag"\n[[pass]]\nfragment = "b.frag"\nenabled = { low = false, normal = false, high = true }',
    'spy/a.frag': flat('1, 0, 0'),
    'spy/b.frag': flat('texture(u_desktop, vec2(0)).rgb'),
  });
  const desktop = await Desktop.start();
  const { status, stdout } = await run(desktop, 'add', repository.url, '--name', 'ann');
  expect([status, ...stdout.split('\n')]).toEqual([
    0,
    'ok    shader ann/flat: by Ann\uFFFD[2J\uFFFD',
    'ok    shader ann/spy: it reads your desktop, so it shows only where you name it',
    expect.stringMatching(/^FAIL {2}shader ann\/broken: demo\/broken.frag:1: .*nothing/),
    `Added ann at ${commit.slice(0, 10)}: 2 shaders, and 1 that does not run.`,
    'Licence: MIT (LICENSE).',
    'To look through it: saver --preview --playlist ann',
    '',
  ]);
  expect((await run(desktop, '--list-shader-playlists')).stdout).toMatch(/^ann +ann\/flat$/m);

  desktop.saver(['--wallpaper', '--playlist', 'ann']);
  await desktop.shows('#00ff00');
  rmSync(join(repository.folder, 'spy'), { recursive: true });
  repository.commit({ 'demo/flat.glsl': flat('0, 0, 1') });
  expect((await run(desktop, 'update')).stdout).toContain('gone  shader ann/spy');
  await desktop.shows('#0000ff');
  expect(await run(desktop, '--wallpaper', '--next', '-s', 'ann/flat')).toMatchObject({
    status: 0,
    stderr: '',
  });
});

const PHOTO_READER = flat('texture(u_photos, vec2(0.5)).rgb');
/** Each photo that has been shown is listed there. */
const PHOTO_RECORD = '.local/state/saver/photos';
const PHOTOS = '[shaders.photos]\nfolder = "~/photos"';
const redPhoto = (): Promise<Buffer> => picture([[[255, 0, 0, 255]]]);

test("a shader of a collection's playlist gets no photos from an update, until it is named", async () => {
  const desktop = await Desktop.start();
  desktop.write({
    'ann/a.frag': flat('0, 1, 0'),
    'photos/red.png': await redPhoto(),
    '.config/saver/config.toml': PHOTOS,
    '.config/saver/shaders/mandelbrot.frag': flat('0, 0, 1'),
  });
  await run(desktop, 'add', 'ann');
  desktop.saver(['--wallpaper', '--playlist', 'ann']);
  await desktop.shows('#00ff00');
  // The playlist is then gone, so saver keeps the settings that had the shader in it.
  desktop.write({ 'ann/a.frag': PHOTO_READER });
  await run(desktop, 'update');
  await desktop.shows('#0000ff');
  expect(existsSync(join(desktop.home, PHOTO_RECORD))).toBe(false);
  await run(desktop, '--wallpaper', '--reset', '-s', 'ann/a');
  await desktop.shows('#ff0000');
  await waitFor('the record', () => existsSync(join(desktop.home, PHOTO_RECORD)));
});

test('in the window too, an update gives it no photos until it is chosen again', async () => {
  const files = {
    'ann/a.frag': flat('0, 1, 0'),
    'ann/b.frag': flat('0, 0, 1'),
    'photos/red.png': await redPhoto(),
    '.config/saver/config.toml': PHOTOS,
  };
  const desktop = await Desktop.start({ outputs: [{ width: 960, height: 540 }] });
  desktop.write(files);
  await run(desktop, 'add', 'ann');
  const saver = desktop.saver(['--preview', '--playlist', 'ann']);
  const shows = (colour: string) =>
    saver.until(colour, async () => isNear((await desktop.screenshot()).pixel(100, 150), rgb(colour)));
  await shows('#00ff00');
  desktop.write({ 'ann/a.frag': PHOTO_READER });
  await run(desktop, 'update');
  await waitFor('a warning', () => saver.stderr.includes('ann/a now reads your photos'));
  await desktop.keyboard.press('Down');
  await shows('#0000ff');
  expect(existsSync(join(desktop.home, PHOTO_RECORD))).toBe(false);
  await desktop.keyboard.press('Up');
  await shows('#ff0000');
});

test('the list alone restores the recorded commit on another machine, even if it is read-only', async () => {
  const repository = new Repository();
  const commit = repository.commit({ 'a.toml': palette('#ff0000') });
  repository.commit({ 'a.toml': palette('#0000ff') });
  const session = new Session();
  const list = `# Mine\r\n[gone]\r\nsource = "~/gone"\r\n[ann]\r\nsource = "${repository.url}"\r\ncommit = "${commit}"\r\n`;
  session.write({ [LIST]: list });
  chmodSync(join(session.home, LIST), 0o444);
  expect(await run(session, 'add')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('gone stays as it was'),
  });
  expect(await run(session, 'update', 'ann')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('it is read-only'),
  });
  expect([read(session, `${STORE}/ann/files/a.toml`), read(session, LIST)]).toEqual([
    palette('#ff0000'),
    list,
  ]);
  expect(JSON.parse((await run(session, '--list-collections', '--json')).stdout)).toMatchObject([
    { name: 'gone', state: 'missing' },
    { name: 'ann', state: 'installed', commit, items: [{ name: 'ann/a' }] },
  ]);
});

test('an update that is killed or fails leaves the old files and the old list, and the next one tidies up', async () => {
  const session = new Session(SHARED_SHADER_CACHE);
  session.write({ 'ann/a.toml': palette('#ff0000') });
  await run(session, 'add', 'ann');
  const state = (): string[] => [read(session, `${STORE}/ann/files/a.toml`), read(session, LIST)];
  const before = state();

  session.write({ 'ann/a.toml': palette('no colour'), 'ann/a.frag': flat('1, 1, 1') });
  const update = session.saver(['update']);
  await waitFor('a second version', () => versions(session).length === 2);
  update.kill('SIGKILL');
  await update.ended;
  expect([state(), versions(session).length]).toEqual([before, 2]);

  rmSync(join(session.home, 'ann/a.frag'));
  expect(await run(session, 'update')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('nothing in it runs'),
  });
  expect([state(), versions(session).length]).toEqual([before, 1]);
});

test('commands at once, in a seeded order, leave the list and the files in agreement', async () => {
  const session = new Session();
  session.write({ 'a/a.toml': palette('#ff0000'), 'b/b.toml': palette('#0000ff') });
  const commands = ['add a', 'add b', 'add b --name a', 'update', 'remove b'];
  for (const order of fc.sample(fc.shuffledSubarray(commands, { minLength: 5 }), { seed: 1, numRuns: 1 })) {
    const results = await Promise.all(order.map((line) => run(session, ...line.split(' '))));
    expect(results.map(({ status }) => status)).not.toContain(1);
    const installed = openCollections(session.env).indexes();
    const pairs = (all: { name: string; source: string }[]): string[] =>
      all.map(({ name, source }) => name + source).sort();
    expect(pairs(installed)).toEqual(pairs(readList(session.env)));
    expect(versions(session).length).toBe(installed.length);
    expect(readdirSync(join(session.home, STORE, 'a/files'))).toEqual([
      `${installed[0]!.source.at(-1)}.toml`,
    ]);
  }
  session.write({ '.config/saver/config.toml': '[general]\npalette_playlist = "a"' });
  expect(await run(session, 'remove', 'A')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('the config still names what is gone'),
  });
  expect(existsSync(join(session.home, STORE, 'a'))).toBe(false);
  expect(await run(session, 'add', 'a', '--name', 'plasma')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a shader has that name'),
  });
});

test("a packed shader looks the same to someone who adds it, and holds none of its author's paths", async () => {
  const author = new Session(SHARED_SHADER_CACHE);
  author.write({
    '.config/saver/shaders/sea.frag': `/* saver
      author = "Ann <b>"
      license = "MIT"
      params.level = { default = 0.1, min = 0.0, max = 1.0 }
      params.file = { type = "path", default = "mark.txt" }
      */
      #include "../common.glsl"`,
    '.config/saver/shaders/mark.txt': 'A',
    '.config/saver/common.glsl': flat('palette(0.5) * level'),
    '.config/saver/config.toml':
      '[palettes.kelp]\nstops = ["#20ff80"]\n[shaders.sea]\npalette = "kelp"\nlevel = 0.8\nfile = "~/private.png"',
  });
  expect(await run(author, 'pack', 'sea')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('your setting of file is left out'),
  });
  const files = [
    'README.md',
    'common.glsl',
    'config.toml',
    'palettes',
    'palettes/kelp.toml',
    'preview.jpg',
    'shaders',
    'shaders/mark.txt',
    'shaders/sea.frag',
  ];
  expect(readdirSync(join(author.home, 'sea'), { recursive: true }).sort()).toEqual(files);
  expect(read(author, 'sea/config.toml')).not.toContain('private');
  expect(read(author, 'sea/README.md')).toContain('| file | "mark.txt" |');
  expect(read(author, 'sea/README.md')).toContain('- Author: Ann \\<b\\>');

  const user = new Session(SHARED_SHADER_CACHE);
  await run(user, 'add', join(author.home, 'sea'));
  await run(user, 'render', 'sea/sea', '--resolution', '8x8');
  const { default: sharp } = await import('sharp');
  for (const picture of [join(author.home, 'sea/preview.jpg'), join(user.home, 'sea-sea.png')]) {
    const [red, green, blue] = await sharp(picture).raw().toBuffer();
    expect(Math.hypot(red! - 26, green! - 204, blue! - 102)).toBeLessThan(4);
  }
});

test('saver check lists the commands of a config, and runs none', async () => {
  const session = new Session();
  session.write({
    'look/config.toml':
      '[[caption]]\ncommand = "touch ran"\n[[caption]]\ntext = "a"\n[[caption]]\ncommand = "date \\u001b[2K"',
  });
  const { stdout } = await run(session, 'check', '-c', 'look/config.toml');
  expect(stdout.match(/^runs.*/gm)).toEqual([
    'runs  command: "touch ran", for a caption',
    'runs  command: "date \\u001b[2K", for a caption',
  ]);
  expect(existsSync(join(session.home, 'ran'))).toBe(false);
});
