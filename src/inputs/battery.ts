import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Environment } from '../paths.ts';

/** Seconds between looks. The kernel's files give no notice of a change. */
const INTERVAL = 3;

/** Whether one of the machine's own batteries is discharging. A wireless mouse's does not count. */
export async function isDischarging(folder: string): Promise<boolean> {
  const supplies = await readdir(folder).catch(() => []);
  for (const supply of supplies) {
    const read = async (name: string): Promise<string> =>
      (await readFile(join(folder, supply, name), 'latin1').catch(() => '')).trim();
    if ((await read('type')) !== 'Battery' || (await read('scope')) === 'Device') continue;
    if ((await read('status')) === 'Discharging') return true;
  }
  return false;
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
