// Which transition a change gets, and that each is let go of afterwards.
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Commands } from '../../src/native/commands.ts';
import { LiveTransitions } from '../../src/playback/live-transitions.ts';
import { Transition } from '../../src/playback/transition.ts';
import { loadConfig } from '../support/settings.ts';
import { countObjects, openTestRenderer } from '../support/test-renderer.ts';

vi.mock('../../src/render/transition-renderer.ts', () => ({
  TransitionRenderer: class {
    readonly name: string;
    constructor(_, { scene }) {
      this.name = scene.name;
    }
  },
}));

test('under random, monitors that change together get the same transition, and the next change another', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const config = loadConfig('[general]\ntransition = "random"');
  const transitions = new LiveTransitions({
    config: () => config,
    compile: async (scene) => ({ scene, warnings: [], release() {} }),
    onLoaded() {},
    log: { report() {} },
  });
  expect(transitions.begin(undefined, 0)).toBeUndefined();
  transitions.update();
  let last = 'dissolve';
  for (let change = 0; change < 20; change++) {
    await vi.advanceTimersByTimeAsync(10_000);
    const [first, second] = [0.1, 0.9].map((seed) => transitions.begin(undefined, seed).name);
    expect(second).toBe(first);
    expect(['dissolve', last]).not.toContain(first);
    last = first;
  }
});

test('after any run of changes, cuts and frames, no mixer or copy of the screen is left', async () => {
  const { gl } = await openTestRenderer();
  const target = { id: 0, width: 2, height: 2 };
  const live = new Set();
  let blended = 0;
  const pictures = [0, 1, 2].map((index) => ({
    isAboutToJump: index === 2,
    prepare: () => true,
    draw: () => target,
    hold() {},
    release() {},
    beginTransition() {
      const mixer = {
        draw: () => (expect(live).toContain(mixer), blended++, target),
        release: () => expect(live.delete(mixer)).toBe(true),
      };
      live.add(mixer);
      return mixer;
    },
  }));
  const step = fc.tuple(
    fc.constantFrom('show', 'show', 'draw', 'draw', 'cut', 'clear'),
    fc.constantFrom(...pictures),
    fc.constantFrom(0, 0.3, 2),
  );
  const property = fc.property(fc.array(step, { minLength: 20 }), (steps) => {
    const transition = new Transition(gl, { cover() {} });
    let time = 0;
    for (const [action, picture, seconds] of steps) {
      if (action === 'show') transition.show({ picture }, seconds);
      else if (action === 'draw')
        transition.draw(new Commands(), { time: (time += seconds), date: 0 }, target);
      else transition[action]();
      expect(live.size).toBeLessThanOrEqual(Number(transition.isCrossfading));
    }
    transition.cut();
    expect(live.size).toBe(0);
  });
  fc.assert(property, { seed: 26, numRuns: 100 });
  expect(blended).toBeGreaterThan(20);
  expect(await countObjects(gl)).toBe(0);
});
