import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';

/** The names of `count` exports in `folder`. A larger sample with the same seed starts with the smaller. */
export function sample(folder: string, count: number, seed: string): string[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .map((file) => ({ file, rank: createHash('sha256').update(`${seed} ${file}`).digest('hex') }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .slice(0, count)
    .map(({ file }) => basename(file, '.json'));
}
