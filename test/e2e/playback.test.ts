// What the overlay and the preview must both do, since they share one playback layer.
import { expect, test } from 'vitest';
import { Desktop } from '../support/desktop.ts';
import { Driver } from '../support/driver.ts';
import { afterFrames, CONFIG, GREEN, NO_FADES } from './probes.ts';
import { hasPanel, PALETTE_FOLDER, solid, RunningPreview } from './running-preview.ts';

const TRACE = { WAYLAND_DEBUG: 'client' };

/** Green once a feedback buffer has been drawn for the whole of its head start. */
const grown = (headStart: number) => ({
  'grown/scene.toml': `head_start = ${headStart}\n[buffers.age]\nformat = "r32f"\n[[pass]]\nfragment = "age.frag"\ntarget = "age"\n[[pass]]\nfragment = "show.frag"`,
  'grown/age.frag': 'void main() { fragColor = texture(age, vec2(0.5)) + 1.0; }',
  'grown/show.frag': solid(`0, texture(age, vec2(0.5)).r > ${headStart}.0, 0`),
});

test('the preview can be resized during a head start', async () => {
  const preview = await RunningPreview.open('./grown', { files: grown(300), env: TRACE });
  await preview.desktop.configure('HEADLESS-1', { width: 700, height: 420 });
  await preview.shows(GREEN);
  expect(preview.saver.stderr).not.toContain('no GL object');
});

test.each(['failingSwaps', 'failingAllocations'])(
  'the preview carries on after one of its %s',
  async (failure) => {
    const driver = new Driver();
    const preview = await RunningPreview.open('./grown', {
      files: grown(1),
      env: { ...driver.env, ...TRACE },
    });
    await preview.shows(GREEN);
    for (const width of [700, 720, 740]) {
      driver.set(failure, 1);
      await preview.desktop.configure('HEADLESS-1', { width, height: 420 });
      await preview.saver.until('the failure had passed', () => driver.get(failure) === 0);
      await afterFrames(preview.saver, 3);
      expect(hasPanel(await preview.shows(GREEN))).toBe(true);
    }
    expect(preview.saver.stderr).not.toContain('cannot');
  },
);

test('with two equal outputs, the clock and the seed carry on through a new palette in the config', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  const flat = (red: number) => `a = [${red}, 0, 0]\nb = [0, 0, 0]\nc = [1, 1, 1]\nd = [0, 0, 0]`;
  const config = (palette: string) =>
    `[general]\nshader = "~/probe.frag"\npalette = "${palette}"\n${NO_FADES}`;
  desktop.write({
    [`${PALETTE_FOLDER}/dark.toml`]: flat(0),
    [`${PALETTE_FOLDER}/red.toml`]: flat(1),
    // Green is lit from the first second on, and blue is the seed.
    'probe.frag': solid('palette(0.5).r, u_time > 1.0, u_seed'),
    [CONFIG]: config('dark'),
  });
  desktop.saver();
  const [, , seed] = (await desktop.shows(({ centre }) => centre[1] === 255)).centre;
  desktop.write({ [CONFIG]: config('red') });
  for (const output of ['HEADLESS-1', 'HEADLESS-2']) {
    await desktop.shows(({ centre }) => {
      expect(centre.slice(1)).toEqual([255, seed]);
      return centre[0] === 255;
    }, output);
  }
});
