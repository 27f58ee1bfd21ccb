// Frames that are written ahead, several at a time, while the picture is steady.
import { expect, test } from 'vitest';
import { Desktop } from '../support/desktop.ts';
import { Driver } from '../support/driver.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { afterFrames, CONFIG, expectToLeave, frameCount, messages, NO_FADES, SOLID } from './probes.ts';

/** Low, so that a busy machine misses no beat. */
const FPS = 15;

/** The frame's number in red, and the beats of the shader's clock and of the time of day in green and blue. */
const BEATS = `void main() {
  vec3 counts = vec3(u_frame, u_time * ${FPS}.0, mod(u_date.w, 512.0) * ${FPS}.0);
  fragColor = vec4(mod(floor(2.0 * counts), 256.0) / 255.0, 1);
}`;

const countsOf = ({ centre }) => [2, 4, 6].map((at) => parseInt(centre.slice(at, at + 2), 16));
/** In half beats. */
const stepsOf = (frames, channel) =>
  frames.slice(1).map((frame, at) => (countsOf(frame)[channel] - countsOf(frames[at])[channel] + 256) % 256);

function start(session, shader, { fps = FPS, behavior = NO_FADES, env = {} } = {}) {
  session.write({ 'probe.frag': shader, [CONFIG]: `[general]\nfps = ${fps}\n${behavior}` });
  return session.saver(['-v', '-s', './probe.frag'], { trace: true, env });
}

/** Only the first frame of a batch asks for a callback. */
const framesAhead = (saver) => frameCount(saver) - messages(saver, 'wl_surface.frame').length;

async function untilBatched(saver) {
  await afterFrames(saver, 8);
  const before = framesAhead(saver);
  await saver.until('frames were written ahead', () => framesAhead(saver) >= before + 6);
}

test('each frame is shown once, with the clock and the date of its own beat', async () => {
  const compositor = await FixtureCompositor.start();
  await untilBatched(start(compositor, BEATS));
  const frames = compositor.frames.slice(-9);
  expect(new Set(stepsOf(frames, 0))).toEqual(new Set([2]));
  // The first frame of a batch may be late. Frames that all had its time would have steps of 0 between them.
  for (const channel of [1, 2])
    expect(stepsOf(frames, channel).filter((step) => step >= 1 && step <= 3).length).toBeGreaterThan(5);
});

test('two equal outputs show the same frames, each once', async () => {
  const compositor = await FixtureCompositor.start();
  const saver = start(compositor, BEATS);
  await afterFrames(saver, 3);
  await compositor.send('plug');
  await untilBatched(saver);
  await untilBatched(saver);
  const steps = stepsOf(compositor.frames.slice(-13), 0);
  expect(steps.toSorted()).toEqual([0, 0, 0, 0, 0, 0, 2, 2, 2, 2, 2, 2]);
});

test('input drops the frames that were written ahead, so the fade begins at once', async () => {
  const compositor = await FixtureCompositor.start();
  const driver = new Driver();
  const behavior = '[behavior]\nfade_in_ms = 0\nfade_out_ms = 3000';
  const saver = start(compositor, SOLID, { behavior, env: driver.env });
  await untilBatched(saver);
  for (let isFirstOfBatch = false; !isFirstOfBatch;) {
    driver.set('holdSwap', 1);
    await saver.until('a swap was held', () => driver.get('holdSwap') === 2);
    isFirstOfBatch = saver.stderr.lastIndexOf('.frame(new') > saver.stderr.lastIndexOf('.attach(');
    if (!isFirstOfBatch) driver.set('holdSwap', 0);
    if (!isFirstOfBatch) await afterFrames(saver, 1);
  }
  const held = saver.stderr.length;
  await compositor.send('tap');
  await saver.says('saver: leaving');
  driver.set('holdSwap', 0);
  await expectToLeave(saver);
  const [beforeFade] = saver.stderr.slice(held).split('set_opaque_region(nil)');
  expect(beforeFade.match(/\.attach\(/g).length).toBeLessThanOrEqual(2);
});

test.each(['purge', 'failingSwaps'])(
  'one %s in a batch costs no wrong frame, and not the shader',
  async (fault) => {
    const compositor = await FixtureCompositor.start();
    const driver = new Driver();
    compositor.write({
      'scene/scene.toml':
        '[buffers.kept]\n[[pass]]\nfragment = "fill.frag"\ntarget = "kept"\nonce = true\n[[pass]]\nfragment = "show.frag"',
      'scene/fill.frag': SOLID,
      'scene/show.frag': 'void main() { fragColor = texelFetch(kept, ivec2(0), 0); }',
      [CONFIG]: `[general]\nfps = ${FPS}\n${NO_FADES}`,
    });
    const saver = compositor.saver(['-s', './scene'], { env: driver.env, trace: true });
    await untilBatched(saver);
    const before = compositor.frames.length;
    driver.set(fault, 1);
    await saver.until('the fault', () => driver.get(fault) === 0);
    await untilBatched(saver);
    expect(new Set(compositor.frames.slice(before).map(({ centre }) => centre))).toEqual(
      new Set(['ff00ff00']),
    );
  },
);

test('an output that goes off stops being drawn, and holds up no other', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  const saver = start(desktop, SOLID);
  await untilBatched(saver);
  await desktop.swaymsg('output HEADLESS-1 power off');
  await afterFrames(saver, 2 * FPS);
  const from = saver.stderr.length;
  await untilBatched(saver);
  expect(new Set(saver.stderr.slice(from).match(/wl_surface[@#]\d+\.attach/g)).size).toBe(1);
});

test.each([
  ['follows the sound', 'u_bands', FPS],
  ['follows the pointer', 'vec4(u_mouse, 0, 1)', FPS],
  ['is drawn at over half the refresh rate', 'vec4(u_time)', 40],
])('a shader that %s has each frame written when it is due', async (_, colour, fps) => {
  const compositor = await FixtureCompositor.start();
  const behavior = `${NO_FADES}dismiss_on = ["key"]`;
  const saver = start(compositor, `void main() { fragColor = ${colour}; }`, { fps, behavior });
  await afterFrames(saver, 6);
  await compositor.send('enter 10 10');
  const before = framesAhead(saver);
  await afterFrames(saver, 3 * fps);
  expect(framesAhead(saver)).toBeLessThanOrEqual(before + 1);
});
