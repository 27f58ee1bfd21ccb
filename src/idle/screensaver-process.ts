import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Log } from '../base/log.ts';
import { launcher, type Environment } from '../base/paths.ts';
import { messageOf } from '../base/problem.ts';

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
    void this.run()
      .catch((error: unknown) => `could not be started (${messageOf(error)})`)
      .then((fault) => {
        this.child = undefined;
        if (fault === undefined) this.log.debug('the screensaver has ended');
        else this.log.warn(`the screensaver ${fault}; it starts again after the next timeout`);
        this.onEnded();
      });
  }

  /** It fades out as it does for `saver --quit`. */
  stop(): void {
    this.child?.kill('SIGTERM');
  }

  /** Gives what went wrong, if anything did. */
  private async run(): Promise<string | undefined> {
    const child = (this.child = spawn(process.execPath, [launcher, ...this.args], {
      env: this.env,
      stdio: ['ignore', 'ignore', 'inherit'],
    }));
    const [status, signal] = (await once(child, 'exit')) as [number | null, string | null];
    if (status === 0 || child.killed) return undefined;
    return signal ? `was ended by ${signal}` : `failed with status ${status}`;
  }
}
