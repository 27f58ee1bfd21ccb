import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { Sheet } from '../../src/export/sheet.ts';
import { Session } from '../support/session.ts';

const flat = (colour: string) => `a = [${colour}]\nb = [0, 0, 0]\nc = [0, 0, 0]\nd = [0, 0, 0]\n`;
const SMALL = ['--resolution', '64x36'];

function author(): Session {
  const session = new Session();
  session.write({
    '.config/saver/shaders/tint.frag': 'void main() { fragColor = vec4(palette(0.5), 1.0); }',
    '.config/saver/shaders/clock.frag': 'void main() { fragColor = vec4(u_time, 0.0, 0.0, 1.0); }',
    '.config/saver/shaders/broken.frag': 'void main() {\n  oops;\n}',
    '.config/saver/palettes/green.toml': flat('0, 1, 0'),
    '.config/saver/palettes/blue.toml': flat('0, 0, 1'),
    '.config/saver/config.toml': '[render_preview.palettes]\ntint = "green"',
  });
  return session;
}

async function pixel(session: Session, file: string, { page = 0, left = 0, top = 0 } = {}) {
  const image = sharp(readFileSync(join(session.home, file)), { page });
  return [...(await image.extract({ left, top, width: 1, height: 1 }).removeAlpha().raw().toBuffer())];
}

test.each(['auto', 'album'])(
  'a shader that is paired with %s has the palette that it suggests',
  async (word) => {
    const session = author();
    session.write({
      '.config/saver/shaders/tint.frag':
        '/* saver palette = "blue" */\nvoid main() { fragColor = vec4(palette(0.5), 1.0); }',
      '.config/saver/config.toml': `[render_preview.palettes]\ntint = "${word}"`,
    });
    expect(await session.saver(['render', 'tint', ...SMALL]).ended).toMatchObject({ status: 0, stderr: '' });
    expect(await pixel(session, 'tint.png')).toEqual([0, 0, 255]);
  },
);

test("a user's shader takes its pairing from the config, unless -p is given", async () => {
  const session = author();
  const runs = [
    session.saver(['render', 'tint', ...SMALL]),
    session.saver(['render', 'tint', '-p', 'blue', '-o', 'blue.png', ...SMALL]),
  ];
  expect((await Promise.all(runs.map((run) => run.ended))).map(({ stdout }) => stdout)).toEqual([
    'tint.png\n',
    '',
  ]);
  expect(await pixel(session, 'tint.png')).toEqual([0, 255, 0]);
  expect(await pixel(session, 'blue.png')).toEqual([0, 0, 255]);
});

test('a shader with no #version draws on a driver that has only GLES 3.0', async () => {
  const session = new Session();
  session.write({
    'own.frag': 'void main() { fragColor = vec4(0, 1, 0, 1); }',
    'pasted.frag': 'void mainImage(out vec4 o, vec2 p) { o.b = 1.; }',
    'later.frag': 'void main() { fragColor = vec4(bitCount(u_frame)); }',
  });
  const env = { MESA_GLES_VERSION_OVERRIDE: '3.0' };
  const render = (name: string) => session.saver(['render', `./${name}.frag`, ...SMALL], { env }).ended;
  const [own, pasted, later] = await Promise.all(['own', 'pasted', 'later'].map(render));
  expect([own, pasted]).toMatchObject([{ status: 0 }, { status: 0 }]);
  expect(await pixel(session, 'own.png')).toEqual([0, 255, 0]);
  expect(await pixel(session, 'pasted.png')).toEqual([0, 0, 255]);
  // This shows that the driver did hold back.
  expect(later.stderr).toMatch(/later.frag:1: .*bitCount/);
});

test.each(['webp', 'gif'])('an animated %s loops, and its frames follow the clock', async (format) => {
  const session = author();
  const file = `clock.${format}`;
  const args = ['--duration', '1', '--fps', '5', '--quality', '100', '-o', file, ...SMALL];
  await session.saver(['render-preview', 'clock', ...args]).ended;
  expect(await sharp(join(session.home, file)).metadata()).toMatchObject({
    width: 64,
    pages: 5,
    loop: 0,
    delay: [200, 200, 200, 200, 200],
  });
  expect(await pixel(session, file, { page: 3 })).toEqual([153, 0, 0]);
});

