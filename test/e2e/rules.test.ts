// `[[when]]`, black, `--brightness`, `--reset` and the time zone, in a running saver.
import { readdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { control } from '../../src/instance/client.ts';
import { instanceFiles } from '../../src/instance/files.ts';
import { Desktop } from '../support/desktop.ts';
import { Driver } from '../support/driver.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { SAVER } from '../support/session.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { afterFrames, CONFIG, expectToRest, frameCount, NO_FADES, SOLID } from './probes.ts';

const GENERAL = `${NO_FADES}[general]\nshader = "~/probe.frag"\n`;
const NIGHT = '[[when]]\nhours = "22-7"\n';
const CLOCK = '[[caption]]\ntext = "{time}"\nsize = 400\ncolor = "#ffffff"\n';

/** A wall clock in UTC, which starts at this hour. */
function wallClock(first: number) {
  const driver = new Driver();
  const set = (hour: number) =>
    driver.set('wallClockSeconds', 3600 * hour - (Math.floor(Date.now() / 1000) % 86_400));
  set(first);
  return { set, env: { ...driver.env, TZ: 'UTC' } };
}

const statusOf = async (session) => JSON.parse((await session.saver(['--status']).ended).stdout);
const greenOf = ({ centre }) => parseInt(centre.slice(4, 6), 16);

async function spendNight(line: string, blanked: boolean) {
  const compositor = await FixtureCompositor.start();
  const clock = wallClock(12);
  compositor.write({ 'probe.frag': SOLID, [CONFIG]: `${GENERAL}${NIGHT}${line}` });
  const saver = compositor.saver([], { trace: true, env: clock.env });
  async function levelsUntil(hour: number, goal: number) {
    const first = compositor.frames.length;
    clock.set(hour);
    await saver.until(
      `a level of ${goal}`,
      () => compositor.frames.slice(first).map(greenOf).at(-1) === goal,
    );
    return compositor.frames.slice(first).map(greenOf);
  }
  await levelsUntil(12, 255);
  const down = await levelsUntil(23, 0);
  await expectToRest(compositor, () => frameCount(saver));
  const status = await control(instanceFiles(compositor.env, 'screensaver'), { command: 'status' });
  expect(status).toMatchObject({ blanked });
  const up = await levelsUntil(8, 255);
  for (const levels of [down.toReversed(), up]) {
    expect(levels).toEqual(levels.toSorted((a, b) => a - b));
    expect(new Set(levels).size).toBeGreaterThan(5);
  }
}

test('for black and for blank_after, it fades out, draws nothing, and fades back in by itself', async () => {
  await Promise.all([spendNight('shader = "black"', false), spendNight('blank_after = 0.1', true)]);
});

test('a wallpaper starts under the rule for the battery, takes flags, and is reset to its config', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  desktop.write({
    'probe.frag': SOLID,
    'power/BAT0/type': 'Battery',
    'power/BAT0/status': 'Discharging',
    [CONFIG]: `${GENERAL}[[when]]\npower = "battery"\nbrightness = 0.4\n[[monitor]]\nname = "HEADLESS-2"\nbrightness = 0.2`,
  });
  const saver = desktop.saver(['--wallpaper'], { trace: true, env: { SAVER_POWER_SUPPLY: 'power' } });
  await desktop.shows('#006600');
  await desktop.shows('#003300', 'HEADLESS-2');
  await desktop.saver(['--wallpaper', '--brightness', '0']).ended;
  await desktop.shows('#000000');
  await expectToRest(desktop, () => frameCount(saver));
  await desktop.saver(['--wallpaper', '--reset']).ended;
  await desktop.shows('#003300', 'HEADLESS-2');
});

test('a clock over black is dimmed, and drawn only when it turns', async () => {
  const desktop = await Desktop.start();
  const clock = wallClock(23);
  desktop.write({ [CONFIG]: `${NO_FADES}${CLOCK}${NIGHT}shader = "black"\nbrightness = 0.4` });
  const saver = desktop.saver([], { trace: true, env: clock.env });
  const brightest = (shot) => shot.data.reduce((most, level) => Math.max(most, level));
  await desktop.shows((shot) => brightest(shot) === 102);
  await expectToRest(desktop, () => frameCount(saver));
  const before = await desktop.screenshot();
  clock.set(3.5);
  await desktop.shows((shot) => shot.share((pixel, x, y) => pixel[0] - before.pixel(x, y)[0] > 40) > 0.005);
  expect(await statusOf(desktop)).toMatchObject({ outputs: [{ shader: 'black' }] });
});

test("rules and u_date follow the system's time zone", async () => {
  const compositor = await FixtureCompositor.start();
  const { env } = wallClock(14);
  compositor.write({
    'probe.frag': 'void main() { fragColor = vec4(u_date.w > 22.0 * 3600.0, 1, 0, 1); }',
    [CONFIG]: `${GENERAL}${NIGHT}brightness = 0.4`,
  });
  // saver gets an /etc of its own, whose entries lead to the real ones, but for the zone.
  const [etc, real] = [tempFolder(), tempFolder()];
  for (const name of readdirSync('/etc')) symlinkSync(join(real, name), join(etc, name));
  function setZone(zone: string) {
    symlinkSync(`/usr/share/zoneinfo/${zone}`, join(etc, 'next'));
    renameSync(join(etc, 'next'), join(etc, 'localtime'));
  }
  setZone('Etc/UTC');
  const mount = 'mount --rbind /etc "$1" && mount --bind "$2" /etc && shift 2 && exec "$@"';
  const saver = compositor.spawn(
    ['unshare', '--map-root-user', '--mount', 'sh', '-c', mount, 'sh', real, etc, process.execPath, SAVER],
    { ...env, TZ: ':/etc/localtime', WAYLAND_DEBUG: 'client' },
  );
  const shows = (colour: string) => saver.until(colour, () => compositor.frames.at(-1)?.centre === colour);
  await shows('ff00ff00');
  // Until the zone is watched, a change goes unnoticed.
  await afterFrames(saver, 10);
  setZone('Asia/Tokyo');
  await shows('ff666600');
});
