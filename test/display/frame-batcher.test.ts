// Two frame loops under one batcher, on a clock and canvases that the test controls.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FrameBatcher } from '../../src/display/frame-batcher.ts';
import { FrameLoop } from '../../src/display/frame-loop.ts';

vi.mock('../../src/display/canvas.ts', () => ({
  Canvas: class {
    isReady = true;
    mustFail = false;
    delays: number[] = [];
    constructor(_display, _gl, _surface, listener) {
      Object.assign(this, { listener });
    }
    catchUp() {}
    async present(_commands, _frame, _mayDefer, delay) {
      this.delays.push(delay);
      if (!this.mustFail) return 0;
      this.mustFail = false;
      throw new Error('the swap failed');
    }
  },
}));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (seconds: number) => vi.advanceTimersByTimeAsync(1000 * seconds);

function startLoops() {
  const gl = { purges: 0 };
  const batcher = new FrameBatcher({ setDropping() {} });
  const world = { isPredictable: false };
  const source = {
    fps: () => 10,
    draw: () => ({ isComplete: true }),
    isPredictable: () => world.isPredictable,
    rebuild() {},
  };
  const loops = [0, 1].map(() => new FrameLoop({}, gl, source, { batcher }));
  for (const loop of loops) loop.wake();
  return { gl, world, canvases: loops.map(({ canvas }) => canvas) };
}

test('an output that comes back on just as the other could be batched is drawn again', async () => {
  const { world, canvases } = startLoops();
  const [returning] = canvases;
  await pass(2.05);
  returning.isReady = false;
  await pass(2);
  world.isPredictable = returning.isReady = true;
  returning.delays = [];
  returning.listener.ready();
  await pass(2);
  expect(returning.delays.length).toBeGreaterThanOrEqual(20);
});

test.each([
  [true, 1],
  [false, 0],
])(
  'with batches %s, a failed frame has every output draw its buffers again %d times',
  async (isBatched, purges) => {
    const { gl, world, canvases } = startLoops();
    world.isPredictable = isBatched;
    await pass(3);
    expect(canvases[1].delays.some((delay) => delay > 0)).toBe(isBatched);
    canvases[0].mustFail = true;
    await pass(1);
    expect(gl.purges).toBe(purges);
  },
);
