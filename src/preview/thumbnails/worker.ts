import { ChildWorker } from '../../base/child-worker.ts';
import type { ThumbnailRequest, Thumbnail } from './cache.ts';

/**
 * Draws thumbnails in a process of its own. A thread would not do: it cannot be stopped in
 * a shader that takes minutes, and a software driver makes the picture queue behind it.
 */
export class ThumbnailWorker {
  private readonly worker = new ChildWorker<ThumbnailRequest, Thumbnail>({
    name: 'thumbnails',
    env: process.env,
    timeoutMs: 20_000,
    idleMs: 5000,
  });

  /** One at a time. Gives nothing if the shader took too long or crashed the driver. */
  draw(request: ThumbnailRequest): Promise<Thumbnail | undefined> {
    return this.worker.ask(request).catch(() => undefined);
  }

  close(): void {
    this.worker.close();
  }
}
