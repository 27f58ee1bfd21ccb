import { expect, test } from 'vitest';
import { CORNERS, cornersOf, cornersPicture } from '../support/corners.ts';
import { Desktop } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { isNear, type Rgb, type Screenshot } from '../support/screenshot.ts';
import { Session } from '../support/session.ts';
import { afterFrames, CLOCKED, CONFIG, startProbe } from './probes.ts';

/** The desktop in negative, so that it cannot be taken for the desktop itself. The very middle is its last mipmap. */
const NEGATIVE = `void main() {
  vec2 place = gl_FragCoord.xy / u_resolution;
  float level = distance(place, vec2(0.5)) < 0.1 ? 20.0 : 0.0;
  fragColor = vec4(1.0 - textureLod(u_desktop, place, level).rgb, 1.0);
}`;

const negative = (colour: Rgb) => colour.map((value) => 255 - value) as Rgb;
const isNegative = (shot: Screenshot) =>
  cornersOf(shot).every((colour, i) => isNear(colour, negative(CORNERS[i])));

test('u_desktop is what each output showed, upright and with mipmaps', async () => {
  const outputs = [{}, { transform: '90', scale: 2 }];
  const desktop = await Desktop.start({ outputs, wallpaper: await cornersPicture() });
  startProbe(desktop, { shader: NEGATIVE });
  const average = [0, 1, 2].map((channel) => CORNERS.reduce((sum, one) => sum + one[channel] / 4, 0)) as Rgb;
  for (const output of ['HEADLESS-1', 'HEADLESS-2']) {
    const { centre } = await desktop.shows(isNegative, output);
    expect(isNear(centre, negative(average), 24), `${centre} on ${output}`).toBe(true);
  }
});

test("a Hyprland screen shader filters the desktop's picture, upright", async () => {
  const desktop = await Desktop.start({ wallpaper: await cornersPicture() });
  const shader = `varying vec2 v_texcoord;
    uniform sampler2D tex;
    void main() { gl_FragColor = 1.0 - texture2D(tex, v_texcoord); }`;
  startProbe(desktop, { shader });
  await desktop.shows(isNegative);
});

test("outputs of one size do not share a picture, and a Shadertoy channel can be the desktop's", async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  await desktop.swaymsg('output HEADLESS-2 bg #ff0000 solid_color');
  await desktop.shows('#ff0000', 'HEADLESS-2');
  const shader = `/* saver iChannel0 = "desktop" */
    void mainImage(out vec4 colour, vec2 at) { colour = 1.0 - texture(iChannel0, at / iResolution.xy); }`;
  startProbe(desktop, { shader });
  await desktop.shows('#dfbf9f');
  await desktop.shows('#00ffff', 'HEADLESS-2');
});

test('with no picture to be had, there is one warning and u_desktop is one clear texel', async () => {
  const compositor = await FixtureCompositor.start();
  await compositor.send('picture ffff 0 0 0');
  const shader = `void main() {
    bool isAbsent = textureSize(u_desktop, 0) == ivec2(1) && texture(u_desktop, vec2(0.5)).a == 0.0;
    fragColor = vec4(0.0, float(isAbsent), 0.0, 1.0) + ${CLOCKED};
  }`;
  const saver = startProbe(compositor, { shader });
  await saver.until('a green frame', () => compositor.frames.at(-1)?.centre === 'ff00ff00');
  await afterFrames(saver, 3);
  expect(saver.stderr.match(/no picture of the desktop/g)).toHaveLength(1);
});

test('a shader that reads no input has none started for it', async () => {
  const compositor = await FixtureCompositor.start();
  const saver = startProbe(compositor);
  await afterFrames(saver, 6);
  expect(compositor.events.filter((event) => event.startsWith('captured'))).toEqual([]);
  expect(compositor.pidsOf('saver-watchdog')).toEqual([]);
  expect(saver.stderr).not.toContain('what is playing');
});

test('a shader that reads the desktop, even through an include, is only in playlists that name it', async () => {
  const session = new Session();
  session.write({
    '.config/saver/shaders/peek.frag': '/* saver tags = ["mine"] */\n#include "parts/peek.glsl"',
    '.config/saver/shaders/parts/peek.glsl': NEGATIVE,
    '.config/saver/shaders/plain.frag':
      '/* saver tags = ["mine"] */\n// No desktop.\nvoid main() { fragColor = vec4(1); }',
    [CONFIG]: '[playlists.named]\nshaders = ["peek"]\n[playlists.everything]\nshaders = ["all"]',
  });
  const { stdout } = await session.saver(['--list-shader-playlists', '--json']).ended;
  const holding = (shader: string) =>
    JSON.parse(stdout).flatMap(({ name, members }) => (members.includes(shader) ? name : []));
  expect(holding('peek')).toEqual(['named']);
  expect(holding('plain')).toEqual(['default', 'everything', 'mine']);
});
