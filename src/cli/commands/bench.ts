import { join } from 'node:path';
import { printable, stderrLog } from '../../base/log.ts';
import { quantile } from '../../base/math.ts';
import { installRoot } from '../../base/paths.ts';
import { problemsOf } from '../../base/problem.ts';
import type { Size } from '../../base/size.ts';
import { writeOut } from '../../base/stdio.ts';
import { canonicalName } from '../../config/catalogue.ts';
import { loadSettings } from '../../config/load.ts';
import type { Tuning } from '../../config/settings.ts';
import { openOffScreenRenderer } from '../../display/off-screen-renderer.ts';
import { FALLBACK_PALETTE, openPaletteLibrary } from '../../palette/library.ts';
import { frameCost, isSoftware, type FrameCost } from '../../playback/frame-cost.ts';
import type { CompiledScene } from '../../render/compiled-scene.ts';
import type { GlobalFlags } from '../global-flags.ts';
import { loadOptions } from '../load-options.ts';
import { namedShader } from '../named-shader.ts';
import { withUsageFailures } from '../usage-failure.ts';

export interface BenchFlags extends GlobalFlags {
  readonly resolution: Size;
  readonly frames: number;
}

interface Row extends FrameCost {
  readonly name: string;
  readonly yardsticks: number;
}

const YARDSTICK = join(installRoot, 'bench', 'yardstick.frag');

/** Frame costs, in milliseconds and as multiples of the yardstick shader's. */
export async function bench(names: readonly string[], flags: BenchFlags): Promise<void> {
  const { shaders, settings, tables } = withUsageFailures(() => loadSettings(loadOptions(flags)));
  const entries = (names.length > 0 ? names : shaders.names()).map((name) => namedShader(shaders, name));
  tables.checkAssignments(entries.map((entry) => canonicalName(shaders, entry)));
  const { gl, compiler } = await openOffScreenRenderer(process.env);
  const palette = await openPaletteLibrary().load(FALLBACK_PALETTE);
  const yardstick = await compiler.compile(shaders.load(namedShader(shaders, YARDSTICK)));
  const measure = (scene: CompiledScene, tuning?: Tuning): Promise<FrameCost> =>
    frameCost(gl, { scene, palette, tuning }, flags.resolution, flags.frames);
  const basis: keyof FrameCost = isSoftware(gl) ? 'cpuMilliseconds' : 'milliseconds';

  const width = Math.max('median'.length, ...entries.map(({ name }) => name.length));
  const print = (name: string, ...cells: (string | number)[]): void => {
    const columns = cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(2) : cell).padStart(12));
    if (!flags.json) writeOut(`${printable(name).padEnd(width)}${columns.join('')}\n`);
  };
  print(`${gl.driver.renderer} at ${flags.resolution.width}x${flags.resolution.height}`);
  print('shader', 'yardsticks', 'ms', 'CPU ms');

  const rows: Row[] = [];
  // The yardstick is measured between every two shaders, since clock speeds drift.
  let before = await measure(yardstick);
  for (const entry of entries) {
    try {
      const compiled = await compiler.compile(shaders.load(entry));
      const { tuning } = settings.ofShader(canonicalName(shaders, entry));
      const cost = await measure(compiled, tuning).finally(() => compiled.release());
      const after = await measure(yardstick);
      const yardsticks = cost[basis] / ((before[basis] + after[basis]) / 2);
      before = after;
      rows.push({ name: entry.name, yardsticks, ...cost });
      print(entry.name, yardsticks, cost.milliseconds, cost.cpuMilliseconds);
    } catch (error) {
      stderrLog(false).report(problemsOf(error));
      process.exitCode = 1;
    }
  }

  const costs = rows.map(({ yardsticks }) => yardsticks);
  const [median, worst] = [quantile(costs, 0.5), quantile(costs, 1)];
  if (rows.length > 1) {
    print('median', median);
    print('worst', worst);
  }
  if (!flags.json) return;
  const report = { renderer: gl.driver.renderer, ...flags.resolution, basis, shaders: rows, median, worst };
  writeOut(`${JSON.stringify(report, undefined, 2)}\n`);
}
