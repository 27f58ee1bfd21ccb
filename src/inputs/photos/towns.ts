// The town at a position, from the table that scripts/towns.js makes. Nothing of it is kept in memory.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installRoot } from '../../base/paths.ts';
import type { Position } from './tags.ts';

const TABLE = join(installRoot, 'dist/towns.tsv');
const FIELDS = 5;
const KM_PER_DEGREE = 111.2;
const FARTHEST_KM = 60;
/** A position this far beyond a town's edge still counts as in it, since that edge is a guess. */
const OUTSKIRTS_KM = 3;

export interface Town {
  readonly name: string;
  /** As in ISO 3166, such as `JP`. */
  readonly country: string;
  /** False if the position is only near it. */
  readonly isInside: boolean;
}

interface Candidate extends Omit<Town, 'isInside'> {
  /** Kilometres from the position to its centre. */
  readonly distance: number;
  /** Kilometres, going by its population. */
  readonly radius: number;
}

/** Nothing at sea or in the wilderness. */
export function townAt(position: Position): Town | undefined {
  let best: Candidate | undefined;
  // In proportion to its size, a city wins over a village whose centre happens to be a little nearer.
  const remoteness = ({ distance, radius }: Candidate): number => distance / (radius + OUTSKIRTS_KM);
  for (const town of townsAround(position, readFileSync(TABLE)))
    if (town.distance <= FARTHEST_KM && (!best || remoteness(town) < remoteness(best))) best = town;
  return best && { name: best.name, country: best.country, isInside: remoteness(best) <= 1 };
}

function* townsAround({ latitude, longitude }: Position, table: Buffer): Generator<Candidate> {
  const narrowing = Math.cos((latitude * Math.PI) / 180);
  const reach = FARTHEST_KM / KM_PER_DEGREE;
  // No town is so near a pole that it would need more.
  const sideways = Math.min(reach / narrowing, 4);
  for (let south = Math.floor(latitude - reach); south <= latitude + reach; south++) {
    for (let west = Math.floor(longitude - sideways); west <= longitude + sideways; west++) {
      const start = table.indexOf(`\n${south},${((west + 540) % 360) - 180}\t`);
      if (start < 0) continue;
      const fields = table.toString('utf8', start, table.indexOf('\n', start + 1)).split('\t');
      for (let at = 1; at < fields.length; at += FIELDS) {
        const [name = '', country = '', north, east, thousands] = fields.slice(at, at + FIELDS);
        const degrees = Math.hypot(
          south + Number(north) / 1000 - latitude,
          (west + Number(east) / 1000 - longitude) * narrowing,
        );
        yield { name, country, distance: KM_PER_DEGREE * degrees, radius: radiusOf(Number(thousands)) };
      }
    }
  }
}

/** About 1.6 km for 50,000 people, and 7 km for a million. */
const radiusOf = (thousands: number): number => 0.22 * Math.sqrt(thousands);
