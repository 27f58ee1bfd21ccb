import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { stderrLog } from '../../base/log.ts';
import { quantile } from '../../base/math.ts';
import { installRoot, resolveUserPath } from '../../base/paths.ts';
import { problemsOf, UsageFailure } from '../../base/problem.ts';
import type { Size } from '../../base/size.ts';
import { writeOut } from '../../base/stdio.ts';
import { canonicalName } from '../../config/catalogue.ts';
import { loadSettings } from '../../config/load.ts';
import type { Tuning } from '../../config/settings.ts';
import { openOffScreenRenderer } from '../../display/off-screen-renderer.ts';
import { FALLBACK_PALETTE } from '../../palette/library.ts';
import { frameCost, type CostSampling, type FrameCost } from '../../playback/frame-cost.ts';
import { withCoverage } from '../../playback/quad-coverage.ts';
import type { CompiledScene } from '../../render/compiled-scene.ts';
import { footprintOf, type Footprint } from '../../shader/footprint.ts';
import { fixedLevel } from '../../shader/levels.ts';
import { benchTable } from '../bench-table.ts';
import type { GlobalFlags } from '../global-flags.ts';
import { loadOptions } from '../load-options.ts';
import { namedShader } from '../named-shader.ts';
import { withUsageFailures } from '../usage-failure.ts';

export interface BenchFlags extends GlobalFlags, CostSampling {
  readonly resolution: Size;
  readonly monitors: number;
  readonly fps: number;
  readonly sort?: string;
  readonly markdown?: boolean;
}

interface Row extends FrameCost, Footprint {
  readonly name: string;
  readonly yardsticks: number;
  /** The share of the GPU's time that it would take on `monitors` at `fps`. */
  readonly budget: number;
}

const YARDSTICK = join(installRoot, 'bench', 'yardstick.frag');

/** Frame costs, in milliseconds and as multiples of the yardstick shader's, and what each shader asks of video memory. */
export async function bench(names: readonly string[], flags: BenchFlags): Promise<void> {
  checkJsonFlag(names, flags);
  const { shaders, palettes, settings, tables } = withUsageFailures(() => loadSettings(loadOptions(flags)));
  const entries = (names.length > 0 ? names : shaders.names()).map((name) => namedShader(shaders, name));
  tables.checkAssignments(entries.map((entry) => canonicalName(shaders, entry)));
  const { gl, compiler } = await openOffScreenRenderer(process.env);
  // A keyword such as "random" would make two runs differ.
  const isNamed = flags.palette !== undefined && palettes.find(flags.palette) !== undefined;
  const palette = await palettes.load(isNamed ? flags.palette : FALLBACK_PALETTE);
  const yardstick = await compiler.compile(shaders.load(namedShader(shaders, YARDSTICK)));
  const measure = (scene: CompiledScene, tuning?: Tuning): Promise<FrameCost> =>
    frameCost(gl, { scene, palette, tuning }, flags.resolution, flags);
  const footprint = async (scene: CompiledScene, tuning: Tuning): Promise<Footprint> => {
    const passes = await withCoverage({ gl, compiler }, { scene, palette, tuning }, flags.resolution, flags);
    return footprintOf(scene.scene.buffers, passes, flags.resolution);
  };
  const basis: keyof FrameCost = gl.isSoftware ? 'cpuMilliseconds' : 'milliseconds';

  const { monitors, fps, resolution } = flags;
  const level = fixedLevel(settings.general.detail);
  const table = flags.json
    ? undefined
    : benchTable(
        entries.map(({ name }) => name),
        flags.markdown ?? false,
      );
  table?.title(
    `${gl.driver.renderer} at ${resolution.width}x${resolution.height} and ${level} detail; the budget is for ${monitors} x ${fps} fps`,
  );
  const print = (row: Row): void =>
    table?.row(row.name, [
      row.yardsticks,
      row.milliseconds,
      row.cpuMilliseconds,
      100 * row.budget,
      row.memoryBytes / 1e6,
      row.trafficBytes / 1e6,
    ]);

  const rows: Row[] = [];
  // The yardstick is measured between every two shaders, since clock speeds drift.
  let before = await measure(yardstick);
  for (const entry of entries) {
    let compiled: CompiledScene | undefined;
    try {
      compiled = await compiler.compile(shaders.load(entry, level));
      const { tuning } = settings.ofShader(canonicalName(shaders, entry));
      const cost = await measure(compiled, tuning);
      const after = await measure(yardstick);
      const yardsticks = cost[basis] / ((before[basis] + after[basis]) / 2);
      before = after;
      const row = {
        name: entry.name,
        yardsticks,
        ...cost,
        budget: (cost.milliseconds * monitors * fps) / 1000,
        ...(await footprint(compiled, tuning)),
      };
      rows.push(row);
      if (flags.sort === undefined) print(row);
    } catch (error) {
      stderrLog(false).report(problemsOf(error));
      process.exitCode = 1;
    } finally {
      compiled?.release();
    }
  }

  if (flags.sort !== undefined) rows.sort(orderOf(flags.sort)).forEach(print);
  const costs = rows.map(({ yardsticks }) => yardsticks);
  const [median, worst] = [quantile(costs, 0.5), quantile(costs, 1)];
  if (rows.length > 1) {
    table?.row('median', [median]);
    table?.row('worst', [worst]);
  }
  if (!flags.json) return;
  const report = {
    renderer: gl.driver.renderer,
    ...resolution,
    detail: level,
    monitors,
    fps,
    basis,
    shaders: rows,
    median,
    worst,
  };
  writeOut(`${JSON.stringify(report, undefined, 2)}\n`);
}

/** Any key but `name` is taken for a cost, whatever a script written for hyprsaver calls that. */
function orderOf(key: string): (a: Row, b: Row) => number {
  return key === 'name' ? (a, b) => a.name.localeCompare(b.name) : (a, b) => b.milliseconds - a.milliseconds;
}

/** hyprsaver's `--json` takes a file to write. Here a .json is a Shadertoy export, so one that is missing gives that away. */
function checkJsonFlag(names: readonly string[], { json, markdown }: BenchFlags): void {
  const output = names.find(
    (name) => name.endsWith('.json') && !existsSync(resolveUserPath(name, '.', process.env)),
  );
  if (json && output !== undefined) {
    throw new UsageFailure(
      `there is no shader ${output}; --json prints to standard output, so write --json > ${output}`,
    );
  }
  if (json && markdown)
    throw new UsageFailure('--json and --markdown both print to standard output; choose one');
}
