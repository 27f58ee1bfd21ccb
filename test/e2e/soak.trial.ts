// `npm run soak` runs these at full length, and then judges memory too.
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { control } from '../../src/instance/client.ts';
import { instanceFiles } from '../../src/instance/files.ts';
import { COMPILE_THREADS } from '../../src/render/compiler.ts';
import { Desktop } from '../support/desktop.ts';
import { Driver } from '../support/driver.ts';
import { CONFIG, expectToLeave } from './probes.ts';

const IS_FULL = process.env.SAVER_SOAK === 'full';
const ROUNDS = IS_FULL
  ? { replugs: 50, reloads: 500, changes: 500, bursts: 500 }
  : { replugs: 4, reloads: 12, changes: 12, bursts: 8 };
const LIMIT = { timeout: IS_FULL ? 3_600_000 : 60_000 };
/** What the allocators may still add once they are warm. */
const MEMORY_GROWTH = 1.1;
/** The Executor's two framebuffers, and the EmptyDraw's framebuffer and program. */
const OBJECTS_PER_CONTEXT = 4;

const SHADERS = '.config/saver/shaders';
const REPORT_HEAP = `
const v8 = require('node:v8');
v8.setFlagsFromString('--expose-gc');
const collect = require('node:vm').runInNewContext('gc');
process.on('SIGUSR2', () => {
  collect();
  console.error('heap', process.memoryUsage().heapUsed);
});`;

const channelsOf = (colour) => [...Buffer.from(colour.slice(1), 'hex')];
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
    fragColor = vec4(${channelsOf(colour)}, 0) / 255.0 + texelFetch(kept, ivec2(0), 0) / 1e6; }`,
});
/** One pass, so that every frame draws with the same program. Some drivers' faults show only then. */
const flat = (name, colour) => ({
  [`${SHADERS}/${name}.frag`]: `void main() { fragColor = vec4(${channelsOf(colour)}, 255) / 255.0; }`,
});
const config = (general = 'shader = "home"') => ({
  [CONFIG]: `[general]\nrender_scale = 1\n${general}\n[behavior]\nfade_in_ms = 0\nfade_out_ms = 0\n`,
});
const HOME = '#00ff00';
const nthColour = (index) => `#${(0x800000 + ((index * 0x1f35) % 0x10000)).toString(16)}`;

function threadNames(pid) {
  const nameOf = (task) => readFileSync(`/proc/${pid}/task/${task}/comm`, 'utf8').trim();
  return readdirSync(`/proc/${pid}/task`).map(nameOf);
}

/** A further compile thread starts when the others are busy, and then stays. Up to the limit, that is no leak. */
function expectNoGrowth(before, after) {
  const started = after.glThreads - before.glThreads;
  expect(started, 'new compile threads').toBeLessThan(COMPILE_THREADS);
  const allowed = { objects: OBJECTS_PER_CONTEXT * started, descriptors: 0, threads: started };
  for (const [count, growth] of Object.entries(allowed)) {
    expect(after[count] - before[count], count).toBeLessThanOrEqual(growth);
  }
}

/** Runs `rounds` of `stress`, which ends with HOME showing, after a warm-up of half as many. */
async function expectFlat(rounds, stress, files = {}) {
  const desktop = await Desktop.start();
  const driver = new Driver();
  desktop.write({ ...scene('home', HOME), ...config(), 'heap.cjs': REPORT_HEAP, ...files });
  const saver = desktop.saver(['-v'], { env: { ...driver.env, NODE_OPTIONS: '--require ./heap.cjs' } });
  await desktop.shows(HOME);

  function counts() {
    // Mesa's disk cache starts up to four threads, each when its queue is first busy.
    const threads = threadNames(saver.pid).filter((name) => !name.includes(':disk$'));
    return {
      objects: driver.get('objects'),
      descriptors: readdirSync(`/proc/${saver.pid}/fd`).length,
      threads: threads.length,
      glThreads: threads.filter((name) => name === 'saver-gl').length,
    };
  }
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
  // Compiles that are no longer wanted may still be running, and hold objects until they end.
  await vi.waitFor(() => expectNoGrowth(before, counts()), { timeout: 20_000 });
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
      const colour = nthColour(round);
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
    // On a busy machine, none of those may have compiled in time to show. A shader that has been crossfaded to holds
    // one more texture than the first one did, so HOME must come back by a crossfade each time.
    desktop.write(config('shader = "red"'));
    await desktop.shows('#ff0000');
    desktop.write(config());
    await desktop.shows(HOME);
  }),
);

/** Set SAVER_SOAK_SEED to try other runs. */
const SEED = Number(process.env.SAVER_SOAK_SEED ?? 1);
const NAMES = ['a', 'b', 'c', 'd', 'e'];
/** Up to four actions that are sent together, so that their compiles overlap. */
const BURST = fc.array(
  fc.record({
    action: fc.constantFrom('switch', 'switch', 'next', 'previous', 'reload', 'pause', 'resume'),
    name: fc.constantFrom(...NAMES),
  }),
  { minLength: 1, maxLength: 4 },
);

test(`${ROUNDS.bursts} bursts of random commands are obeyed, and leave nothing behind`, LIMIT, () => {
  // Each version of each shader has a colour of its own.
  const colours = { home: HOME };
  let versions = 0;
  function newVersion(name) {
    colours[name] = nthColour(++versions);
    return (name === NAMES[0] ? scene : flat)(name, colours[name]);
  }
  const files = Object.assign(
    config(
      `shader = "home"\ncycle_order = "sequential"\n[playlists.default]\nshaders = ${JSON.stringify(NAMES)}`,
    ),
    ...NAMES.map(newVersion),
  );

  async function stress(rounds, desktop, saver) {
    async function send(request) {
      const status = await control(instanceFiles(desktop.env, 'screensaver'), request);
      if (!status) expect.fail(`it ended with ${(await saver.ended).signal}:\n${saver.stderr.slice(-1000)}`);
      return status.outputs[0].shader;
    }
    const switchTo = (shader) => send({ command: 'switch', selection: { shader } });

    for (const burst of fc.sample(BURST, { seed: SEED + rounds, numRuns: rounds })) {
      await Promise.all(
        burst.map(({ action, name }) => {
          if (action === 'reload') return desktop.write(newVersion(name));
          return action === 'switch' ? switchTo(name) : send({ command: action });
        }),
      );
      const shader = await send({ command: 'status' });
      const changes = burst.filter(({ action }) => ['switch', 'next', 'previous'].includes(action));
      // Commands on separate connections can arrive in any order.
      if (changes.length > 0 && changes.every(({ action }) => action === 'switch'))
        expect(changes.map(({ name }) => name)).toContain(shader);
      await desktop.shows(colours[shader]);
    }
    await send({ command: 'resume' });
    await switchTo('home');
    await desktop.shows(HOME);
  }
  return expectFlat(ROUNDS.bursts, stress, files);
});
