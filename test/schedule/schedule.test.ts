import fc from 'fast-check';
import { expect, test } from 'vitest';
import { localTime } from '../../src/native/local-time.ts';
import { Schedule } from '../../src/schedule/schedule.ts';
import { loadConfig } from '../support/settings.ts';

const [A, B] = [{ name: 'DP-1' }, { name: 'DP-2' }];
const ALL = ['mandelbrot', 'julia', 'plasma', 'tunnel'];
const CYCLE = '[general]\nshader = "cycle"\nshader_cycle_interval = 10\n';
const SEQUENCE = `${CYCLE}cycle_order = "sequential"\n`;

const inMonth = (month) => ({ date: localTime(new Date(2026, month).getTime()), isOnBattery: false });

function scheduleOf(config, { seed = 1, ...options } = {}) {
  const numbers = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: 64 });
  let drawn = 0;
  return new Schedule(typeof config === 'string' ? loadConfig(config).settings : config, {
    random: () => numbers[drawn++ % numbers.length] / 1000,
    conditions: () => inMonth(0),
    suggestedPalette: (shader) => ({ julia: 'ocean', plasma: 'ember' })[shader],
    ...options,
  });
}

const turns = (schedule, count, from = 0) =>
  Array.from({ length: count }, (_, turn) => schedule.at(A, (from + turn) * 10).shader);
const forSeeds = (check, ...more) =>
  fc.assert(fc.property(fc.nat(), ...more, check), { seed: 3, numRuns: 100 });

test('a fixed shader never changes, and auto is its suggestion or else electric', () => {
  const showing = scheduleOf('general.shader = "julia"').at(A, 1e9);
  expect(showing).toEqual({ shader: 'julia', palette: 'ocean', changesAt: Infinity });
  expect(scheduleOf('').at(A, 0).palette).toBe('electric');
});

test('a sequence goes round in order from a random start, and does not drift', () => {
  const schedule = scheduleOf(SEQUENCE, { random: () => 0.5 });
  expect(turns(schedule, 5)).toEqual(['plasma', 'tunnel', 'mandelbrot', 'julia', 'plasma']);
  expect(schedule.at(A, 50.3)).toMatchObject({ shader: 'tunnel', changesAt: 60 });
});

test('what is announced as next is what shows when the change is due, and not before', () => {
  const all = ['', 'palette = "cycle"\npalette_cycle_interval = 4', 'synced = false'].map(
    (more) => loadConfig(CYCLE + more).settings,
  );
  forSeeds(
    (seed, settings) => {
      const schedule = scheduleOf(settings, { seed });
      let before = schedule.at(A, 0);
      schedule.at(B, 0);
      for (let change = 0; change < 20; change++) {
        expect(schedule.at(A, before.changesAt - 0.01)).toEqual(before);
        const after = schedule.at(A, before.changesAt);
        expect(after.shader).toBe(before.changesAt % 10 === 0 ? before.nextShader : before.shader);
        expect(after.palette).toBe(before.nextPalette ?? before.palette);
        before = after;
      }
    },
    fc.constantFrom(...all),
  );
});

test('a shuffle repeats nothing until all have shown, however the runs are cut', () => {
  const { settings } = loadConfig(CYCLE);
  forSeeds(
    (seed, runs) => {
      let history;
      const onHistory = (latest) => (history = latest);
      const shown = runs.flatMap((length, run) =>
        turns(scheduleOf(settings, { seed: seed - run, history, onHistory }), length),
      );
      for (let start = 0; start < shown.length; start += ALL.length) {
        const round = shown.slice(start, start + ALL.length);
        expect(new Set(round).size).toBe(round.length);
      }
      shown.forEach((shader, turn) => expect(shader).not.toBe(shown[turn - 1]));
    },
    fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 3 }),
  );
});

