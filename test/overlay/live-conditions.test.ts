import { expect, onTestFinished, test, vi } from 'vitest';
import { LiveConditions } from '../../src/overlay/live-conditions.ts';
import { loadConfig } from '../support/settings.ts';
import { tempFolder } from '../support/temp-folder.ts';

function follow(config: string, supplies = {}) {
  const { rules } = loadConfig(config);
  vi.useFakeTimers({ now: new Date(2027, 0, 1, 21, 59, 50, 300) });
  onTestFinished(() => void vi.useRealTimers());
  const conditions = new LiveConditions(() => rules, { SAVER_POWER_SUPPLY: tempFolder(supplies) });
  const changes: string[] = [];
  conditions.onChange = () => changes.push(new Date().toTimeString().slice(0, 8));
  return { conditions, changes };
}

test('with no rules, it sets no timer', () => {
  follow('').conditions.update();
  expect(vi.getTimerCount()).toBe(0);
});

test('with no frames, it notices a boundary on the second, and a jump of the clock soon after', () => {
  const { conditions, changes } = follow('[[when]]\nhours = "22-7"\nfps = 5');
  conditions.update();
  vi.advanceTimersByTime(60_000);
  vi.setSystemTime(new Date(2027, 0, 2, 9));
  vi.advanceTimersByTime(60_000);
  expect(changes).toEqual(['22:00:00', expect.stringMatching(/^09:00:0[0-4]/)]);
});

test('with a rule for the battery, the power source is known from the start', async () => {
  const supplies = { 'BAT0/type': 'Battery', 'BAT0/status': 'Discharging' };
  const { conditions } = follow('[[when]]\npower = "battery"\nfps = 5', supplies);
  await conditions.start();
  expect(conditions.current.isOnBattery).toBe(true);
});
