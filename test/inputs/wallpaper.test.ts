import { join } from 'node:path';
import sharp from 'sharp';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readWallpaper, wallpaperGeometry } from '../../src/desktop/gnome-wallpaper.ts';
import { drawWallpaper } from '../../src/inputs/wallpaper/draw.ts';
import { decodeWithGnome } from '../../src/inputs/wallpaper/gnome-decoder.ts';
import { slideAt } from '../../src/inputs/wallpaper/slideshow.ts';
import { fakeProgram, homeOn } from '../support/desktop-home.ts';
import { GnomeSettings } from '../support/gnome-settings.ts';
import { tempFolder } from '../support/temp-folder.ts';

/** Red, green, blue and white squares, from the top left. */
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20">
  <path d="M0 0h10v10H0z" fill="#f00"/><path d="M10 0h10v10H10z" fill="#0f0"/>
  <path d="M0 10h10v10H0z" fill="#00f"/><path d="M10 10h10v10H10z" fill="#fff"/></svg>`;
const LETTERS = '.bgcrmyw';
const LEFT = { x: 0, y: 0, width: 80, height: 40, scale: 1 };
const RIGHT = { ...LEFT, x: 80 };

const draw = (wallpaper, outputs = [LEFT], now?: Date) =>
  drawWallpaper(
    {
      wallpaper: { uri: '', fit: 'zoom', shading: 'solid', colours: ['#000000', '#ffff00'], ...wallpaper },
      ...wallpaperGeometry(outputs[0], outputs),
    },
    now,
  );

/** A letter for the colour of each square of 10 pixels, in rows from the top. */
function sketch({ width, height, data }): string {
  const letter = (x, y) => {
    const at = 4 * ((height - 1 - (10 * y + 5)) * width + 10 * x + 5);
    return LETTERS[[4, 2, 1].reduce((sum, bit, channel) => sum + (data[at + channel] > 127 ? bit : 0), 0)];
  };
  const row = (_, y) => Array.from({ length: width / 10 }, (_, x) => letter(x, y)).join('');
  return Array.from({ length: height / 10 }, row).join(' ');
}

test.each([
  ['zoom', [LEFT], 'rrrrgggg rrrrgggg bbbbwwww bbbbwwww'],
  ['scaled', [LEFT], '..rrgg.. ..rrgg.. ..bbww.. ..bbww..'],
  ['centered', [LEFT], '........ ...rg... ...bw... ........'],
  ['wallpaper', [LEFT], 'wbwbwbwb grgrgrgr wbwbwbwb grgrgrgr'],
  ['spanned', [RIGHT, LEFT], 'gggggggg gggggggg wwwwwwww wwwwwwww'],
  ['stretched', [{ ...LEFT, width: 10, height: 20, scale: 2 }], 'rg rg bw bw'],
])('%s places the picture as GNOME does', async (fit, outputs, expected) => {
  const uri = join(tempFolder({ 'a.svg': SVG }), 'a.svg');
  expect(sketch(await draw({ uri, fit }, outputs))).toBe(expected);
});

test('zoom crops a WebP, whose URI has escapes and a bare percent sign', async () => {
  const tall = sharp(Buffer.from(SVG)).extend({ top: 20, bottom: 20, background: 'cyan' });
  const folder = tempFolder({ 'é #1 100%.webp': await tall.webp({ lossless: true }).toBuffer() });
  const picture = await draw({ uri: `file://${folder}/%C3%A9%20%231 100%.webp` });
  expect(sketch(picture)).toBe('rrrrgggg rrrrgggg bbbbwwww bbbbwwww');
});

test('with no picture there is the gradient', async () => {
  expect(sketch(await draw({ shading: 'vertical' }))).toBe('........ ........ yyyyyyyy yyyyyyyy');
  expect(sketch(await draw({ shading: 'horizontal', colours: ['#ffff00000000', 'blue'] }))).toMatch(
    /^rrrrbbbb /,
  );
});

