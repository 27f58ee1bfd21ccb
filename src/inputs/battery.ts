import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Environment } from '../base/paths.ts';

/** Seconds between looks. The kernel's files give no notice of a change. */
const INTERVAL = 3;

export const powerSupplyFolder = (env: Environment): string =>
  env.SAVER_POWER_SUPPLY ?? '/sys/class/power_supply';

/** For each of the machine's own supplies, a reader of its attributes. A wireless mouse's is not among them. */
async function suppliesIn(folder: string): Promise<((name: string) => Promise<string>)[]> {
  const readers = [];
  for (const supply of await readdir(folder).catch(() => [])) {
    const read = async (name: string): Promise<string> =>
      (await readFile(join(folder, supply, name), 'latin1').catch(() => '')).trim();
    if ((await read('scope')) !== 'Device') readers.push(read);
  }
  return readers;
}

/** Whether the machine runs on its battery. One that is plugged in can report "Discharging" at its charge limit. */
export async function isDischarging(folder: string): Promise<boolean> {
  let hasDischargingBattery = false;
  for (const read of await suppliesIn(folder)) {
    if ((await read('type')) === 'Battery')
      hasDischargingBattery ||= (await read('status')) === 'Discharging';
    // A USB charger whose voltage can be set says 2.
    else if (Number(await read('online')) > 0) return false;
  }
  return hasDischargingBattery;
}

/** The mean of the batteries' charges, in per cent. Nothing with no battery. */
export async function batteryCharge(folder: string): Promise<number | undefined> {
  const charges = [];
  for (const read of await suppliesIn(folder)) {
    if ((await read('type')) === 'Battery') charges.push(parseInt(await read('capacity')));
  }
  const known = charges.filter(Number.isFinite);
  return known.length > 0
    ? Math.round(known.reduce((sum, charge) => sum + charge) / known.length)
    : undefined;
}

/** Follows the power supply for as long as it is asked about it, and never makes its caller wait. */
export class Battery {
  private readonly folder: string;
  private inUse = false;
  private lookedAt = -Infinity;

  constructor(env: Environment) {
    this.folder = powerSupplyFolder(env);
  }

  /** Whether it was in use at the last look. It starts another look if one is due. `now` is in seconds. */
  poll(now: number): boolean {
    if (now - this.lookedAt >= INTERVAL) {
      this.lookedAt = now;
      void isDischarging(this.folder).then((discharging) => (this.inUse = discharging));
    }
    return this.inUse;
  }
}
