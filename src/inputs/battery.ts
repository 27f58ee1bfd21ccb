import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Environment } from '../base/paths.ts';

/** Seconds between looks. The kernel's files give no notice of a change. */
const INTERVAL = 3;

export const powerSupplyFolder = (env: Environment): string =>
  env.SAVER_POWER_SUPPLY ?? '/sys/class/power_supply';

const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => []);

const attribute = async (device: string, name: string): Promise<string> =>
  (await readFile(join(device, name), 'latin1').catch(() => '')).trim();

/** The folders of the machine's own supplies. A wireless mouse's is not among them. */
async function suppliesIn(folder: string): Promise<string[]> {
  const supplies = [];
  for (const name of await namesIn(folder)) {
    const supply = join(folder, name);
    if ((await attribute(supply, 'scope')) !== 'Device') supplies.push(supply);
  }
  return supplies;
}

/**
 * Whether something is plugged into the USB-C ports behind this supply, and all of it is powered by the machine, as
 * a phone is. The kernel lists the ports beside the supply, and a port has a partner while it is in use.
 */
async function onlyGivesPower(supply: string): Promise<boolean> {
  const ports = join(supply, 'device', 'typec');
  const roles = [];
  for (const port of await namesIn(ports)) {
    if ((await namesIn(join(ports, port))).includes(`${port}-partner`))
      roles.push(await attribute(join(ports, port), 'power_role'));
  }
  // The role in force is in brackets, as in "[source] sink".
  return roles.length > 0 && roles.every((role) => role.includes('[source]'));
}

/** Whether the machine runs on its battery. One that is plugged in can report "Discharging" at its charge limit. */
export async function isDischarging(folder: string): Promise<boolean> {
  let hasDischargingBattery = false;
  for (const supply of await suppliesIn(folder)) {
    if ((await attribute(supply, 'type')) === 'Battery')
      hasDischargingBattery ||= (await attribute(supply, 'status')) === 'Discharging';
    // A USB charger whose voltage can be set says 2.
    else if (Number(await attribute(supply, 'online')) > 0 && !(await onlyGivesPower(supply))) return false;
  }
  return hasDischargingBattery;
}

/** What a battery holds when full. Some give that in µWh, and others in µAh. It is 0 where it is not known. */
async function sizeOf(battery: string): Promise<{ readonly energy: number; readonly charge: number }> {
  const read = async (name: string): Promise<number> => Number(await attribute(battery, name)) || 0;
  const charge = await read('charge_full');
  return {
    energy: (await read('energy_full')) || (charge * (await read('voltage_min_design'))) / 1e6,
    charge,
  };
}

/** How full the batteries are together, in per cent. Nothing with no battery. */
export async function batteryCharge(folder: string): Promise<number | undefined> {
  const batteries: { percent: number; energy: number; charge: number; count: number }[] = [];
  for (const supply of await suppliesIn(folder)) {
    if ((await attribute(supply, 'type')) !== 'Battery') continue;
    const percent = parseInt(await attribute(supply, 'capacity'));
    if (Number.isFinite(percent)) batteries.push({ percent, ...(await sizeOf(supply)), count: 1 });
  }
  if (batteries.length === 0) return undefined;
  const weight =
    (['energy', 'charge'] as const).find((key) => batteries.every((each) => each[key] > 0)) ?? 'count';
  const total = batteries.reduce((sum, each) => sum + each[weight], 0);
  return Math.round(batteries.reduce((sum, each) => sum + each.percent * each[weight], 0) / total);
}

/** Follows the power supply for as long as it is asked about it, and never makes its caller wait. */
export class Battery {
  /** As of the last look. */
  isInUse = false;
  /** Whether the first look has ended. */
  isKnown = false;
  private readonly folder: string;
  private lookedAt = -Infinity;

  constructor(
    env: Environment,
    private readonly onChange: () => void = () => undefined,
  ) {
    this.folder = powerSupplyFolder(env);
  }

  /** Gives `isInUse`, and starts another look if one is due. `now` is in seconds. */
  poll(now: number): boolean {
    if (now - this.lookedAt >= INTERVAL) void this.look(now);
    return this.isInUse;
  }

  async look(now: number): Promise<void> {
    this.lookedAt = now;
    const isInUse = await isDischarging(this.folder);
    this.isKnown = true;
    if (isInUse === this.isInUse) return;
    this.isInUse = isInUse;
    this.onChange();
  }
}