test('random is one pick a run, from those not yet shown', () => {
  const history = { shaders: ['mandelbrot', 'gone', 'julia', 'tunnel'], palettes: [] };
  expect(new Set(turns(scheduleOf('general.shader = "random"', { history }), 99))).toEqual(
    new Set(['plasma']),
  );
});

test('synced outputs show the same, even one plugged in late', () => {
  const schedule = scheduleOf(CYCLE);
  schedule.at(A, 0);
  for (const now of [7, 10, 25]) expect(schedule.at(B, now)).toEqual(schedule.at(A, now));
});

test('synced outputs with different playlists change together', () => {
  const schedule = scheduleOf(`${CYCLE}[[monitor]]\nname = "DP-2"\nshader_playlist = "fractal"`);
  const [a, b] = [schedule.at(A, 0), schedule.at(B, 7)];
  expect([schedule.at(A, 10).shader, schedule.at(B, 10).shader]).toEqual([a.nextShader, b.nextShader]);
});

test('independent outputs start on different shaders and change at different times', () => {
  const { settings } = loadConfig(`${CYCLE}synced = false`);
  forSeeds((seed) => {
    const schedule = scheduleOf(settings, { seed });
    const [a, b] = [schedule.at(A, 0), schedule.at(B, 0)];
    expect(a.shader).not.toBe(b.shader);
    expect(a.changesAt).not.toBe(b.changesAt);
  });
});

test('a jump of the clock makes one change at most, and a whole interval follows', () => {
  const schedule = scheduleOf(CYCLE);
  const { nextShader } = schedule.at(A, 0);
  expect(schedule.at(A, 86_409)).toMatchObject({ shader: nextShader, changesAt: 86_419 });
  expect(schedule.at(A, 5)).toMatchObject({ shader: nextShader, changesAt: 15 });
});

test('a shader that fails ahead of time is passed over, and the one showing keeps its time', () => {
  const schedule = scheduleOf(SEQUENCE, { random: () => 0 });
  schedule.at(A, 0);
  schedule.fail('shader', 'julia');
  expect(schedule.at(A, 3)).toMatchObject({ shader: 'mandelbrot', nextShader: 'plasma', changesAt: 10 });
});

test('a fixed shader that fails has stand-ins until none is left, and is tried again on reload', () => {
  const { settings } = loadConfig('general.shader = "plasma"');
  const schedule = scheduleOf(settings);
  for (const shader of ['plasma', 'mandelbrot', 'julia', 'tunnel']) {
    expect(schedule.at(A, 0).shader).toBe(shader);
    schedule.fail('shader', shader);
  }
  expect(schedule.at(A, 0).shader).toBeUndefined();
  schedule.update(settings);
  expect(schedule.at(A, 0).shader).toBe('plasma');
});

test("a palette that fails gives way to the shader's own", () => {
  const schedule = scheduleOf('general = { shader = "julia", palette = "theme" }');
  schedule.fail('palette', 'theme');
  expect(schedule.at(A, 0).palette).toBe('ocean');
});

test('next moves a cycle on and restarts its time, and leaves a pinned monitor alone', () => {
  const schedule = scheduleOf(`${CYCLE}[[monitor]]\nname = "DP-2"\nshader = "meter"`);
  const { nextShader } = schedule.at(A, 0);
  schedule.at(B, 0);
  schedule.next(4);
  expect(schedule.at(A, 4)).toMatchObject({ shader: nextShader, changesAt: 14 });
  expect(schedule.at(B, 4).shader).toBe('meter');
});

test('next leaves a fixed shader, until the config names another', () => {
  const schedule = scheduleOf('');
  schedule.at(A, 0);
  schedule.next(1);
  expect(schedule.at(A, 1).shader).not.toBe('mandelbrot');
  for (const shader of ['julia', 'mandelbrot']) {
    schedule.update(loadConfig(`general.shader = "${shader}"`).settings);
    expect(schedule.at(A, 2).shader).toBe(shader);
  }
});

