import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MutterIdleness } from '../../src/idle/mutter-idleness.ts';

/** Mutter's rule for its watches, on vitest's clock, behind the part of a Bus that is used. */
class Mutter {
  lastInput = Date.now();
  isInhibited = false;
  watches = new Map();
  lastId = 0;
  closed = new Promise(() => {});
  onOwnerChanged = async () => {};

  async onSignal(_, member, listener) {
    if (member === 'WatchFired') this.fire = (id) => listener([id]);
  }

  async call(_, member, _signature, value) {
    if (member === 'RemoveWatch') return [this.watches.delete(value)];
    if (member !== 'AddIdleWatch') throw new Error('no such service');
    this.watches.set(++this.lastId, { milliseconds: value });
    // Before the caller has its id, as when the reply and the signal come in one read.
    queueMicrotask(() => this.fireDue());
    return [this.lastId];
  }

  fireDue() {
    for (const [id, watch] of this.watches) {
      const isDue = !this.isInhibited && Date.now() >= this.lastInput + watch.milliseconds;
      if (isDue && !watch.isDue) this.fire(id);
      watch.isDue = isDue;
    }
  }
}

test('in any order of events, a count ends one timeout after its start, the last input and the last inhibitor', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const step = fc.oneof(
    { arbitrary: fc.record({ wait: fc.integer({ min: 1, max: 7 }) }), weight: 2 },
    fc.record({ start: fc.constantFrom(3, 5) }),
    fc.record({ event: fc.constantFrom('stop', 'input', 'inhibitor') }),
  );
  let total = 0;
  const property = fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
    const mutter = new Mutter();
    const idleness = new MutterIdleness(mutter, { run: () => new Promise(() => {}) });
    const [seen, expected] = [[], []];
    const onIdled = () => (seen.push(Date.now()), idleness.stopCount());
    void idleness.run({ onIdled, onHolders() {} });
    let [since, timeout] = [0, Infinity];
    for (const { wait = 0, start, event } of steps) {
      if (start) idleness.startCount((timeout = start));
      if (event === 'stop') {
        idleness.stopCount();
        timeout = Infinity;
      }
      if (event === 'inhibitor') mutter.isInhibited = !mutter.isInhibited;
      if (event === 'input' || event === 'inhibitor') mutter.lastInput = Date.now();
      if (wait === 0) since = Date.now();
      for (let second = 0; second < wait; second++) {
        await vi.advanceTimersByTimeAsync(1000);
        mutter.fireDue();
        await vi.advanceTimersByTimeAsync(0);
        if (mutter.isInhibited || Date.now() < since + 1000 * timeout) continue;
        expected.push(Date.now());
        timeout = Infinity;
      }
    }
    idleness.stopCount();
    await vi.advanceTimersByTimeAsync(0);
    expect(seen).toEqual(expected);
    expect([mutter.watches.size, vi.getTimerCount()]).toEqual([0, 0]);
    total += seen.length;
  });
  await fc.assert(property, { seed: 25, numRuns: 150 });
  expect(total).toBeGreaterThan(50);
});
