// What is left when drawing costs next to nothing, as on a real GPU.
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from '../src/base/math.ts';
import { BenchDesktop, hyprsaver, type Contender } from './desktop.ts';
import { cpuMilliseconds, megabytes, wakeUps } from './process-stats.ts';
import { verdict } from './report.ts';

/** V8 makes two full collections after a start, usually by 9 s. A late one falls in a round, so the median counts. */
const SETTLING_MS = 12_000;
const SECONDS = 8;
const ROUNDS = 3;
/** Its cost is the median of the built-ins'. */
const MEDIAN_BUILT_IN = 'julia';

interface Cost {
  readonly cpu: number;
  readonly wakes: number;
  readonly memory: number;
}

function costOf(desktop: BenchDesktop, contender: Contender, shader: string): Promise<Cost> {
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
  return desktop.run(contender, shader, measure, { LP_NUM_THREADS: '0' });
}

export const overhead = (): Promise<void> =>
  BenchDesktop.with(['128x72@60Hz'], async (desktop) => {
    const trials: [Contender, string][] = [
      ['saver', 'flat'],
      ['saver', MEDIAN_BUILT_IN],
    ];
    if (hyprsaver) trials.push(['hyprsaver', 'flat']);
    const samples = trials.map((): Cost[] => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, trial] of trials.entries()) samples[index]!.push(await costOf(desktop, ...trial));
    }
    const [own, , other] = samples.map((costs, index): Cost => {
      const [cpu = NaN, wakes = NaN, memory = NaN] = (['cpu', 'wakes', 'memory'] as const).map((key) =>
        median(costs.map((cost) => cost[key])),
      );
      const name = trials[index]!.join(', ').padEnd(24);
      console.log(
        `  ${name} ${cpu.toFixed(1)} ms of CPU and ${wakes.toFixed(0)} wake-ups a second, ${memory.toFixed(0)} MB`,
      );
      return { cpu, wakes, memory };
    });
    verdict('wake-ups a second', own!.wakes, 100);
    if (!other) return;
    verdict('CPU / hyprsaver', own!.cpu / other.cpu, 1.75);
    verdict('MB above hyprsaver', own!.memory - other.memory, 20);
  });
