import { expect, test } from 'vitest';
import { settingsFor } from '../../src/config/settings.ts';
import { localTime } from '../../src/native/local-time.ts';
import { loadConfig } from '../support/settings.ts';

const CONFIG = `[general]
fps = 60
battery_fps = 15
brightness = 0.7
palette = "cycle"
palette_cycle = ["frost", "forest"]
[[monitor]]
name = "DP-2"
shader = "black"`;
const JANUARY = { date: localTime(new Date(2026, 0, 31).getTime()), isOnBattery: false };

test('the settings follow the output, the date and the power source', () => {
  const { settings } = loadConfig(CONFIG);
  expect(settingsFor(settings, { name: 'DP-1' }, JANUARY)).toMatchObject({
    hasPicture: true,
    fps: 60,
    brightness: 0.7,
    palette: { names: ['frost'] },
  });
  expect(
    settingsFor(
      settings,
      { name: 'DP-2' },
      { date: localTime(new Date(2026, 1, 1).getTime()), isOnBattery: true },
    ),
  ).toMatchObject({
    hasPicture: false,
    fps: 15,
    palette: { names: ['forest'] },
  });
});

test('a window or an export has the general settings', () => {
  const { settings } = loadConfig(CONFIG);
  expect(settingsFor(settings, undefined, JANUARY)).toEqual(settingsFor(settings, { name: 'DP-1' }, JANUARY));
});
