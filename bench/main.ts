// Usage: npm run bench [-- MEASURE...]. Run it alone: other work on the machine spoils the figures.
import { cpus, loadavg } from 'node:os';
import { messageOf } from '../src/base/problem.ts';
import { unknownName } from '../src/base/suggest.ts';
import { hyprsaver } from './desktop.ts';
import { MEASURES } from './measures.ts';

const known = Object.keys(MEASURES);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;

console.log(
  `${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0]}, Node ${process.version}, software rendering`,
);
if (!hyprsaver) console.log('hyprsaver is not on PATH, so it is left out');
for (const name of wanted) {
  console.log(`\n${name}`);
  try {
    const measure = MEASURES[name];
    if (!measure) throw new Error(unknownName('measure', name, known, `choose from ${known.join(', ')}`));
    await measure();
  } catch (error) {
    console.error(`  ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
