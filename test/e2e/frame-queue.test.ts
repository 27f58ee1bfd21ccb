// Frames that are written ahead, several at a time, while the picture is steady.
import { expect, test } from 'vitest';
import { Desktop } from '../support/desktop.ts';
import { Driver } from '../support/driver.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import {
  afterFrames,
  CLOCKED,
  CONFIG,
  expectToLeave,
  frameCount,
  messages,
  NO_FADES,
  SOLID,
} from './probes.ts';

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

/** Only the first frame of a refill asks for a callback. */
const framesAhead = (saver) => frameCount(saver) - messages(saver, 'wl_surface.frame').length;

async function untilWrittenAhead(saver) {
  await afterFrames(saver, 8);
  const before = framesAhead(saver);
  await saver.until('frames were written ahead', () => framesAhead(saver) >= before + 6);
}

test('each frame is shown once, with the clock and the date of its own beat', async () => {
  const compositor = await FixtureCompositor.start();
  await untilWrittenAhead(start(compositor, BEATS));
  const frames = compositor.frames.slice(-9);
  expect(new Set(stepsOf(frames, 0))).toEqual(new Set([2]));
  // The first frame of a refill may be late. Frames that all had its time would have steps of 0 between them.
  for (const channel of [1, 2])
    expect(stepsOf(frames, channel).filter((step) => step >= 1 && step <= 3).length).toBeGreaterThan(5);
});

test('two equal outputs show the same frames, each once', async () => {
  const compositor = await FixtureCompositor.start();
  const saver = start(compositor, BEATS);
  await afterFrames(saver, 3);
  await compositor.send('plug');
  await untilWrittenAhead(saver);
  await untilWrittenAhead(saver);
  const steps = stepsOf(compositor.frames.slice(-13), 0);
  expect(steps.toSorted()).toEqual([0, 0, 0, 0, 0, 0, 2, 2, 2, 2, 2, 2]);
});

/** Counts frames in a feedback buffer. The picture is green while that count equals `u_frame`, and red once it does not. */
const IN_STEP = {
  'scene/scene.toml':
    '[buffers.count]\nformat = "r32f"\n[[pass]]\nfragment = "add.frag"\ntarget = "count"\n[[pass]]\nfragment = "show.frag"',
  'scene/add.frag': 'void main() { fragColor = texelFetch(count, ivec2(0), 0) + 1.0; }',
  'scene/show.frag': `void main() {
    bool isInStep = int(texelFetch(count, ivec2(0), 0).r) == u_frame + 1;
    fragColor = vec4(!isInStep, isInStep, 0, 1);
  }`,
};

