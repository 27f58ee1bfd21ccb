import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Environment } from '../base/paths.ts';

/** Seconds between looks. The kernel's files give no notice of a change. */
const INTERVAL = 3;

/**
 * Whether the machine runs on its own battery. A wireless mouse's does not count. Nor does one that is
 * plugged in: at its charge limit, it can report "Discharging".
 */
export async function isDischarging(folder: string): Promise<boolean> {
  let hasDischargingBattery = false;
  for (const supply of await readdir(folder).catch(() => [])) {
    const read = async (name: string): Promise<string> =>
      (await readFile(join(folder, supply, name), 'latin1').catch(() => '')).trim();
    if ((await read('scope')) === 'Device') continue;
    if ((await read('type')) === 'Battery')
      hasDischargingBattery ||= (await read('status')) === 'Discharging';
    // A USB charger whose voltage can be set says 2.
    else if (Number(await read('online')) > 0) return false;
  }
  return hasDischargingBattery;
}

/** Follows the power supply for as long as it is asked about it, and never makes its caller wait. */
export class Battery {
  private readonly folder: string;
  private inUse = false;
  private lookedAt = -Infinity;

  constructor(env: Environment) {
    this.folder = env.SAVER_POWER_SUPPLY ?? '/sys/class/power_supply';
  }

  /** `now` is in seconds. */
  isInUse(now: number): boolean {
    if (now - this.lookedAt >= INTERVAL) {
      this.lookedAt = now;
      void isDischarging(this.folder).then((discharging) => (this.inUse = discharging));
    }
    return this.inUse;
  }
}
