import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { startBus } from '../support/bus.ts';
import { plainCover } from '../support/cover.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { MediaPlayer } from '../support/media-player.ts';
import { SoundServer } from '../support/sound-server.ts';
import { CONFIG } from './probes.ts';
import { solid, RunningPreview } from './running-preview.ts';

test('a shader that reads the desktop sees it as it was before the window opened', async () => {
  const files = { 'glass.frag': solid('texture(u_desktop, vec2(0.2, 0.5)).bgr') };
  const preview = await RunningPreview.open('./glass.frag', { files });
  // The wallpaper, with its red and blue swapped.
  await preview.shows('#604020');
});

test('it needs no layer-shell, and its shader hears the music and takes the colours of the cover', async () => {
  const compositor = await FixtureCompositor.start({ without: ['zwlr_layer_shell_v1'] });
  compositor.write({
    'meter.frag': solid('step(palette(0.5).r + 0.3, palette(0.5).b), step(0.5, u_bands.z), 1'),
    'cover.png': await plainCover('#1010d0'),
    '.config/saver/palettes/electric.toml': 'stops = ["#ff0000", "#ff0000"]',
    [CONFIG]: '[general]\npreview_width = 600\npreview_height = 280',
  });
  const [server] = await Promise.all([SoundServer.start(compositor), startBus(compositor)]);
  const saver = compositor.saver(['--preview', './meter.frag', '-p', 'album']);
  const shows = (centre: string) => saver.until(centre, () => compositor.frames.at(-1)?.centre === centre);
  await shows('ff0000ff');
  expect(compositor.frames.at(-1)?.size).toBe('600x280@1');
  server.play(1000);
  await shows('ff00ffff');
  await MediaPlayer.start(compositor, pathToFileURL(`${compositor.home}/cover.png`).href);
  await shows('ffffffff');
});
