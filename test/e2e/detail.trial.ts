// Levels of detail in a running saver, the preview and the commands.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { Desktop, WINDOW_COLOUR } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { Session } from '../support/session.ts';
import { CONFIG, expectToLeave, NO_FADES } from './probes.ts';
import { RunningPreview } from './running-preview.ts';
import { ENDLESS_FRAME, untilBusy } from './slow-shaders.ts';

const [LOW, NORMAL, HIGH] = ['#ff0000', '#00ff00', '#0000ff'];
const HEADER = '/* saver\nconstants.LEVEL = { low = 0, normal = 1, high = 2 }\n*/\n';
const LEVELS = `${HEADER}void main() { fragColor = vec4(LEVEL == 0, LEVEL == 1, LEVEL == 2, 1); }`;
const BROKEN_HIGH = `${LEVELS}\n#if LEVEL == 2\nfloat wrong = missing;\n#endif`;
const configOf = (general = '') => `${NO_FADES}[general]\nshader = "~/probe.frag"\n${general}`;
/** Mesa's own switch, so that saver does not know the renderer for a software one. */
const AS_A_GPU = { force_gl_renderer: 'Some GPU', SAVER_POWER_SUPPLY: 'power' };

const statusOf = async (session, ...flags) =>
  JSON.parse((await session.saver([...flags, '--status']).ended).stdout);

test('auto dissolves to high on mains, starts there the next time, and leaves it on battery', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write({ 'probe.frag': LEVELS, [CONFIG]: configOf(), 'power/BAT0/type': 'Battery' });
  const colours = (from: number) =>
    compositor.frames
      .slice(from)
      .flatMap(({ centre }) => (/^ff(?!0{6})/.test(centre) ? `#${centre.slice(2)}` : []));
  const first = compositor.saver(['-v'], { env: AS_A_GPU });
  await first.until('high', () => colours(0).at(-1) === HIGH);
  const blues = colours(0).map((colour) => parseInt(colour.slice(5), 16));
  expect(colours(0)[0]).toBe(NORMAL);
  expect(blues).toEqual(blues.toSorted((a, b) => a - b));
  expect(new Set(blues).size).toBeGreaterThan(5);
  expect(await statusOf(compositor)).toMatchObject({
    outputs: [{ detail: 'high' }],
    tooltip: expect.stringMatching(/, high detail$/),
  });
  expect(readFileSync(join(compositor.home, '.local/state/saver/detail.json'), 'utf8')).toContain('Some GPU');
  await compositor.saver(['--quit']).ended;

  const restarted = compositor.frames.length;
  const second = compositor.saver(['-v'], { env: AS_A_GPU });
  await second.until('high', () => colours(restarted).at(-1) === HIGH);
  expect(second.stderr).not.toContain('ms a frame');
  compositor.write({ 'power/BAT0/status': 'Discharging' });
  await second.until('normal', () => colours(restarted).at(-1) === NORMAL);
});

test('a key gets the desktop back while a trial of high is stuck in a frame', async () => {
  const desktop = await Desktop.start({ outputs: [{ width: 640, height: 360 }] });
  const window = await desktop.openWindow();
  // The frame that warms a shader up is at time 0.
  const shader = HEADER + ENDLESS_FRAME.replace('u_frame < 10', 'LEVEL < 2 || u_time < 1.0');
  desktop.write({ 'probe.frag': shader, [CONFIG]: configOf('fps = 2') });
  const saver = desktop.saver(['-v'], { env: AS_A_GPU });
  await saver.says('at high detail, off screen');
  await untilBusy(saver);
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
  expect(saver.stderr).not.toContain('ms a frame');
  await desktop.shows(WINDOW_COLOUR);
  expect(await window.input()).toEqual([]);
});

test('a wallpaper stays at normal whatever is remembered, and takes --detail; a broken level falls back', async () => {
  const desktop = await Desktop.start({ outputs: [{ width: 320, height: 180 }] });
  const seconds = { [`Some GPU: ${desktop.home}/probe.frag at 320x180, high`]: 0 };
  desktop.write({
    'probe.frag': BROKEN_HIGH,
    [CONFIG]: configOf(),
    '.local/state/saver/detail.json': JSON.stringify({ version: 1, seconds }),
  });
  const saver = desktop.saver(['--wallpaper'], { env: AS_A_GPU });
  await desktop.shows(NORMAL);
  await desktop.saver(['--wallpaper', '--detail', 'low']).ended;
  await desktop.shows(LOW);
  expect(saver.stderr).not.toContain('probe.frag');
  await desktop.saver(['--wallpaper', '--detail', 'high']).ended;
  await saver.says('probe.frag:6');
  expect(await statusOf(desktop, '--wallpaper')).toMatchObject({ outputs: [{ shader: 'probe' }] });
  await desktop.shows(NORMAL);
});

test('in the preview, Ctrl+D goes through the levels', async () => {
  const preview = await RunningPreview.open('./probe.frag', { files: { 'probe.frag': LEVELS } });
  await preview.shows(NORMAL);
  for (const colour of [HIGH, LOW, NORMAL]) {
    await preview.press('Control_L+d');
    await preview.shows(colour);
  }
});

test('render takes the flag, then the config, and check tries every level', async () => {
  const session = new Session();
  session.write({ 'probe.frag': LEVELS, 'broken.frag': BROKEN_HIGH, [CONFIG]: configOf('detail = "low"') });
  async function rendered(...flags: string[]): Promise<string> {
    await session.saver(['render', './probe.frag', '--resolution', '2x2', '-o', 'out.png', ...flags]).ended;
    return `#${(
      await sharp(readFileSync(join(session.home, 'out.png')))
        .raw()
        .toBuffer()
    ).toString('hex', 0, 3)}`;
  }
  expect([await rendered(), await rendered('--detail', 'high'), await rendered('--detail', 'auto')]).toEqual([
    LOW,
    HIGH,
    NORMAL,
  ]);
  expect(await session.saver(['check', './broken.frag']).ended).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /ok {4}shader broken at low detail.*\nFAIL {2}shader broken at high detail/,
    ),
  });
});