/** Holds the swap of the first frame of a refill that follows two full ones, and so has frames queued behind it. */
async function holdNextRefill(saver, driver) {
  const requests = () => saver.stderr.match(/(?<=wl_surface[@#]\d+\.)(frame|attach)/g).join(' ');
  const FULL = 'frame attach attach attach';
  for (;;) {
    await saver.until('the end of two full refills', () => requests().endsWith(`${FULL} ${FULL}`));
    driver.set('holdSwap', 1);
    await saver.until('a swap was held', () => driver.get('holdSwap') === 2);
    // If the trace has not all come yet, it tries again.
    if (requests().endsWith(`${FULL} frame`)) return;
    driver.set('holdSwap', 0);
  }
}

test('input drops the frames that were written ahead, and the fade goes on from the last one drawn', async () => {
  const compositor = await FixtureCompositor.start();
  const driver = new Driver();
  compositor.write({
    ...IN_STEP,
    [CONFIG]: `[general]\nfps = ${FPS}\n[behavior]\nfade_in_ms = 0\nfade_out_ms = 1000`,
  });
  const saver = compositor.saver(['-v', '-s', './scene'], { env: driver.env, trace: true });
  await untilWrittenAhead(saver);
  await holdNextRefill(saver, driver);
  const [held, before] = [saver.stderr.length, compositor.frames.length];
  await compositor.send('tap');
  await saver.says('saver: leaving');
  driver.set('holdSwap', 0);
  await expectToLeave(saver);
  const [beforeFade] = saver.stderr.slice(held).split('set_opaque_region(nil)');
  expect(beforeFade.match(/\.attach\(/g)).toHaveLength(1);
  const fade = compositor.frames.slice(before + 1).map(({ centre }) => centre);
  expect(fade.length).toBeGreaterThan(0);
  expect(fade.filter((centre) => centre.slice(2, 4) !== '00')).toEqual([]);
});

test.each(['purge', 'failingSwaps'])(
  'one %s among frames that were written ahead costs no wrong frame, and not the shader',
  async (fault) => {
    const compositor = await FixtureCompositor.start();
    const driver = new Driver();
    compositor.write({
      'scene/scene.toml':
        '[buffers.kept]\n[[pass]]\nfragment = "fill.frag"\ntarget = "kept"\nonce = true\n[[pass]]\nfragment = "show.frag"',
      'scene/fill.frag': SOLID,
      'scene/show.frag': `void main() { fragColor = texelFetch(kept, ivec2(0), 0) + ${CLOCKED}; }`,
      [CONFIG]: `[general]\nfps = ${FPS}\n${NO_FADES}`,
    });
    const saver = compositor.saver(['-s', './scene'], { env: driver.env, trace: true });
    await untilWrittenAhead(saver);
    const before = compositor.frames.length;
    driver.set(fault, 1);
    await saver.until('the fault', () => driver.get(fault) === 0);
    await untilWrittenAhead(saver);
    expect(new Set(compositor.frames.slice(before).map(({ centre }) => centre))).toEqual(
      new Set(['ff00ff00']),
    );
  },
);

test('an output that goes off stops being drawn, and holds up no other', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  const saver = start(desktop, SOLID);
  await untilWrittenAhead(saver);
  await desktop.swaymsg('output HEADLESS-1 power off');
  await afterFrames(saver, 2 * FPS);
  const from = saver.stderr.length;
  await untilWrittenAhead(saver);
  expect(new Set(saver.stderr.slice(from).match(/wl_surface[@#]\d+\.attach/g)).size).toBe(1);
});

test.each([
  ['follows the sound', 'u_bands'],
  ['follows the pointer', 'vec4(u_mouse, 0, 1)'],
])('a shader that %s has each frame written when it is due', async (_, colour) => {
  const compositor = await FixtureCompositor.start();
  const behavior = `${NO_FADES}dismiss_on = ["key"]`;
  const saver = start(compositor, `void main() { fragColor = ${colour} + ${CLOCKED}; }`, { behavior });
  await afterFrames(saver, 2);
  await compositor.send('enter 10 10');
  await afterFrames(saver, 8);
  const before = framesAhead(saver);
  await afterFrames(saver, FPS);
  expect(framesAhead(saver)).toBeLessThanOrEqual(before + 1);
});

test('frames are written ahead at the full refresh rate too', async () => {
  const compositor = await FixtureCompositor.start();
  await compositor.send(`refresh ${FPS}`);
  await untilWrittenAhead(start(compositor, SOLID));
});

test("the shader's clock steps by whole refreshes of the monitor, which are not whole beats", async () => {
  const compositor = await FixtureCompositor.start();
  await compositor.send('refresh 75');
  const saver = start(
    compositor,
    `void main() { fragColor = vec4(u_delta * 75.0 * 10.0 / 255.0, 0, 0, 1) + ${CLOCKED}; }`,
    { fps: 30 },
  );
  await afterFrames(saver, 24);
  const tenths = compositor.frames.slice(-12).map((frame) => countsOf(frame)[0]);
  // On a busy machine a frame may be late, but still by whole refreshes.
  expect(tenths.filter((each) => each % 10 !== 0 && each < 255)).toEqual([]);
  expect(Math.min(...tenths)).toBeGreaterThan(0);
});