test.each([
  ['a fixed shader', 'shader = "julia"\nshader_playlist = "Few"\n[playlists.Few]', ['julia', 'plasma']],
  ['a fixed shader, by default', 'shader = "julia"\n[playlists.default]', ['julia', 'plasma']],
  ['a cycle of one', 'shader_playlist = "few"\n[playlists.few]', ['plasma']],
])('next keeps to the playlist from %s', (_, config, expected) => {
  const schedule = scheduleOf(`[general]\n${config}\nshaders = ["plasma"]`);
  const seen = new Set([schedule.at(A, 0).shader]);
  for (let now = 1; now < 9; now++) {
    schedule.next(now);
    seen.add(schedule.at(A, now).shader);
  }
  expect([...seen].sort()).toEqual(expected);
});

test('a reload keeps the shader and its start while the settings allow it', () => {
  const schedule = scheduleOf(CYCLE);
  const { shader, nextShader } = schedule.at(A, 0);
  schedule.update(loadConfig(CYCLE.replace('10', '30')).settings);
  expect(schedule.at(A, 5)).toMatchObject({ shader, nextShader, changesAt: 30 });
  schedule.update(
    loadConfig(`${CYCLE}shader_playlist = "one"\n[playlists.one]\nshaders = ["meter"]`).settings,
  );
  expect(schedule.at(A, 6)).toMatchObject({ shader: 'meter', changesAt: Infinity });
});

test('palette_cycle goes by month, and wraps', () => {
  let month = 1;
  const config = '[general]\npalette = "cycle"\npalette_cycle = ["frost", "forest", "autumn"]';
  const schedule = scheduleOf(config, { conditions: () => inMonth(month) });
  expect(schedule.at(A, 0)).toMatchObject({ palette: 'forest', changesAt: Infinity });
  month = 11;
  expect(schedule.at(A, 1).palette).toBe('autumn');
});

test('through any events, synced outputs agree on a working shader and the next change lies ahead', () => {
  const all = [CYCLE, SEQUENCE, '', 'general.shader = "random"'].map((config) => loadConfig(config).settings);
  const event = fc.tuple(fc.constantFrom('wait', 'next', 'fail', 'update', 'remove'), fc.nat(40));
  forSeeds(
    (seed, events) => {
      const schedule = scheduleOf(all[0], { seed });
      const failed = new Set();
      let now = 0;
      for (const [kind, number] of events) {
        if (kind === 'wait') now += number - 5;
        if (kind === 'next') schedule.next(now);
        if (kind === 'remove') schedule.remove(B.name);
        if (kind === 'update') failed.clear();
        if (kind === 'update') schedule.update(all[number % 4]);
        if (kind === 'fail') failed.add(ALL[number % 3]);
        if (kind === 'fail') schedule.fail('shader', ALL[number % 3]);
        const showing = schedule.at(A, now);
        expect(schedule.at(B, now)).toEqual(showing);
        expect(ALL.filter((name) => !failed.has(name))).toContain(showing.shader);
        expect([showing.shader, ...failed]).not.toContain(showing.nextShader);
        expect(showing.changesAt).toBeGreaterThan(now);
      }
    },
    fc.array(event, { minLength: 10, maxLength: 30 }),
  );
});

test('previous retraces a shuffle, and next then comes forward the same way', () => {
  forSeeds((seed) => {
    const schedule = scheduleOf(CYCLE, { seed });
    const shown = turns(schedule, 4);
    const after = (move) => (schedule[move](31), schedule.at(A, 31).shader);
    expect(['previous', 'previous', 'previous', 'previous'].map(after)).toEqual(
      [2, 1, 0, 0].map((turn) => shown[turn]),
    );
    expect(['next', 'next', 'next'].map(after)).toEqual(shown.slice(1));
    expect(schedule.at(A, 31).changesAt).toBe(41);
  });
});

