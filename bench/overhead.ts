// What is left when drawing costs next to nothing, as on a real GPU.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from '../src/base/math.ts';
import { BenchDesktop, hyprsaver, type Contender } from './desktop.ts';
import { cpuMilliseconds, megabytes, wakeUps } from './process-stats.ts';
import { verdict } from './report.ts';

/** V8 makes two full collections after a start, usually by 9 s. A late one falls in a round, so the median counts. */
const SETTLING_MS = 12_000;
const SECONDS = 8;
const ROUNDS = 3;
/** hyprsaver has no rate for a battery, so it is given the one that saver then has. */
const CASES = [
  { name: '30 fps', fps: 30, isOnBattery: false },
  { name: '60 fps, the full refresh rate', fps: 60, isOnBattery: false },
  { name: '20 fps, on battery', fps: 20, isOnBattery: true },
];

interface Cost {
  readonly cpu: number;
  readonly wakes: number;
  readonly memory: number;
}

function costOf(desktop: BenchDesktop, contender: Contender, isOnBattery: boolean): Promise<Cost> {
  const measure = async (pid: number): Promise<Cost> => {
    await sleep(SETTLING_MS);
    const [cpu, wakes] = [cpuMilliseconds(pid), wakeUps(pid)];
    await sleep(1000 * SECONDS);
    return {
      cpu: (cpuMilliseconds(pid) - cpu) / SECONDS,
      wakes: (wakeUps(pid) - wakes) / SECONDS,
      memory: megabytes(pid, 'Pss'),
    };
  };
  // llvmpipe then draws on the calling thread, and wakes none of its own.
  const supplies = join(desktop.home, isOnBattery ? 'unplugged' : 'none');
  return desktop.run(contender, 'flat', measure, { LP_NUM_THREADS: '0', SAVER_POWER_SUPPLY: supplies });
}

async function compare(desktop: BenchDesktop, isOnBattery: boolean): Promise<void> {
  const contenders: Contender[] = hyprsaver ? ['saver', 'hyprsaver'] : ['saver'];
  const samples = contenders.map((): Cost[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, each] of contenders.entries())
      samples[index]!.push(await costOf(desktop, each, isOnBattery));
  }
  const [own, other] = samples.map((costs, index): Cost => {
    const [cpu = NaN, wakes = NaN, memory = NaN] = (['cpu', 'wakes', 'memory'] as const).map((key) =>
      median(costs.map((cost) => cost[key])),
    );
    const name = contenders[index]!.padEnd(24);
    console.log(
      `  ${name} ${cpu.toFixed(1)} ms of CPU and ${wakes.toFixed(0)} wake-ups a second, ${memory.toFixed(0)} MB`,
    );
    return { cpu, wakes, memory };
  });
  verdict('wake-ups a second', own!.wakes, 100);
  if (!other) return;
  verdict('CPU / hyprsaver', own!.cpu / other.cpu, 2);
  verdict('MB above hyprsaver', own!.memory - other.memory, 20);
}

export const overhead = (): Promise<void> =>
  BenchDesktop.with(['128x72@60Hz'], async (desktop) => {
    desktop.write('unplugged/BAT0/type', 'Battery');
    desktop.write('unplugged/BAT0/status', 'Discharging');
    for (const { name, fps, isOnBattery } of CASES) {
      console.log(`  ${name}`);
      desktop.configure('', fps);
      await compare(desktop, isOnBattery);
    }
  });
