import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Failure } from '../../../src/base/problem.ts';
import { slideshowSettings } from '../../../src/inputs/photos/settings.ts';
import { Slideshow } from '../../../src/inputs/photos/slideshow.ts';
import { blankInputs } from '../../../src/render/frame-inputs.ts';

const screen = { width: 160, height: 90 };
const settings = slideshowSettings(new Map([['interval', 10]]), {});
const slideOf = (path: string) => ({
  photo: { pixels: { ...screen, path }, isWhole: false, focus: { x: 0, y: 0 } },
  files: [{ path, tags: {} }],
});

function start(ask, chosen = settings) {
  const slideshow = new Slideshow({ ask, hasAnswered: false }, () => {});
  const inputs = blankInputs();
  function weightsAt(time: number, isPaused = false) {
    slideshow.advance(time, screen, chosen, isPaused);
    slideshow.fill(inputs, screen);
    return inputs.values.u_photo_weights;
  }
  return { slideshow, inputs, weightsAt };
}

function startByHand() {
  const [replies, shown] = [[], []];
  const started = start((request) => {
    shown.push(...request.shown);
    return new Promise((resolve) => replies.push(resolve));
  });
  const deliver = (name: string | Failure) => {
    replies.shift()(typeof name === 'string' ? slideOf(name) : Promise.reject(name));
    return started.slideshow.fetching;
  };
  return { ...started, shown, deliver };
}

test('a pause as the first photo fades in leaves the photo, and not black', async () => {
  const { deliver, weightsAt } = startByHand();
  weightsAt(0);
  await deliver('first');
  expect([weightsAt(1), weightsAt(1, true)]).toEqual([
    [0, 0],
    [1, 0],
  ]);
});

test('a slideshow crossfades on time, and keeps its picture while the next is late', async () => {
  const { shown, deliver, weightsAt } = startByHand();
  const at = (times: number[]) => times.map((time) => weightsAt(time));
  expect(weightsAt(0)).toEqual([0, 0]);
  await deliver('first');
  expect(at([1, 2])).toEqual([
    [0, 0],
    [1, 0],
  ]);
  await deliver('second');
  expect(shown).toEqual(['first']);
  expect(at([10, 11, 12, 13, 100])).toEqual([
    [1, 0],
    [1, 0],
    [0.5, 0.5],
    [0, 1],
    [0, 1],
  ]);
  expect(shown).toEqual(['first', 'second']);
});

test('a first picture that takes over 30 s is a problem only until it comes', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { slideshow, deliver, weightsAt } = startByHand();
  weightsAt(0);
  vi.advanceTimersByTime(30_000);
  expect(slideshow.problem).toBe('no picture has come in 30 s');
  const retrying = slideshow.retry();
  await deliver('late');
  expect(await retrying).toBe(true);
  expect(weightsAt(0)).toEqual([1, 0]);
});

test('while frames go on, an empty folder is tried again', async () => {
  const { slideshow, deliver, weightsAt } = startByHand();
  weightsAt(0);
  await deliver(new Failure('empty'));
  weightsAt(9);
  expect([slideshow.problem, slideshow.fetching]).toEqual(['empty', undefined]);
  weightsAt(10);
  await deliver('new');
  weightsAt(11);
  expect([slideshow.problem, slideshow.files[0].path]).toEqual([undefined, 'new']);
});

/** A worker that deals "0", "1" and so on, and answers when `later` lets it. */
function counting(hidden: Set<string>, later = (reply) => Promise.resolve(reply)) {
  let count = 0;
  return ({ again: [path] = [] }) => later(hidden.has(path) ? undefined : slideOf(path ?? String(count++)));
}

const COMMANDS = fc.array(fc.constantFrom('next', 'previous', 'hide', 'unhide', 'frame', 'wait'), {
  maxLength: 40,
});

test('any commands, one after another, move through the pictures as through a list', async () => {
  const property = fc.asyncProperty(COMMANDS, async (commands) => {
    const hidden = new Set<string>();
    const { slideshow, weightsAt } = start(counting(hidden));
    let [time, at] = [0, 0];
    const frame = (seconds: number) => (weightsAt((time += seconds)), slideshow.fetching);
    const beyond = (from: number, step: number) =>
      hidden.has(String(from + step)) ? beyond(from + step, step) : from + step;
    await frame(0);
    await frame(0);
    for (const command of commands) {
      if (command === 'next' || command === 'previous') await slideshow.step(command === 'next' ? 1 : -1);
      if (command === 'hide') await (hidden.add(String(at)), slideshow.drop([String(at)]));
      // The slide that has been fetched ahead stays the next one.
      if (command === 'unhide') for (const path of hidden) if (Number(path) < at) hidden.delete(path);
      if (command === 'frame' || command === 'wait') await frame(0);
      if (command === 'wait') await frame(11);
      if (['next', 'hide', 'wait'].includes(command)) at = beyond(at, 1);
      if (command === 'previous' && beyond(at, -1) >= 0) at = beyond(at, -1);
      expect(slideshow.files[0].path).toBe(String(at));
    }
  });
  await fc.assert(property, { seed: 28, numRuns: 200 });
});

test('any commands at once all end, with a picture up, and a hidden one is gone for good', async () => {
  const property = fc.asyncProperty(COMMANDS, fc.scheduler(), async (commands, scheduler) => {
    const hidden = new Set<string>();
    const { slideshow, inputs, weightsAt } = start(
      counting(hidden, (reply) => scheduler.schedule(Promise.resolve(reply))),
    );
    const work = [];
    let time = 0;
    function frame() {
      weightsAt((time += 0.3));
      const drawn = [inputs.live.photo_a, inputs.live.photo_b].map((pixels) => pixels?.path);
      expect(drawn.filter((path) => hidden.has(path))).toEqual([]);
    }
    frame();
    for (const command of commands) {
      const path = slideshow.files?.[0].path;
      if (command === 'next' || command === 'previous')
        work.push(slideshow.step(command === 'next' ? 1 : -1));
      if (command === 'hide' && path) work.push((hidden.add(path), slideshow.drop([path])));
      if (command === 'wait' && scheduler.count() > 0) await scheduler.waitNext(1);
      await new Promise(setImmediate);
      frame();
    }
    await scheduler.waitFor(Promise.all([...work, slideshow.fetching]));
    frame();
    expect(slideshow.files).toHaveLength(1);
  });
  await fc.assert(property, { seed: 28, numRuns: 200 });
});

test('"on this day" changes at midnight, however long the interval', async () => {
  vi.setSystemTime('2027-07-04T23:59:00');
  onTestFinished(() => void vi.useRealTimers());
  const daily = slideshowSettings(new Map(Object.entries({ order: 'on-this-day', interval: 86_400 })), {});
  const { slideshow, weightsAt } = start(async () => slideOf(`July ${new Date().getDate()}`), daily);
  async function shownAt(time: number) {
    for (const each of [time, time + 1]) await (weightsAt(each), slideshow.fetching);
    return slideshow.files[0].path;
  }
  expect(await shownAt(0)).toBe('July 4');
  vi.setSystemTime('2027-07-05T00:00:00');
  expect(await shownAt(60)).toBe('July 5');
});

test('previous goes back 100 pictures and no further, and next returns through them', async () => {
  const { slideshow, weightsAt } = start(counting(new Set()));
  weightsAt(0);
  const after = async (count: number, direction: 1 | -1) => {
    await Promise.all(Array.from({ length: count }, () => slideshow.step(direction)));
    return slideshow.files[0].path;
  };
  expect([await after(151, 1), await after(120, -1), await after(101, 1)]).toEqual(['150', '50', '151']);
});
