import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { inject } from 'vitest';
import type { BusObject } from '../../../src/desktop/bus.ts';
import type { Output } from '../../support/desktop.ts';
import { isBareDesktop, reuseOrStart, RootDesktop } from '../../support/root/root-desktop.ts';
import { Screenshot } from '../../support/screenshot.ts';
import { DISPLAY_CONFIG, type MonitorOptions } from './monitors.ts';
import { startShell, type Shell } from './shell.ts';

export interface GnomeOptions {
  /** Named Meta-0, Meta-1 and so on, from left to right. The default is one of 800x600. */
  outputs?: MonitorOptions[];
}

const object = (service: string): BusObject => ({
  service,
  path: `/${service.replaceAll('.', '/')}`,
  interface: service,
});
const propertiesOf = (each: BusObject) => ({ ...each, interface: 'org.freedesktop.DBus.Properties' });

const SHELL = object('org.gnome.Shell');
const SCREENSHOT = object('org.gnome.Shell.Screenshot');
const SCREEN_SAVER = object('org.gnome.ScreenSaver');
const POWER_SAVE = { on: 0, off: 3 };

export { isBareDesktop };

/** A real GNOME Shell, out of its overview and unlocked. Its own idle blanking and its hot corner are off. */
export class Gnome extends RootDesktop {
  /** Debian's: `trixie` or `sid`. */
  readonly suite: string = inject('suite');

  private constructor(private readonly shell: Shell) {
    super(shell.sandbox, shell.devices);
  }

  static async start({ outputs = [{}] }: GnomeOptions = {}): Promise<Gnome> {
    const gnome = new Gnome(await reuseOrStart(outputs, () => startShell(inject('suite'), outputs)));
    if (await gnome.isLocked()) await gnome.unlock();
    await gnome.pointer.moveTo(200, 200);
    await gnome.setOverview(false);
    await gnome.showsEverywhere(isBareDesktop);
    return gnome;
  }

  async outputs(): Promise<Output[]> {
    return this.shell.monitors.outputs;
  }

  plug(name: string): Promise<void> {
    return this.configure(name, { plugged: true });
  }

  unplug(name: string): Promise<void> {
    return this.configure(name, { plugged: false });
  }

  configure(name: string, options: Omit<MonitorOptions, 'width' | 'height'>): Promise<void> {
    this.markChanged();
    return this.shell.monitors.change(name, options);
  }

  /** As gsd-power does, which is not running. */
  async turnScreens(state: 'on' | 'off'): Promise<void> {
    this.markChanged();
    await this.set(DISPLAY_CONFIG, 'PowerSaveMode', ['i', POWER_SAVE[state]]);
  }

  /** The shell draws it afresh, with no cursor. */
  async screenshot(output?: string): Promise<Screenshot> {
    const { x, y, width, height } = await this.rectOf(output);
    const file = join(this.sandbox.folder, 'screenshot.png');
    await this.bus.call(SCREENSHOT, 'ScreenshotArea', 'iiiibs', x, y, width, height, false, file);
    const { data, info } = await sharp(readFileSync(file))
      .removeAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true });
    return new Screenshot(info.width, info.height, data);
  }

  async isLocked(): Promise<boolean> {
    return Boolean((await this.bus.call(SCREEN_SAVER, 'GetActive'))[0]);
  }

  async isInOverview(): Promise<boolean> {
    const [[, [isActive]]] = await this.bus.call(
      propertiesOf(SHELL),
      'Get',
      'ss',
      SHELL.interface,
      'OverviewActive',
    );
    return Boolean(isActive);
  }

  async setOverview(isActive: boolean): Promise<void> {
    await this.set(SHELL, 'OverviewActive', ['b', isActive]);
    await this.sandbox.until('the overview', async () => (await this.isInOverview()) === isActive);
  }

  private async set(target: BusObject, property: string, value: unknown[]): Promise<void> {
    await this.bus.call(propertiesOf(target), 'Set', 'ssv', target.interface, property, value);
  }
}
