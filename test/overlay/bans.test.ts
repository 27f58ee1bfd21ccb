import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LiveSettings } from '../../src/config/live-settings.ts';
import { localTime } from '../../src/native/local-time.ts';
import { LiveBans } from '../../src/overlay/live-bans.ts';
import { banFile, readBans, saveBan } from '../../src/schedule/ban-file.ts';
import { Schedule } from '../../src/schedule/schedule.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { loadConfig } from '../support/settings.ts';
import { tempFolder } from '../support/temp-folder.ts';

const FILE = '.local/state/saver/banned-shaders.json';
const OUTPUTS = [{ name: 'DP-1' }, { name: 'DP-2' }];
const ALL = ['mandelbrot', 'julia', 'plasma', 'tunnel'];

test.each([
  '',
  'shader = "cycle"',
  'shader = "cycle"\ncycle_order = "sequential"',
  'shader = "random"\nsynced = false',
  'shader_playlist = "fractal"\nsynced = false',
])(
  'with %j, no banned shader shows or is prepared while there is another, and an undo returns to it',
  (general) => {
    const { settings } = loadConfig(`[general]\nshader_cycle_interval = 10\n${general}`);
    const steps = fc.array(fc.constantFrom('ban', 'undo', 'allow', 'next', 'previous', 'wait', 'reload'), {
      minLength: 30,
    });
    const run = (sequence: string[], numbers: number[]): void => {
      let [drawn, now] = [0, 0];
      let banned: string[] = [];
      const schedule = new Schedule(settings, {
        random: () => numbers[drawn++ % numbers.length] / 100,
        conditions: () => ({ date: localTime(0), isOnBattery: false }),
        suggestedPalette: () => undefined,
      });
      for (const step of sequence) {
        const { shader } = schedule.at(OUTPUTS[0], now);
        if (step === 'ban' || step === 'undo') schedule.setBanned([...new Set([...banned, shader])]);
        if (step === 'ban') banned = [...new Set([...banned, shader])];
        if (step === 'allow') schedule.setBanned((banned = banned.slice(1)));
        if (step === 'next' || step === 'previous') schedule[step](now);
        if (step === 'wait') now += 10;
        if (step === 'reload') schedule.update(settings);
        if (step === 'undo') {
          schedule.at(OUTPUTS[0], now);
          schedule.setBanned(banned);
          schedule.returnTo(shader, [OUTPUTS[0]], now);
          expect(schedule.at(OUTPUTS[0], now).shader).toBe(shader);
        }
        for (const output of OUTPUTS) {
          const names = schedule.at(output, now);
          expect(ALL).toContain(names.shader);
          if (banned.length < ALL.length)
            expect(banned.filter((name) => name === names.shader || name === names.nextShader)).toEqual([]);
        }
      }
    };
    fc.assert(fc.property(steps, fc.array(fc.nat(99), { minLength: 8 }), run), { seed: 5, numRuns: 20 });
  },
);

function openBans(files: Record<string, string>, flags = {}) {
  const env = { HOME: tempFolder(files) };
  const warnings: string[] = [];
  const log = { report() {}, debug() {}, warn: (message: string) => warnings.push(message) };
  const config = new LiveSettings({ env, flags, shaders: openShaderLibrary([]) }, log);
  return { bans: new LiveBans({ config, env, log }, () => undefined), env, warnings };
}

test('a shader that -s names shows in spite of its ban, until it is banned again', async () => {
  const { bans } = openBans({ [FILE]: '{"version":1,"shaders":["plasma","tunnel"]}' }, { shader: 'Plasma' });
  await bans.read();
  expect(bans.names).toEqual(['tunnel']);
  await bans.set('plasma', true);
  expect(bans.names).toEqual(['tunnel', 'plasma']);
});

test('a ban keeps those that another process has made meanwhile', async () => {
  const { bans, env } = openBans({});
  await bans.read();
  await saveBan(env, 'tunnel', true);
  await bans.set('plasma', true);
  expect(readBans(env)).toEqual(['tunnel', 'plasma']);
});

test.each(['{"version":2,"shaders":[]}', '{"version":1,"sha'])(
  'the file %s gets one warning, and is not overwritten',
  async (text) => {
    const { bans, env, warnings } = openBans({ [FILE]: text });
    await bans.read();
    await bans.read();
    expect(warnings).toEqual([expect.stringContaining(FILE)]);
    await expect(bans.set('plasma', true)).rejects.toThrow('mend or delete it');
    expect(readFileSync(banFile(env), 'utf8')).toBe(text);
  },
);
