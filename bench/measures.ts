import { execFileSync, spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from '../src/base/math.ts';
import { hyprsaver, BenchDesktop, SAVER, SHADERS, type Contender } from './desktop.ts';
import { exportMemory } from './export.ts';
import { flashLimiter } from './flash-limiter.ts';
import { idle } from './idle-daemon.ts';
import { overhead } from './overhead.ts';
import { photos } from './photos.ts';
import { videoCpu, videoMemory } from './video.ts';
import { megabytes, wakeUps } from './process-stats.ts';
import { interleave, verdict } from './report.ts';
import { save } from './save.ts';
import { slicing } from './slicing.ts';

const HD = '1280x720@60Hz';
const SMALL = '640x360@60Hz';
const NODE = [process.execPath, '-e', '0'];
const PERIOD = 1000 / 30;

const firstFrame = (desktop: BenchDesktop, contender: Contender, shader: string) => (): Promise<number> =>
  desktop.watch(contender, shader, async (client) => {
    await client.untilFrames(1);
    return client.times[0]!;
  });

const cpuPerFrame =
  (desktop: BenchDesktop, contender: Contender, shader: string, skip = 20, count = 30) =>
  (): Promise<number> =>
    desktop.watch(contender, shader, async (client) => (await client.steady(skip, count)).cpuPerFrame);

const launch = (): Promise<void> =>
  BenchDesktop.with([HD], async (desktop) => {
    const ms = await interleave(41, 'ms', {
      node: () => desktop.time(NODE),
      floor: firstFrame(desktop, 'floor', 'yardstick'),
      saver: firstFrame(desktop, 'saver', 'yardstick'),
      hyprsaver: hyprsaver !== undefined && firstFrame(desktop, 'hyprsaver', 'yardstick'),
      'saver, mandelbrot': firstFrame(desktop, 'saver', 'mandelbrot'),
    });
    if (hyprsaver) verdict('first frame / hyprsaver', ms.saver / ms.hyprsaver, 1.4);
  });

const commands = (): Promise<void> =>
  BenchDesktop.with([SMALL], async (desktop) => {
    const flags = ['--quit', '--list-shaders'];
    const trials = Object.fromEntries(flags.map((flag) => [flag, () => desktop.time([...SAVER, flag])]));
    const ms = await interleave<string>(101, 'ms', { node: () => desktop.time(NODE), ...trials });
    verdict('--quit / node', ms['--quit']! / ms.node!, 1.6);
  });

const each = (trial: (contender: Contender) => () => Promise<number>) => ({
  floor: trial('floor'),
  saver: trial('saver'),
  hyprsaver: hyprsaver !== undefined && trial('hyprsaver'),
});

const frame = (): Promise<void> =>
  BenchDesktop.with([HD], async (desktop) => {
    const cpu = await interleave(
      5,
      'ms of CPU',
      each((contender) => cpuPerFrame(desktop, contender, 'yardstick', 60, 60)),
    );
    verdict('CPU a frame / floor', cpu.saver / cpu.floor, 1.1);
  });

const memory = (): Promise<void> =>
  BenchDesktop.with([HD], async (desktop) => {
    const own = new Map<Contender, string>();
    const settled = (contender: Contender) => () =>
      desktop.watch(contender, 'yardstick', async (client) => {
        // V8 gives back what starting up took after about ten seconds.
        await client.untilFrames(15 * 30);
        own.set(contender, `${contender} ${megabytes(client.pid, 'RssAnon').toFixed(1)} MB`);
        return megabytes(client.pid, 'VmRSS');
      });
    await interleave(3, 'MB', each(settled));
    console.log(`  of which anonymous: ${[...own.values()].join(', ')}`);
  });

const sharing = (): Promise<void> =>
  BenchDesktop.with([HD], (one) =>
    BenchDesktop.with([HD, HD], async (two) => {
      const cpu = await interleave(3, 'ms of CPU', {
        one: cpuPerFrame(one, 'saver', 'costly'),
        two: cpuPerFrame(two, 'saver', 'costly'),
      });
      verdict('two outputs / one', cpu.two / cpu.one, 1.3);
    }),
  );

const collection = (): Promise<void> =>
  BenchDesktop.with([HD, HD], async (desktop) => {
    if (!hyprsaver) return console.log('  hyprsaver is not on PATH');
    const listed = ([program, ...args]: string[]): string =>
      execFileSync(program!, [...args, '--list-shaders'], {
        env: { ...desktop.env, HOME: '/nonexistent' },
        encoding: 'utf8',
      });
    const theirs = [...listed([hyprsaver]).matchAll(/^\s+([a-z_]+)\s/gm)].map(([, name]) => name!);
    const ours: { name: string; aliases: string[] }[] = JSON.parse(listed([...SAVER, '--json']));
    const ratios: number[] = [];
    for (const name of theirs.filter((their) =>
      ours.some((our) => [our.name, ...our.aliases].includes(their)),
    )) {
      const own = await cpuPerFrame(desktop, 'saver', name, 12, 12)();
      const other = await cpuPerFrame(desktop, 'hyprsaver', name, 2, 4)();
      console.log(
        `  ${name.padEnd(24)} ${own.toFixed(1).padStart(8)} ms of CPU, hyprsaver ${other.toFixed(1)}`,
      );
      ratios.push(own / other);
    }
    verdict(`CPU a frame / hyprsaver, median of ${ratios.length}`, median(ratios), 0.35);
  });

async function resting(): Promise<void> {
  const WINDOW_MS = 10_000;
  const states: Record<string, (desktop: BenchDesktop) => Promise<unknown>> = {
    'output off': async (desktop) => desktop.time(['swaymsg', 'output * power off']),
    // The screensaver leaves at a lock. swaylock ends with its compositor.
    'wallpaper, locked': async (desktop) => spawn('swaylock', { env: desktop.env, stdio: 'ignore' }),
    paused: async (desktop) => desktop.time([...SAVER, '--pause']),
    still: async (desktop) => desktop.time([...SAVER, '--next', '-s', 'yardstick', '--set', 'speed=0']),
    blanked: async (desktop) => {
      desktop.configure('blank_after = 0.1');
      await sleep(2000);
    },
  };
  for (const [name, enter] of Object.entries(states)) {
    await BenchDesktop.with([SMALL], (desktop) =>
      desktop.watch(
        'saver',
        'yardstick',
        async (client) => {
          await client.untilFrames(30);
          await enter(desktop);
          // V8 makes two full collections after a start: one at 8 s, and one at 9 or 17 s.
          await sleep(20_000);
          const [frames, cpu, wakes] = [client.times.length, client.cpu, wakeUps(client.pid)];
          await sleep(WINDOW_MS);
          verdict(`${name}, frames`, client.times.length - frames, 0);
          verdict(`${name}, % of a core`, (100 * (client.cpu - cpu)) / WINDOW_MS, 0.5);
          verdict(`${name}, wake-ups a second`, (1000 * (wakeUps(client.pid) - wakes)) / WINDOW_MS, 2);
        },
        { flags: name.startsWith('wallpaper') ? ['--wallpaper'] : [] },
      ),
    );
  }
}

async function pacing(): Promise<void> {
  for (const rates of [[60], [144], [144, 60]]) {
    const modes = rates.map((rate) => `640x360@${rate}Hz`);
    const { intervals } = await BenchDesktop.with(modes, (desktop) =>
      desktop.watch('saver', 'yardstick', (client) => client.steady(30, 200)),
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
    cpu.push(
      await BenchDesktop.with(modes, (desktop) => cpuPerFrame(desktop, 'saver', 'yardstick', 30, 60)()),
    );
  }
  verdict('CPU a frame, 8 unequal outputs / 1', cpu[1]! / cpu[0]!, 8);

  await BenchDesktop.with([SMALL], (few) =>
    BenchDesktop.with([SMALL], async (many) => {
      for (let index = 0; index < 2000; index++) {
        for (const desktop of index < 20 ? [few, many] : [many]) {
          desktop.write(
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
  overhead,
  idle,
  photos,
  'video-cpu': videoCpu,
  'video-memory': videoMemory,
  'export-memory': exportMemory,
  slicing,
  'flash-limiter': flashLimiter,
  save,
};
