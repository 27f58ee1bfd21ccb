import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { installRoot } from '../../src/base/paths.ts';
import { messageOf } from '../../src/base/problem.ts';
import { numberIn, resolution } from '../../src/cli/flag-parsers.ts';
import { Chromium, PLAYER } from './chromium.ts';
import { difference } from './compare.ts';
import type { Reference, Shot } from './outcome.ts';
import { costReport, describeCost, repairTimer } from './repair-cost.ts';
import { report, type Result } from './report.ts';
import { sample } from './sample.ts';
import { renderInSaver } from './saver.ts';

interface Flags {
  readonly count: number;
  readonly seed: string;
  readonly only?: string[];
  readonly resolution: { width: number; height: number };
  readonly limit: number;
  readonly chromium?: string | true;
  readonly repairCost?: true;
  readonly output: string;
}

/** Five frames: enough for every buffer to feed every other. */
const MOMENT = { time: 2, fps: 2 };

/** Chromium's result is kept for as long as the export, the shot and the player stay the same. */
async function referenceFor(file: string, stem: string, shot: Shot, chromium: Chromium): Promise<Reference> {
  const inputs = createHash('sha256').update(readFileSync(file)).update(readFileSync(PLAYER));
  const key = inputs.update(JSON.stringify(shot)).digest('hex');
  const record = `${stem}.chromium.json`;
  const kept = existsSync(record)
    ? (JSON.parse(readFileSync(record, 'utf8')) as Reference & { key: string })
    : undefined;
  if (kept?.key === key) return kept;
  const reference = await chromium.render(file, `${stem}.chromium.png`, shot);
  writeFileSync(record, JSON.stringify({ ...reference, key }));
  return reference;
}

async function run(folder: string, flags: Flags): Promise<void> {
  const names = flags.only ?? sample(folder, flags.count, flags.seed);
  if (names.length === 0) throw new Error(`${folder} holds no .json file`);
  mkdirSync(flags.output, { recursive: true });
  await (flags.repairCost ? timeRepairs : renderAll)(folder, names, flags);
}

async function timeRepairs(folder: string, names: readonly string[], flags: Flags): Promise<void> {
  const time = await repairTimer(flags.limit);
  const costs = names.map((name, index) => {
    const cost = time(name, resolve(folder, `${name}.json`));
    console.error(`${index + 1}/${names.length} ${describeCost(cost)}`);
    return cost;
  });
  writeFileSync(join(flags.output, 'repair-cost.json'), JSON.stringify(costs));
  console.log(costReport(costs).join('\n'));
}

async function renderAll(folder: string, names: readonly string[], flags: Flags): Promise<void> {
  const shot = { ...flags.resolution, ...MOMENT, limit: flags.limit };
  const chromium = flags.chromium
    ? new Chromium(flags.chromium === true ? '/usr/bin/chromium' : flags.chromium)
    : undefined;
  const results: Result[] = [];
  try {
    for (const name of names) {
      const [file, stem] = [resolve(folder, `${name}.json`), resolve(flags.output, name)];
      const saver = renderInSaver(file, `${stem}.saver.png`, shot);
      const reference = chromium && (await referenceFor(file, stem, shot, chromium));
      const bothDrew = reference && reference.failure === undefined && saver.failure === undefined;
      const apart = bothDrew ? await difference(`${stem}.saver.png`, `${stem}.chromium.png`) : undefined;
      results.push({ name, saver, chromium: reference, difference: apart });
      const note = saver.failure ?? (apart === undefined ? 'drawn' : `${(100 * apart).toFixed(1)} % differs`);
      console.error(`${results.length}/${names.length} ${name}: ${note}`);
    }
  } finally {
    await chromium?.close();
  }
  writeFileSync(join(flags.output, 'results.json'), JSON.stringify(results));
  console.log(report(results).join('\n'));
}

const program = new Command('npm run corpus --')
  .description('Renders a sample of Shadertoy exports, and groups the failures by cause.')
  .argument('<folder>', 'of .json exports')
  .option('--count <number>', 'how many to sample', numberIn(1, 1e6, 'whole'), 1000)
  .option('--seed <text>', 'picks the sample', '1')
  .option('--only <names...>', 'these exports instead of a sample')
  .option('--resolution <WxH>', 'of the pictures', resolution, { width: 128, height: 72 })
  .option('--limit <seconds>', 'processor time for one shader', numberIn(1, 3600, 'whole'), 30)
  .option('--chromium [executable]', "also render in Chromium's WebGL2, and compare the pictures")
  .addOption(
    new Option('--repair-cost', "instead, time each compile with and without saver's repairs").conflicts(
      'chromium',
    ),
  )
  .option('--output <folder>', 'for the pictures and results.json', join(installRoot, '.cache/corpus'))
  .action(run);
await program.parseAsync().catch((error: unknown) => program.error(messageOf(error)));
