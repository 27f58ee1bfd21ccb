import type { Bus } from '../../../src/desktop/bus.ts';
import type { Output } from '../../support/desktop.ts';

const SERVICE = 'org.gnome.Mutter.DisplayConfig';
export const DISPLAY_CONFIG = {
  service: SERVICE,
  path: '/org/gnome/Mutter/DisplayConfig',
  interface: SERVICE,
};
const UNTIL_LOGOUT = 1;

export interface MonitorOptions {
  /** In pixels, before the scale. */
  width?: number;
  height?: number;
  /** Mutter allows only a scale that leaves about 800x480: 2 needs 1600x960, and 1.5 needs 1200x720. */
  scale?: number;
  /** As `wl_output` numbers them. */
  transform?: number;
  plugged?: boolean;
}

export const DEFAULT_MONITOR = { width: 800, height: 600, scale: 1, transform: 0, plugged: true };

/** Headless Mutter's monitors are fixed at its start. One that is switched off has no `wl_output`, as if unplugged. */
export class Monitors {
  private readonly monitors: Map<string, Required<MonitorOptions>>;

  constructor(
    private readonly bus: Bus,
    options: MonitorOptions[],
  ) {
    this.monitors = new Map(options.map((each, index) => [`Meta-${index}`, { ...DEFAULT_MONITOR, ...each }]));
  }

  get outputs(): Output[] {
    let right = 0;
    return [...this.monitors]
      .filter(([, { plugged }]) => plugged)
      .map(([name, { scale, transform, ...mode }]) => {
        const sides = [mode.width, mode.height].map((side) => Math.round(side / scale));
        const [width, height] = transform % 2 ? sides.reverse() : sides;
        right += width;
        return { name, rect: { x: right - width, y: 0, width, height } };
      });
  }

  async change(name: string, options: MonitorOptions): Promise<void> {
    const monitor = this.monitors.get(name);
    if (!monitor) throw new Error(`there is no ${name}; list it in Gnome.start, with plugged: false`);
    Object.assign(monitor, options);
    await this.apply();
  }

  /** Puts those that are plugged in a row. The first is the primary one. */
  async apply(): Promise<void> {
    const [serial, known] = await this.bus.call(DISPLAY_CONFIG, 'GetCurrentState');
    const modes = new Map(known.map(([[connector], [[mode]]]) => [connector, mode]));
    const layout = this.outputs.map(({ name, rect }, index) => {
      const { scale, transform } = this.monitors.get(name)!;
      return [rect.x, rect.y, scale, transform, index === 0, [[name, modes.get(name), []]]];
    });
    const signature = 'uua(iiduba(ssa{sv}))a{sv}';
    await this.bus.call(DISPLAY_CONFIG, 'ApplyMonitorsConfig', signature, serial, UNTIL_LOGOUT, layout, []);
  }
}
