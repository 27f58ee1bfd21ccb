import { expect, test } from 'vitest';
import { FAULT_COLOURS } from '../../src/preview/debugger/model.ts';
import { toggleDebugger } from '../../src/preview/state-changes.ts';
import { picture } from '../shader/shaders.ts';
import { areaOf, count, PICTURE_AREA, RunningPreview, solid } from './running-preview.ts';

const MANIFEST = `params.wall = { type = "path", default = "red.png" }
textures.wall.param = "wall"
buffers.state = { size = [1, 1], format = "rgba32f" }
pass = [{ fragment = "state.frag", target = "state" }, { fragment = "show.frag" }]`;

test('the debugger shows a buffer by channel, marks NaN, and gives the picture back', async () => {
  const files = {
    'a/scene.toml': MANIFEST,
    'a/state.frag': solid('0, 1, -0.2'),
    'a/show.frag': solid('gl_FragCoord.y < 50.0 ? vec3(sqrt(-u_resolution.x)) : texture(wall, vec2(0)).rgb'),
    'a/red.png': await picture([[[255, 0, 0, 255]]]),
    'blue.png': await picture([[[0, 0, 255, 255]]]),
  };
  const preview = await RunningPreview.open('./a', { files });
  const marked = (shot) => count(shot, PICTURE_AREA, FAULT_COLOURS.NaN);
  await preview.shows('#ff0000');
  await preview.press('space');
  await preview.click(areaOf('open-debugger'));
  await preview.until('the marks', (shot) => marked(shot) > 1000);
  await preview.press('Control_L+Down');
  await preview.shows('#00ff00');
  await preview.click(areaOf('channels:B', toggleDebugger));
  await preview.shows('#330f05');
  await preview.slide(areaOf('exposure', toggleDebugger), 'most');
  await preview.shows('#ff4d1a');
  await preview.press('4');
  expect(marked(await preview.shows('#ff0000'))).toBe(0);

  // The shader's one setting is its picture. Before it come the four tabs and the gear.
  await preview.press(
    ...Array<string>(6).fill('Tab'),
    'Control_L+u',
    ...'blue',
    'period',
    ...'png',
    'Return',
  );
  await preview.shows('#0000ff');
});
