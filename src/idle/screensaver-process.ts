import { spawn, type ChildProcess } from 'node:child_process';
import type { Log } from '../base/log.ts';
import { launcher, type Environment } from '../base/paths.ts';

/** The screensaver, as the daemon's child. Its messages go where the daemon's do. */
export class ScreensaverProcess {
  private child: ChildProcess | undefined;

  constructor(
    private readonly args: readonly string[],
    private readonly env: Environment,
    private readonly log: Log,
    private readonly onEnded: () => void,
  ) {}

  start(): void {
    this.log.debug('idle, so the screensaver starts');
    const child = spawn(process.execPath, [launcher, ...this.args], {
      env: this.env,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    this.child = child;
    const ended = (fault: string | undefined): void => {
      if (this.child !== child) return;
      this.child = undefined;
      if (fault === undefined || child.killed) this.log.debug('the screensaver has ended');
      else this.log.warn(`the screensaver ${fault}; it starts again after the next timeout`);
      this.onEnded();
    };
    child.on('error', (error) => ended(`could not be started (${error.message})`));
    child.on('exit', (status, signal) => {
      if (signal) ended(`was ended by ${signal}`);
      else ended(status === 0 ? undefined : `failed with status ${status}`);
    });
  }

  /** It fades out as it does for `saver --quit`. */
  stop(): void {
    this.child?.kill('SIGTERM');
  }
}
