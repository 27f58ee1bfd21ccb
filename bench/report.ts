import { quantile } from '../src/base/math.ts';
import { median } from '../src/base/math.ts';

/**
 * Takes each trial in turn, `rounds` times over, so that drift in the machine reaches them all alike.
 * One more round comes first, to warm the caches. Prints and gives the medians.
 */
export async function interleave<Name extends string>(
  rounds: number,
  unit: string,
  trials: Partial<Record<Name, false | (() => number | Promise<number>)>>,
): Promise<Record<Name, number>> {
  const entries = Object.entries(trials).filter(([, trial]) => trial) as [Name, () => Promise<number>][];
  const samples = new Map(entries.map(([name]) => [name, [] as number[]]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, trial] of entries) {
      const value = await trial();
      if (round > 0) samples.get(name)?.push(value);
    }
  }
  for (const [name, values] of samples) {
    const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(values, share).toFixed(1));
    console.log(`  ${name.padEnd(24)} ${middle!.padStart(8)} ${unit}  (quartiles ${low} and ${high})`);
  }
  return Object.fromEntries([...samples].map(([name, values]) => [name, median(values)])) as Record<
    Name,
    number
  >;
}

export function verdict(what: string, value: number, most: number): void {
  console.log(
    `  ${value <= most ? 'holds ' : 'MISSED'}  ${what}: ${value.toFixed(2)}, for a target of at most ${most}`,
  );
}