test('previous undoes a change of the fixed shader, outlasts a reload, and ends when the choice is asked for again', () => {
  const schedule = scheduleOf('general.shader = "julia"');
  const { settings } = loadConfig('general.shader = "plasma"');
  schedule.at(A, 0);
  schedule.update(settings);
  schedule.previous(1);
  schedule.update(settings);
  expect(schedule.at(A, 2).shader).toBe('julia');
  schedule.returnToChoice();
  expect(schedule.at(A, 3).shader).toBe('plasma');
});

test('previous never returns to a shader that failed', () => {
  const schedule = scheduleOf(SEQUENCE, { random: () => 0 });
  expect(turns(schedule, 2)).toEqual(['mandelbrot', 'julia']);
  schedule.fail('shader', 'julia');
  schedule.at(A, 11);
  schedule.previous(12);
  expect(schedule.at(A, 12).shader).toBe('mandelbrot');
});

const NIGHT_RULE = '[[when]]\nhours = "22-7"\n';

function scheduleByHour(config, seed = 1) {
  let hour = 12;
  const conditions = () => ({ date: localTime(new Date(2027, 0, 1, hour).getTime()), isOnBattery: false });
  const schedule = scheduleOf(config, { seed, conditions });
  return { schedule, at: (wanted, now, output = A) => ((hour = wanted), schedule.at(output, now)) };
}

test('across any boundaries, a shader stays for as long as the rules allow it, and keeps its turn', () => {
  const { settings } = loadConfig(`${CYCLE}${NIGHT_RULE}shader_playlist = "fractal"`);
  const allowedAt = (hour) => (hour >= 22 || hour < 7 ? ALL.slice(0, 2) : ALL);
  forSeeds(
    (seed, hours) => {
      const { at } = scheduleByHour(settings, seed);
      let before = at(12, 0);
      hours.forEach((hour, step) => {
        const after = at(hour, step / 2);
        expect(allowedAt(hour)).toContain(after.shader);
        expect(at(hour, step / 2, B).shader).toBe(after.shader);
        if (allowedAt(hour).includes(before.shader))
          expect(after).toMatchObject({ shader: before.shader, changesAt: before.changesAt });
        before = after;
      });
    },
    fc.array(fc.nat(23), { maxLength: 12 }),
  );
});

test('a skip from a fixed shader lasts until a rule chooses another', () => {
  const { schedule, at } = scheduleByHour(`general.shader = "julia"\n${NIGHT_RULE}shader = "plasma"`);
  at(12, 0);
  schedule.next(0);
  expect(at(13, 1).shader).not.toBe('julia');
  expect([at(23, 2).shader, at(8, 3).shader]).toEqual(['plasma', 'julia']);
});

test('an excluded shader is neither skipped to nor a stand-in', () => {
  const schedule = scheduleOf('general = { shader = "julia", exclude = ["mandelbrot", "plasma"] }');
  schedule.at(A, 0);
  schedule.next(0);
  expect(schedule.at(A, 0).shader).toBe('tunnel');
  schedule.returnToChoice();
  schedule.fail('shader', 'julia');
  expect(schedule.at(A, 0).shader).toBe('tunnel');
});

test('reduce_motion picks no shader that moves the viewpoint, but shows one that is named', () => {
  const shown = (config: string) => new Set(turns(scheduleOf(`general.reduce_motion = true\n${config}`), 8));
  const cycle = 'general.shader = "cycle"\ngeneral.shader_cycle_interval = 10\n';
  expect(shown(cycle)).toEqual(new Set(['julia', 'plasma']));
  expect(shown(`${cycle}playlists.default.shaders = ["tunnel"]`)).toEqual(new Set(['julia']));

  const named = scheduleOf('general.reduce_motion = true\ngeneral.shader = "tunnel"');
  const skipped = Array.from({ length: 9 }, () => {
    const { shader } = named.at(A, 0);
    named.next(0);
    return shader;
  });
  expect(skipped[0]).toBe('tunnel');
  expect(new Set(skipped)).toEqual(new Set(['tunnel', 'julia', 'plasma']));
});
