import fc from 'fast-check';
import { expect, test } from 'vitest';
import { watchPlasmaLock } from '../../src/desktop/plasma-lock.ts';

test('whatever is signalled before the first answer is read, the last word is the newest, and no unlock comes without a lock', async () => {
  const signals = fc.array(fc.boolean(), { maxLength: 3 });
  const property = fc.asyncProperty(fc.boolean(), signals, signals, async (answer, early, late) => {
    let signal;
    const bus = {
      onSignal: async (_object, _member, listener) => void (signal = (state) => listener([state])),
      call: async () => (early.forEach(signal), [answer]),
    };
    const told: boolean[] = [];
    await watchPlasmaLock(bus, (isLocked) => told.push(isLocked));
    late.forEach(signal);
    const states = [answer, ...early, ...late];
    expect(told.at(-1) ?? false).toBe(states.at(-1));
    expect(told).toEqual(told.map((_, index) => index % 2 === 0));
    expect(told.filter((isLocked) => !isLocked).length).toBe(
      states.slice(1).filter((state) => !state).length,
    );
  });
  await fc.assert(property, { seed: 1 });
});
