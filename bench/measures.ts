import { execFileSync, spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from '../src/base/quantile.ts';
import { interleave, verdict } from './report.ts';
import { hyprsaver, Rig, SAVER, SHADERS, type Contender } from './rig.ts';

const HD = '1280x720@60Hz';
const SMALL = '640x360@60Hz';
const NODE = [process.execPath, '-e', '0'];
const PERIOD = 1000 / 30;

const firstFrame = (rig: Rig, contender: Contender, shader: string) => (): Promise<number> =>
  rig.watch(contender, shader, async (client) => {
    await client.untilFrames(1);
    return client.times[0]!;
  });

const cpuPerFrame =
  (rig: Rig, contender: Contender, shader: string, skip = 20, count = 30) =>
  (): Promise<number> =>
    rig.watch(contender, shader, async (client) => (await client.steady(skip, count)).cpuPerFrame);

const launch = (): Promise<void> =>
  Rig.with([HD], async (rig) => {
    const ms = await interleave(41, 'ms', {
      node: () => rig.time(NODE),
      floor: firstFrame(rig, 'floor', 'yardstick'),
      saver: firstFrame(rig, 'saver', 'yardstick'),
      hyprsaver: hyprsaver !== undefined && firstFrame(rig, 'hyprsaver', 'yardstick'),
      'saver, mandelbrot': firstFrame(rig, 'saver', 'mandelbrot'),
    });
    verdict('first frame / (floor + node)', ms.saver / (ms.floor + ms.node), 1.15);
  });

const commands = (): Promise<void> =>
  Rig.with([SMALL], async (rig) => {
    const flags = ['--quit', '--list-shaders'];
    const trials = Object.fromEntries(flags.map((flag) => [flag, () => rig.time([...SAVER, flag])]));
    const ms = await interleave<string>(101, 'ms', { node: () => rig.time(NODE), ...trials });
    for (const flag of flags) verdict(`${flag} / node`, ms[flag]! / ms.node!, 1.6);
  });

const each = (trial: (contender: Contender) => () => Promise<number>) => ({
  floor: trial('floor'),
  saver: trial('saver'),
  hyprsaver: hyprsaver !== undefined && trial('hyprsaver'),
});

const frame = (): Promise<void> =>
  Rig.with([HD], async (rig) => {
    const cpu = await interleave(
      5,
      'ms of CPU',
      each((contender) => cpuPerFrame(rig, contender, 'yardstick', 60, 60)),
    );
    verdict('CPU a frame / floor', cpu.saver / cpu.floor, 1.1);
  });

const memory = (): Promise<void> =>
  Rig.with([HD], async (rig) => {
    const own = new Map<Contender, string>();
    const settled = (contender: Contender) => () =>
      rig.watch(contender, 'yardstick', async (client) => {
        // V8 gives back what starting up took after about ten seconds.
        await client.untilFrames(15 * 30);
        own.set(contender, `${contender} ${client.megabytes('RssAnon').toFixed(1)} MB`);
        return client.megabytes('VmRSS');
      });
    const resident = await interleave(3, 'MB', each(settled));
    console.log(`  of which anonymous: ${[...own.values()].join(', ')}`);
    verdict('MB above the floor', resident.saver - resident.floor, 50);
  });

const sharing = (): Promise<void> =>
  Rig.with([HD], (one) =>
    Rig.with([HD, HD], async (two) => {
      const cpu = await interleave(3, 'ms of CPU', {
        one: cpuPerFrame(one, 'saver', 'costly'),
        two: cpuPerFrame(two, 'saver', 'costly'),
      });
      verdict('two outputs / one', cpu.two / cpu.one, 1.3);
    }),
  );

const collection = (): Promise<void> =>
  Rig.with([HD, HD], async (rig) => {
    if (!hyprsaver) return console.log('  hyprsaver is not on PATH');
    const listed = ([program, ...args]: string[]): string =>
      execFileSync(program!, [...args, '--list-shaders'], {
        env: { ...rig.env, HOME: '/nonexistent' },
        encoding: 'utf8',
      });
    const theirs = [...listed([hyprsaver]).matchAll(/^\s+([a-z_]+)\s/gm)].map(([, name]) => name!);
    const ours: { name: string; aliases: string[] }[] = JSON.parse(listed([...SAVER, '--json']));
    const ratios: number[] = [];
    for (const name of theirs.filter((their) =>
      ours.some((our) => [our.name, ...our.aliases].includes(their)),
    )) {
      const own = await cpuPerFrame(rig, 'saver', name, 12, 12)();
      const other = await cpuPerFrame(rig, 'hyprsaver', name, 2, 4)();
      console.log(
        `  ${name.padEnd(24)} ${own.toFixed(1).padStart(8)} ms of CPU, hyprsaver ${other.toFixed(1)}`,
      );
      ratios.push(own / other);
    }
    verdict(`CPU a frame / hyprsaver, median of ${ratios.length}`, median(ratios), 0.35);
  });

async function resting(): Promise<void> {
  const WINDOW_MS = 4000;
  const states: Record<string, (rig: Rig) => Promise<unknown>> = {
    'output off': async (rig) => rig.time(['swaymsg', 'output * power off']),
    // It ends with its compositor.
    locked: async (rig) => spawn('swaylock', { env: rig.env, stdio: 'ignore' }),
    blanked: async (rig) => {
      rig.configure('blank_after = 0.1');
      await sleep(2000);
    },
  };
  for (const [name, enter] of Object.entries(states)) {
    await Rig.with([SMALL], (rig) =>
      rig.watch('saver', 'yardstick', async (client) => {
        await client.untilFrames(30);
        await enter(rig);
        await sleep(1500);
        const [frames, cpu] = [client.times.length, client.cpu];
        await sleep(WINDOW_MS);
        verdict(`${name}, frames`, client.times.length - frames, 0);
        verdict(`${name}, % of a core`, (100 * (client.cpu - cpu)) / WINDOW_MS, 0.5);
      }),
    );
  }
}

async function pacing(): Promise<void> {
  for (const rates of [[60], [144], [144, 60]]) {
    const modes = rates.map((rate) => `640x360@${rate}Hz`);
    const { intervals } = await Rig.with(modes, (rig) =>
      rig.watch('saver', 'yardstick', (client) => client.steady(30, 200)),
    );
    const mean = intervals.reduce((sum, interval) => sum + interval) / intervals.length;
    const refresh = 1000 / Math.min(...rates);
    const stray = intervals.filter((interval) => Math.abs(interval - PERIOD) > refresh);
    verdict(`${rates.join(' and ')} Hz, % off 30 fps`, 100 * Math.abs(PERIOD / mean - 1), 5);
    verdict(
      `${rates.join(' and ')} Hz, % of intervals a refresh out`,
      (100 * stray.length) / intervals.length,
      1,
    );
  }
}

async function growth(): Promise<void> {
  const cpu: number[] = [];
  for (const count of [1, 8]) {
    // Sizes that differ, so that no two outputs share a frame.
    const modes = Array.from({ length: count }, (_, index) => `640x${360 + index}@60Hz`);
    cpu.push(await Rig.with(modes, (rig) => cpuPerFrame(rig, 'saver', 'yardstick', 30, 60)()));
  }
  verdict('CPU a frame, 8 unequal outputs / 1', cpu[1]! / cpu[0]!, 8);

  await Rig.with([SMALL], (few) =>
    Rig.with([SMALL], async (many) => {
      for (let index = 0; index < 2000; index++) {
        for (const rig of index < 20 ? [few, many] : [many]) {
          rig.write(
            `${SHADERS}/user-${index}.frag`,
            'void main() { fragColor = vec4(palette(u_time), 1.0); }',
          );
        }
      }
      const ms = await interleave(7, 'ms', {
        '20 shaders': firstFrame(few, 'saver', 'yardstick'),
        '2,000 shaders': firstFrame(many, 'saver', 'yardstick'),
      });
      verdict('first frame, 2,000 shaders / 20', ms['2,000 shaders'] / ms['20 shaders'], 1.2);
    }),
  );
}

export const MEASURES: Readonly<Record<string, () => Promise<void>>> = {
  launch,
  commands,
  frame,
  memory,
  sharing,
  collection,
  resting,
  pacing,
  growth,
};