const DAY = `<?xml version="1.0"?>
<background>
  <starttime><year>2011</year><month>11</month><day>24</day><hour>07</hour><minute>00</minute><second>00</second></starttime>
  <!-- <static><duration>1</duration><file>/old</file></static> -->
  <static><duration>36000.0</duration><file> /day &amp; sun </file></static>
  <transition type="overlay"><duration>7200</duration><from>/day</from><to><![CDATA[/night]]></to></transition>
  <static><duration>43200</duration><file>
    <size width="1280" height="1024">/square</size>
    <size width="1280" height="720">/small</size>
    <size width="3840" height="2160">/large</size>
  </file></static>
</background>`;

test.each([
  [8, 1920, [['/day & sun', 1]]],
  [
    17.5,
    1920,
    [
      ['/day', 1],
      ['/night', 0.25],
    ],
  ],
  [23, 1920, [['/large', 1]]],
  [3, 1280, [['/small', 1]]],
])('at %d hours on a screen %i wide, a slideshow shows %j', (hours, width, expected) => {
  for (const day of [20, 26]) {
    const layers = slideAt(DAY, new Date(2011, 10, day, 0, 60 * hours), { width, height: (width * 9) / 16 });
    expect(layers.map(({ path, opacity }) => [path, opacity])).toEqual(expected);
  }
});

test('a transition is blended, from a file with a BOM and CRLF', async () => {
  const flat = (fill) => SVG.replace(/fill="#..."/g, `fill="${fill}"`);
  const xml = `\uFEFF${DAY.replaceAll('>/', '>').replace('[/', '[').replaceAll('\n', '\r\n')}`;
  const folder = tempFolder({ 'show.xml': xml, day: flat('#c80000'), night: flat('#0000c8') });
  const { data } = await draw({ uri: `${folder}/show.xml` }, [LEFT], new Date(2011, 10, 25, 17, 30));
  expect([...data.subarray(0, 4)]).toEqual([150, 0, 50, 255]);
});

test("what sharp cannot read goes to GNOME's own loaders, once for all outputs", async () => {
  const session = homeOn('GNOME', { 'a.jxl': Buffer.from('ff0a', 'hex') });
  vi.stubEnv('PATH', session.env.PATH);
  onTestFinished(() => void vi.unstubAllEnvs());
  const uri = `${session.home}/a.jxl`;
  await expect(draw({ uri })).rejects.toThrow(/wallpaper .*a.jxl: .* gjs, which is not installed/);
  fakeProgram(session, 'gjs', `set -C; : > "$3.once" && printf '1 1\\n\\377\\0\\377\\377'`);
  expect(sketch(await draw({ uri }))).toMatch(/^[m ]+$/);
  // That gjs fails the second time that it is given a path.
  const [first, second] = await Promise.all([1, 2].map(() => decodeWithGnome(`${session.home}/b.jxl`)));
  expect(second).toBe(first);
});

test.each([
  ['missing.png', /^cannot read the wallpaper \S+missing.png: no such file$/],
  ['broken.xml', /broken.xml: its XML is broken/],
  ['empty.xml', /empty.xml: it has no slides$/],
  ['lost.xml', /wallpaper \/lost: no such file$/],
])('%s is refused with its reason', async (name, reason) => {
  const lost = '<background><static><file>/lost</file></static></background>';
  const folder = tempFolder({ 'broken.xml': DAY.slice(0, 300), 'empty.xml': '', 'lost.xml': lost });
  await expect(draw({ uri: `${folder}/${name}` })).rejects.toThrow(reason);
});

test('the dark style has a picture of its own, and any name comes through gsettings whole', async () => {
  const session = homeOn('GNOME');
  const settings = new GnomeSettings(session);
  const [light, dark] = ["file:///Ada's/été 夜.png", '/a\\b "c" \'d\'\t\u200b.png'];
  settings.set({ 'picture-uri': light, 'picture-uri-dark': dark });
  expect(await readWallpaper(session.env)).toMatchObject({ uri: light, fit: 'zoom' });
  settings.set({ 'color-scheme': 'prefer-dark' });
  expect(await readWallpaper(session.env)).toMatchObject({ uri: dark });
  settings.set({ 'picture-options': 'none' });
  expect(await readWallpaper(session.env)).toMatchObject({ uri: '' });
});
