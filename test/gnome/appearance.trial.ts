import sharp from 'sharp';
import { expect, test } from 'vitest';
import { messages, startProbe } from '../e2e/probes.ts';
import { cornersPicture } from '../support/corners.ts';
import { fakeProgram } from '../support/desktop-home.ts';
import { isNear, type Rgb, type Screenshot } from '../support/screenshot.ts';
import { Gnome, isBareDesktop } from './support/gnome.ts';
import { lendPrograms, setSettings } from './support/programs.ts';

/** In negative, so that it cannot be taken for the desktop itself. */
const NEGATIVE =
  'void main() { fragColor = vec4(1.0 - texture(u_desktop, gl_FragCoord.xy / u_resolution).rgb, 1.0); }';
const TOP_BAR = 40;
const SHIPPED = '/usr/share/backgrounds/gnome';

const isNegativeOf = (desktop: Screenshot) => (shot: Screenshot) =>
  shot.share(
    (pixel, x, y) => y < TOP_BAR || isNear(pixel.map((value) => 255 - value) as Rgb, desktop.pixel(x, y), 24),
  ) > 0.96;

async function startGnome(outputs = [{}]): Promise<Gnome> {
  const gnome = await Gnome.start({ outputs });
  lendPrograms(gnome);
  await setSettings(gnome, 'interface', { 'enable-animations': 'false' });
  return gnome;
}

/** Compares what a shader is given with what GNOME itself draws, on every output. */
async function expectWallpaper(gnome: Gnome, uri: string, fit: string): Promise<void> {
  await setSettings(gnome, 'background', { 'picture-options': 'none' });
  await gnome.showsEverywhere(isBareDesktop);
  const isDark = (
    await gnome.run('gsettings', 'get', 'org.gnome.desktop.interface', 'color-scheme')
  ).includes('dark');
  await setSettings(gnome, 'background', {
    [isDark ? 'picture-uri-dark' : 'picture-uri']: uri,
    'picture-options': fit,
  });
  const shots = new Map<string, Screenshot>();
  for (const { name } of await gnome.outputs())
    shots.set(name, await gnome.shows((shot) => !isBareDesktop(shot), name));

  const saver = startProbe(gnome, { shader: NEGATIVE });
  for (const [name, shot] of shots) await gnome.shows(isNegativeOf(shot), name);
  await gnome.keyboard.press('a');
  expect(await saver.ended).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('saver: warning'),
  });
}

test('a shader that wants the desktop gets the wallpaper as GNOME fits it', async () => {
  const gnome = await startGnome([{}, { width: 1024, height: 600 }]);
  gnome.write({
    'é #1.webp': await sharp(await cornersPicture())
      .resize(400, 440, { fit: 'fill' })
      .webp()
      .toBuffer(),
  });
  for (const fit of ['zoom', 'scaled', 'stretched', 'centered', 'spanned'])
    await expectWallpaper(gnome, `file://${gnome.home}/%C3%A9%20%231.webp`, fit);
});

test("GNOME's own JPEG XL and SVG wallpapers are read, and a slideshow of them, in the dark style", async () => {
  const gnome = await startGnome();
  await setSettings(gnome, 'interface', { 'color-scheme': 'prefer-dark' });
  // Only the root has that folder.
  await gnome.run('cp', `${SHIPPED}/pills-l.jxl`, `${SHIPPED}/blobs-l.svg`, '.');
  const [jxl, svg] = [`${gnome.home}/pills-l.jxl`, `${gnome.home}/blobs-l.svg`];
  const year = new Date().getFullYear() - 1;
  gnome.write({
    'show.xml': `<background>
      <starttime><year>${year}</year><month>1</month><day>1</day><hour>0</hour><minute>0</minute><second>0</second></starttime>
      <static><duration>60</duration><file>${svg}</file></static>
      <transition><duration>100000000</duration><from>${svg}</from><to>${jxl}</to></transition>
    </background>`,
  });
  for (const path of [jxl, svg, `${gnome.home}/show.xml`])
    await expectWallpaper(gnome, `file://${path}`, 'zoom');
});

test('a wallpaper that cannot be read gets one warning, and the screensaver still shows', async () => {
  const gnome = await startGnome([{}, {}]);
  gnome.write({ 'broken.png': 'not a picture' });
  await setSettings(gnome, 'background', {
    'picture-uri': `file://${gnome.home}/broken.png`,
    'picture-options': 'zoom',
  });
  const saver = startProbe(gnome, { shader: NEGATIVE });
  await gnome.showsEverywhere('#ffffff');
  expect(saver.stderr.match(/saver: warning.*/g)).toEqual([
    expect.stringMatching(/desktop: cannot read the wallpaper .*broken.png: gjs: \w/),
  ]);
});

test('theme follows the accent colour while saver runs', async () => {
  const gnome = await startGnome();
  const leads = (channel: number) => (shot: Screenshot) =>
    shot.pixel(0, 0).every((value, other) => other === channel || shot.pixel(0, 0)[channel] > value + 40);
  startProbe(gnome, {
    shader: 'void main() { fragColor = vec4(palette(0.5), 1.0); }',
    behavior: 'fade_in_ms = 0\n[general]\npalette = "theme"',
  });
  await gnome.shows(leads(2));
  for (const [channel, accent] of ['red', 'green'].entries()) {
    await setSettings(gnome, 'interface', { 'accent-color': accent });
    await gnome.shows(leads(channel));
  }
});

test('a key ends it while the wallpaper is being decoded, and the decoder too', async () => {
  const gnome = await startGnome();
  fakeProgram(gnome, 'gjs', 'exec sleep 600');
  gnome.write({ 'slow.jxl': 'not a picture' });
  await setSettings(gnome, 'background', {
    'picture-uri': `file://${gnome.home}/slow.jxl`,
    'picture-options': 'zoom',
  });
  const saver = startProbe(gnome, { shader: NEGATIVE });
  const isWaiting = () => gnome.pidsOf('sleep').length > 0 && messages(saver, 'wl_keyboard.enter').length > 0;
  await saver.until('it had the keyboard', isWaiting);
  await gnome.keyboard.press('a');
  expect(await saver.ended).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('saver: warning'),
  });
  await gnome.sandbox.until('the decoder to end', () => gnome.pidsOf('sleep').length === 0);
});
