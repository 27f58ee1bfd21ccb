// `npm run soak` runs these at full length, and then judges memory too.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Desktop } from '../support/desktop.ts';
import { Driver } from '../support/driver.ts';
import { CONFIG, expectToLeave } from './probes.ts';

const IS_FULL = process.env.SAVER_SOAK === 'full';
const ROUNDS = IS_FULL
  ? { replugs: 50, reloads: 500, changes: 500 }
  : { replugs: 4, reloads: 12, changes: 12 };
const LIMIT = { timeout: IS_FULL ? 3_600_000 : 60_000 };
/** What the allocators may still add once they are warm. */
const MEMORY_GROWTH = 1.1;

const SHADERS = '.config/saver/shaders';
/** V8 goes on compiling code for hours. That is no leak, but it is as large as the limit, so nothing is compiled here. */
const REPORT_HEAP = `
const v8 = require('node:v8');
for (const flag of ['--expose-gc', '--no-opt', '--no-sparkplug']) v8.setFlagsFromString(flag);
const collect = require('node:vm').runInNewContext('gc');
process.on('SIGUSR2', () => {
  collect();
  console.error('heap', process.memoryUsage().heapUsed);
});`;

/** Two passes and a feedback buffer, which show this colour. */
const scene = (name, colour) => ({
  [`${SHADERS}/${name}/scene.toml`]:
    '[buffers.kept]\n[[pass]]\nfragment = "keep.frag"\ntarget = "kept"\n[[pass]]\nfragment = "show.frag"',
  [`${SHADERS}/${name}/show.frag`]:
    'void main() { fragColor = vec4(texelFetch(kept, ivec2(0), 0).rgb + palette(0.0) / 1e6, 1.0); }',
  ...tint(name, colour),
});
const tint = (name, colour) => ({
  [`${SHADERS}/${name}/keep.frag`]: `void main() {
    fragColor = vec4(${[...Buffer.from(colour.slice(1), 'hex')]}, 0) / 255.0 + texelFetch(kept, ivec2(0), 0) / 1e6; }`,
});
const config = (general = 'shader = "home"') => ({
  [CONFIG]: `[general]\nrender_scale = 1\n${general}\n[behavior]\nfade_in_ms = 0\nfade_out_ms = 0\n`,
});
const HOME = '#00ff00';

/** Leaves out those of Mesa's disk cache, which starts up to four, each when its queue is first busy. */
function countThreads(pid) {
  const nameOf = (task) => readFileSync(`/proc/${pid}/task/${task}/comm`, 'utf8');
  return readdirSync(`/proc/${pid}/task`).filter((task) => !nameOf(task).includes(':disk$')).length;
}

/** Runs `rounds` of `stress`, which ends with HOME showing, after a warm-up of half as many. */
async function expectFlat(rounds, stress) {
  const desktop = await Desktop.start();
  const driver = new Driver();
  desktop.write({ ...scene('home', HOME), ...config(), 'heap.cjs': REPORT_HEAP });
  const saver = desktop.saver(['-v'], { env: { ...driver.env, NODE_OPTIONS: '--require ./heap.cjs' } });
  await desktop.shows(HOME);

  const counts = () => ({
    objects: driver.get('objects'),
    descriptors: readdirSync(`/proc/${saver.pid}/fd`).length,
    threads: countThreads(saver.pid),
  });
  async function measure() {
    let [last, repeats] = [undefined, 0];
    await saver.until('the counts were steady', () => {
      const now = JSON.stringify(counts());
      repeats = now === last ? repeats + 1 : 0;
      last = now;
      return repeats >= 25;
    });
    const mark = saver.stderr.length;
    saver.kill('SIGUSR2');
    const [, heap] = await saver.until('the heap', () => /heap (\d+)\n/.exec(saver.stderr.slice(mark)));
    const [, resident] = /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${saver.pid}/status`, 'utf8'));
    return {
      ...counts(),
      heapKiB: Math.round(heap / 1024),
      residentKiB: Number(resident),
    };
  }

  await stress(rounds / 2, desktop, saver);
  const before = await measure();
  await stress(rounds, desktop, saver);
  const after = await measure();
  if (IS_FULL) console.table({ before, after });

  expect(before.objects).toBeGreaterThan(0);
  for (const count of Object.keys(counts())) expect(after[count], count).toBeLessThanOrEqual(before[count]);
  for (const size of IS_FULL ? ['heapKiB', 'residentKiB'] : []) {
    expect(after[size] / before[size], size).toBeLessThan(MEMORY_GROWTH);
  }
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
}

test(`${ROUNDS.replugs} replugs leave nothing behind`, LIMIT, () =>
  expectFlat(ROUNDS.replugs, async (rounds, desktop) => {
    for (let round = 0; round < rounds; round++) {
      // An output of the first one's size shares its picture, and any other has its own.
      const output = await desktop.plug({ width: round % 2 === 0 ? 400 : 320 });
      await desktop.shows(HOME, output);
      await desktop.unplug(output);
    }
    await desktop.shows(HOME);
  }),
);

test(`${ROUNDS.reloads} reloads leave nothing behind`, LIMIT, () =>
  expectFlat(ROUNDS.reloads, async (rounds, desktop, saver) => {
    for (let round = 0; round < rounds; round++) {
      if (round % 3 === 0) {
        const mark = saver.stderr.length;
        desktop.write({ [`${SHADERS}/home/keep.frag`]: `void main() { broken${round}; }` });
        await saver.until('the error', () => saver.stderr.includes(`broken${round}`, mark));
      }
      const colour = `#${(0x800000 + ((round * 0x1f35) % 0x10000)).toString(16)}`;
      desktop.write({ ...tint('home', colour), ...config(`shader = "home"\nfps = ${30 + (round % 2)}`) });
      await desktop.shows(colour);
    }
    desktop.write(tint('home', HOME));
    await desktop.shows(HOME);
  }),
);

test(`${ROUNDS.changes} shader changes leave nothing behind`, LIMIT, () =>
  expectFlat(ROUNDS.changes, async (rounds, desktop, saver) => {
    // The full soak goes through the built-ins, which take longer to compile.
    const [seconds, names] = IS_FULL ? [1, '"all"'] : [0.1, '"red", "blue", "grey"'];
    const changes = () => saver.stderr.match(/ shows /g).length;
    const goal = changes() + rounds;
    desktop.write({
      ...{ ...scene('red', '#ff0000'), ...scene('blue', '#0000ff'), ...scene('grey', '#808080') },
      ...config(
        `shader = "cycle"\nshader_cycle_interval = ${seconds}\n[playlists.default]\nshaders = [${names}]`,
      ),
    });
    for (let seen = changes(); seen < goal; seen = changes()) {
      await saver.until('the next change', () => changes() > seen);
    }
    desktop.write(config());
    await desktop.shows(HOME);
  }),
);
