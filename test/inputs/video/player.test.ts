import { expect, test } from 'vitest';
import { Failure } from '../../../src/base/problem.ts';
import { random } from '../../../src/base/random.ts';
import { ClipDeck } from '../../../src/inputs/video/deck.ts';
import { VideoPlayer, type PlayerSettings } from '../../../src/inputs/video/player.ts';
import { blankInputs } from '../../../src/render/frame-inputs.ts';

const STEP = 0.1;

/** A player whose clips last 12 s. Each is decoded as far as `decodedOf` says, for the time that it last showed. */
function setUp(decodedOf: (time: number, decoded: number) => number = (time) => time + STEP) {
  const clips: { isOpen: boolean; time: number }[] = [];
  const source = () => async () => {
    const clip = {
      path: `clip ${clips.length}`,
      start: 0,
      isOpen: true,
      time: 0,
      progress: { duration: 12, decoded: 0, hasEnded: false },
      reach: async () => {},
      frameAt(time: number) {
        expect(clip.isOpen).toBe(true);
        clip.time = time;
        clip.progress.decoded = decodedOf(time, clip.progress.decoded);
        return { id: 1, fill() {} };
      },
      close: () => void (clip.isOpen = false),
    };
    clips.push(clip);
    return clip;
  };
  const [player, inputs] = [new VideoPlayer(() => {}), blankInputs()];
  const settings = { next: source(), isSeamless: false, isPaused: false, isOffline: false };
  async function frame(seconds = STEP) {
    inputs.time += seconds;
    const status = player.fill(inputs, settings as PlayerSettings);
    await status.loading;
    return status;
  }
  async function run(seconds: number) {
    for (let count = 0; count < Math.round(seconds / STEP); count++) await frame();
  }
  const open = () => clips.filter(({ isOpen }) => isOpen);
  return { player, inputs, settings, clips, source, frame, run, open };
}

test('the next clip opens shortly before its turn, and takes over while the last still moves', async () => {
  const { inputs, clips, run, open } = setUp();
  await run(5);
  expect(clips).toHaveLength(1);
  await run(6.2);
  expect(clips.map(({ time }) => time)).toEqual([expect.closeTo(11), expect.closeTo(1)]);
  expect(inputs.values.saver_video_weights).toEqual([expect.closeTo(0.5), expect.closeTo(0.5)]);
  await run(1.2);
  expect([open(), inputs.videoFile]).toEqual([[clips[1]], 'clip 1']);
});

test('a slow decoder plays all of a clip, and one that has stopped gives way', async () => {
  const slow = setUp((_, decoded) => decoded + STEP / 2);
  await slow.run(16);
  expect([slow.inputs.videoFile, slow.clips[0]!.time]).toEqual(['clip 0', expect.closeTo(9, 0)]);
  const stopped = setUp(() => 0);
  await stopped.run(7);
  expect(stopped.inputs.videoFile).toBe('clip 1');
});

test('when no next clip can be had, the present one plays to its end before that is a problem', async () => {
  const { settings, source, frame, run } = setUp();
  const next = source();
  let isThere = true;
  settings.next = () => (isThere ? next() : Promise.reject(new Failure('it has gone')));
  await run(1);
  isThere = false;
  await run(10);
  expect((await frame()).problem).toBeUndefined();
  await run(2);
  expect((await frame()).problem).toBe('it has gone');
  isThere = true;
  await run(10);
  expect((await frame()).problem).toBeUndefined();
});

test.each([0.1, 0.4, 0.7])(
  'pauses, dropped frames and new sources in any order leave no clip open (%d)',
  async (seed) => {
    const { player, inputs, settings, clips, source, frame, open } = setUp();
    for (let turn = 0; turn < 2000; turn++) {
      const draw = random(seed, 'turn', turn);
      if (draw < 0.02) settings.next = source();
      else if (draw < 0.05) settings.isPaused = !settings.isPaused;
      else if (draw < 0.06) settings.isSeamless = !settings.isSeamless;
      // With no wait, the source can change while a clip is opening.
      if (draw > 0.9) player.fill(inputs, { ...settings, next: source() } as PlayerSettings);
      await frame(settings.isPaused ? 0 : draw > 0.8 && draw < 0.83 ? -0.2 : 3 * STEP);
      const [old = 0, fresh = 0] = inputs.values.saver_video_weights!;
      expect(old + fresh).toBeLessThanOrEqual(1 + 1e-9);
      expect(open().length).toBeLessThanOrEqual(3);
    }
    player.close();
    expect([clips.length > 20, open()]).toEqual([true, []]);
  },
);

test('each round has every clip once, none follows itself, and two players can deal at once', async () => {
  const paths = ['a', 'b', 'broken', 'c'];
  const deck = new ClipDeck({ list: async () => ({ place: '', paths, problems: [] }), seed: 0.3, warn() {} });
  const open = async (path: string) => (path === 'broken' ? Promise.reject(new Error('no')) : path);
  const dealt = (await Promise.all(Array.from({ length: 60 }, () => deck.deal(open, () => false)))).join('');
  const rounds = dealt.match(/.../g)!;
  expect(new Set(rounds.map((round) => [...round].sort().join('')))).toEqual(new Set(['abc']));
  expect(new Set(rounds).size).toBeGreaterThan(3);
  expect(dealt).not.toMatch(/(.)\1/);
});
