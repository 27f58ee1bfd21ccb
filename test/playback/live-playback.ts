import { UNTUNED } from '../../src/config/settings.ts';
import { Playback } from '../../src/playback/playback.ts';
import { builtInPalette, floats, openTestRenderer } from '../support/test-renderer.ts';

/** A Playback in real time, as a screen has. */
export async function live(source, tuning = UNTUNED) {
  const renderer = await openTestRenderer();
  const content = {
    shader: '',
    scene: await renderer.compile(source),
    palette: await builtInPalette('electric'),
    tuning,
  };
  const screen = renderer.gl.createTexture({ width: 2, height: 2, format: 'rgba32f' });
  const playback = new Playback(renderer.gl, content, 0.25);
  const step = async (seconds: number) => {
    playback.tick(seconds);
    const bytes = await renderer.draw(screen, (out) => {
      playback.prepareNextShot(out, screen);
      playback.draw(out, screen);
    });
    return floats(Uint8Array.from(bytes)).slice(0, 3);
  };
  return { gl: renderer.gl, content, playback, step };
}
