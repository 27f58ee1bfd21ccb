import { fork, type ChildProcess } from 'node:child_process';
import { launcher } from '../../base/paths.ts';
import type { ThumbnailRequest, Thumbnail } from './cache.ts';

const DRAW_TIMEOUT_MS = 20_000;
const IDLE_TIMEOUT_MS = 5000;

/**
 * Draws thumbnails in a process of its own. A thread would not do: it cannot be stopped in
 * a shader that takes minutes, and a software driver makes the picture queue behind it.
 */
export class ThumbnailWorker {
  private child: ChildProcess | undefined;
  private timer: NodeJS.Timeout | undefined;

  /** One at a time. Gives nothing if the shader took too long or crashed the driver. */
  draw(request: ThumbnailRequest): Promise<Thumbnail | undefined> {
    const child = (this.child ??= this.start());
    this.closeIn(DRAW_TIMEOUT_MS);
    return new Promise((resolve) => {
      const end = (thumbnail?: Thumbnail): void => {
        child.off('message', end).off('exit', fail).off('error', fail);
        this.closeIn(IDLE_TIMEOUT_MS);
        resolve(thumbnail);
      };
      const fail = (): void => end();
      child.on('message', end).on('exit', fail).on('error', fail).send(request);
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
    const child = fork(launcher, ['thumbnail-worker'], { serialization: 'advanced', stdio: 'ignore' });
    const forget = (): void => {
      if (this.child === child) this.close();
    };
    return child.on('exit', forget).on('error', forget);
  }
}
