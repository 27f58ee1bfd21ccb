import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { installRoot } from '../../src/base/paths.ts';
import { runLimited } from './limited-process.ts';

/** The most that the repairs may multiply a compile's time by. */
const MAX_RATIO = 1.5;
const RUNS_OF_AN_OUTLIER = 3;

/** Seconds of processor time, or why there are none. */
type Timing = number | string;

export interface RepairCost {
  readonly name: string;
  readonly untouched: Timing;
  readonly repaired: Timing;
}

const WITHOUT_REPAIRS: Plugin = {
  name: 'without-repairs',
  setup(plugin) {
    plugin.onResolve({ filter: /\/(clamp-indices|full-precision|zero-init)\.ts$/ }, () => ({
      path: join(import.meta.dirname, 'no-repairs.ts'),
    }));
  },
};

/** Two folders deep, as src/base/paths.ts is, since that finds the addon and the shaders from its own place. */
async function bundleTimer(name: string, plugins: Plugin[]): Promise<string> {
  const outfile = join(installRoot, '.cache/corpus', `time-${name}.mjs`);
  const entryPoints = [join(import.meta.dirname, 'time-compile.ts')];
  const external = ['*.cjs'];
  await build({
    entryPoints,
    outfile,
    plugins,
    external,
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
  });
  return outfile;
}

/** Gives a function that times a shader with and without the repairs, each in a process of its own. */
export async function repairTimer(limit: number): Promise<(name: string, file: string) => RepairCost> {
  const untouched = await bundleTimer('untouched', [WITHOUT_REPAIRS]);
  const repaired = await bundleTimer('repaired', []);
  const env = { ...process.env, MESA_SHADER_CACHE_DISABLE: 'true', __GL_SHADER_DISK_CACHE: '0' };

  return (name, file) => {
    const time = (timer: string): Timing => {
      const { failure, stdout } = runLimited([timer, file], { file, limit, env });
      return failure ?? Number(stdout);
    };
    const fastest = (timer: string, earlier: Timing): Timing => {
      const again = time(timer);
      return typeof again === 'number' && typeof earlier === 'number' ? Math.min(again, earlier) : earlier;
    };
    let cost = { name, untouched: time(untouched), repaired: time(repaired) };
    // A busy machine inflates processor time too, through its shared caches.
    for (let run = 1; run < RUNS_OF_AN_OUTLIER && (ratioOf(cost) ?? 0) > MAX_RATIO; run++) {
      cost = {
        name,
        untouched: fastest(untouched, cost.untouched),
        repaired: fastest(repaired, cost.repaired),
      };
    }
    return cost;
  };
}

function ratioOf({ untouched, repaired }: RepairCost): number | undefined {
  return typeof untouched === 'number' && typeof repaired === 'number' ? repaired / untouched : undefined;
}

export function describeCost(cost: RepairCost): string {
  const show = (timing: Timing): string => (typeof timing === 'number' ? `${timing.toFixed(2)} s` : timing);
  const ratio = ratioOf(cost)?.toFixed(2) ?? 'no ratio';
  return `${cost.name}: ${ratio} (untouched: ${show(cost.untouched)}; repaired: ${show(cost.repaired)})`;
}

export function costReport(costs: readonly RepairCost[]): string[] {
  const ratios = costs.flatMap((cost) => ratioOf(cost) ?? []).sort((a, b) => a - b);
  const at = (share: number): string => ratios[Math.ceil(share * ratios.length) - 1]?.toFixed(2) ?? 'none';
  const list = (title: string, isListed: (cost: RepairCost) => boolean): string[] => {
    const lines = costs.filter(isListed).map((cost) => `  ${describeCost(cost)}`);
    return [`${title}: ${lines.length}`, ...lines];
  };
  return [
    `Repaired over untouched, for ${ratios.length} of ${costs.length}: ` +
      `median ${at(0.5)}, 95th percentile ${at(0.95)}, highest ${at(1)}`,
    ...list(`Over ${MAX_RATIO}`, (cost) => (ratioOf(cost) ?? 0) > MAX_RATIO),
    ...list('With no ratio', (cost) => ratioOf(cost) === undefined),
  ];
}