test('a batch cycles palettes, skips what exists, and goes on past a broken shader', async () => {
  const session = author();
  session.write({ 'out/clock.webp': 'mine' });
  const args = ['--cycle-palettes', 'blue,green', '--duration', '2', '--fps', '1', '--quality', '100'];
  const batch = ['render-preview', 'broken', 'clock', 'tint', '--skip-existing', '-o', 'out'];
  const { status, stdout, stderr } = await session.saver([...batch, ...args, ...SMALL]).ended;
  expect([status, stdout]).toEqual([1, 'out/tint.webp\n']);
  expect(stderr).toMatch(/broken\.frag:2: /);
  expect(readFileSync(join(session.home, 'out/clock.webp'), 'utf8')).toBe('mine');
  expect(await pixel(session, 'out/tint.webp')).toEqual([0, 0, 255]);
  expect(await pixel(session, 'out/tint.webp', { page: 1 })).toEqual([0, 255, 0]);
});

test('a sheet has a labelled cell for each shader', async () => {
  const session = author();
  await session.saver(['render', 'clock', 'tint', '--sheet', '--time', '1', ...SMALL]).ended;
  const sheet = new Sheet(2, { width: 64, height: 36 });
  expect(await pixel(session, 'sheet.png', sheet.placeOf(0))).toEqual([255, 0, 0]);
  expect(await pixel(session, 'sheet.png', sheet.placeOf(1))).toEqual([0, 255, 0]);
  const label = { left: 0, top: sheet.placeOf(0).top + 36, width: 64, height: 20 };
  const ink = await sharp(join(session.home, 'sheet.png')).extract(label).removeAlpha().raw().toBuffer();
  expect(Math.max(...ink)).toBeGreaterThan(150);
});

test.each([
  [['tnit'], 2, 'did you mean "tint"?'],
  [['tint', '-p', 'grean'], 2, 'did you mean "green"?'],
  [['tint', '-o', 'a.gif', '--cycle-palettes', 'blue,grean'], 2, 'did you mean "green"?'],
  [['tint', '-o', 'missing/a.png'], 1, 'there is no such folder'],
  [['tint', '-o', 'a.webp', '--resolution', '8000x8000', '--duration', '9000'], 1, 'GB of memory'],
])('render %j is refused up front', async (args, status, message) => {
  const session = author();
  const ending = await session.saver(['render', ...args]).ended;
  expect(ending).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(readdirSync(session.home)).toEqual(['.config']);
});

test('an interrupted export leaves the old file and nothing else', async () => {
  const session = author();
  session.write({ 'out/clock.webp': 'old' });
  const long = ['--duration', '3000', '--resolution', '8x8', '-o', 'out'];
  const saver = session.saver(['render-preview', 'broken', 'clock', ...long]);
  await saver.says('broken.frag');
  saver.kill('SIGINT');
  expect((await saver.ended).status).toBe(130);
  expect(readdirSync(join(session.home, 'out'))).toEqual(['clock.webp']);
  expect(readFileSync(join(session.home, 'out/clock.webp'), 'utf8')).toBe('old');
});

test('saver new writes a starter that draws, and never overwrites', async () => {
  const session = author();
  expect((await session.saver(['new', 'waves']).ended).stdout).toContain('saver --preview waves');
  await session.saver(['render', 'waves', ...SMALL]).ended;
  expect((await sharp(join(session.home, 'waves.png')).stats()).channels[1]!.stdev).toBeGreaterThan(10);

  const again = await session.saver(['new', 'Tint']).ended;
  expect(again).toMatchObject({ status: 1, stderr: expect.stringContaining('tint.frag: it exists already') });
  expect((await session.saver(['new', '../up']).ended).status).toBe(2);
});

test("--date gives the sun of that moment, at the config's location or else in the time zone's city", async () => {
  const session = new Session();
  const sunHeight = async (config: string) => {
    session.write({
      '.config/saver/config.toml': config,
      'sun.frag': '#include "sun-moon.glsl"\nvoid main() { fragColor = vec4(sunHeight() / 255.0); }',
    });
    const run = session.saver(['render', './sun.frag', '--date', '2026-06-21T13:02', ...SMALL], {
      env: { TZ: 'Europe/London' },
    });
    expect(await run.ended).toMatchObject({ status: 0, stderr: '' });
    return (await pixel(session, 'sun.png'))[0];
  };
  expect(await sunHeight('')).toBe(62);
  expect(await sunHeight('[general]\nlocation = [-33.5, 0]')).toBe(33);
});
