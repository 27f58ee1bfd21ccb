import { fork, type ChildProcess } from 'node:child_process';
import { launcher } from '../../base/paths.ts';
import type { Job, Print } from './cache.ts';

const LIMIT_MS = 20_000;
const IDLE_MS = 5000;

/**
 * Draws thumbnails in a process of its own. A thread would not do: it cannot be stopped in
 * a shader that takes minutes, and a software driver makes the picture queue behind it.
 */
export class Darkroom {
  private child: ChildProcess | undefined;
  private timer: NodeJS.Timeout | undefined;

  /** One at a time. Gives nothing if the shader took too long or brought the driver down. */
  develop(job: Job): Promise<Print | undefined> {
    const child = (this.child ??= this.start());
    this.closeIn(LIMIT_MS);
    return new Promise((resolve) => {
      const end = (print?: Print): void => {
        child.off('message', end).off('exit', fail).off('error', fail);
        this.closeIn(IDLE_MS);
        resolve(print);
      };
      const fail = (): void => end();
      child.on('message', end).on('exit', fail).on('error', fail).send(job);
    });
  }

  close(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  private closeIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.close(), milliseconds);
  }

  private start(): ChildProcess {
    const child = fork(launcher, ['develop-thumbnails'], { serialization: 'advanced', stdio: 'ignore' });
    const forget = (): void => {
      if (this.child === child) this.close();
    };
    return child.on('exit', forget).on('error', forget);
  }
}
