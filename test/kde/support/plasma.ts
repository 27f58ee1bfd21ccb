import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { inject } from 'vitest';
import { SCREEN_SAVER } from '../../support/bus.ts';
import type { Output } from '../../support/desktop.ts';
import { isBareDesktop, reuseOrStart, RootDesktop } from '../../support/root/root-desktop.ts';
import { Screenshot } from '../../support/screenshot.ts';
import { MODE, startWorkspace, type Workspace } from './workspace.ts';

const KWIN = { service: 'org.kde.KWin', path: '/KWin', interface: 'org.kde.KWin' };

/** A real Plasma with its panel, unlocked. Its own timers for the lock and the screens are off. */
export class Plasma extends RootDesktop {
  private constructor(
    private readonly workspace: Workspace,
    private readonly outputCount: number,
  ) {
    super(workspace.sandbox, workspace.devices);
  }

  /** The outputs are 800x600, and named WL-0, WL-1 and so on, from left to right. */
  static async start({ outputs = 1 } = {}): Promise<Plasma> {
    const plasma = new Plasma(
      await reuseOrStart({ outputs }, () => startWorkspace(inject('suite'), outputs)),
      outputs,
    );
    if (await plasma.isLocked()) await plasma.unlock();
    await plasma.activate('WL-0');
    await plasma.showsEverywhere(isBareDesktop);
    return plasma;
  }

  async outputs(): Promise<Output[]> {
    return Array.from({ length: this.outputCount }, (_, index) => ({
      name: `WL-${index}`,
      rect: { x: index * MODE.width, y: 0, ...MODE },
    }));
  }

  /** Moves the pointer to an output, so that new windows open there. */
  async activate(output: string): Promise<void> {
    const { x } = await this.rectOf(output);
    await this.sandbox.until(`${output} to be active`, async () => {
      // KWin does not take the first for a move, if that enters another output.
      for (const y of [199, 200]) await this.pointer.moveTo(x + 200, y);
      return (await this.bus.call(KWIN, 'activeOutputName'))[0] === output;
    });
  }

  async screenshot(output?: string): Promise<Screenshot> {
    const { x, y, width, height } = await this.rectOf(output);
    const env = { PATH: process.env.PATH, ...this.workspace.sway.env };
    const options = { env, encoding: 'buffer', maxBuffer: Infinity } as const;
    const { stdout } = await promisify(execFile)(
      'grim',
      ['-t', 'ppm', '-g', `${x},${y} ${width}x${height}`, '-'],
      options,
    );
    return Screenshot.fromPpm(stdout);
  }

  async isLocked(): Promise<boolean> {
    return Boolean((await this.bus.call(SCREEN_SAVER, 'GetActive'))[0]);
  }
}
