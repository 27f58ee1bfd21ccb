import { ChildWorker, WorkerEnded } from '../../base/child-worker.ts';
import type { Log } from '../../base/log.ts';
import type { Environment } from '../../base/paths.ts';
import { picturesFolder } from '../../base/pictures-folder.ts';
import { Failure } from '../../base/problem.ts';
import { awaitingFiles, checkAnswering, transfer } from '../../base/user-files.ts';
import type { Photo, PhotoReply, PhotoRequest } from './photo.ts';

const REPLY_SECONDS = 30;
const IDLE_TIMEOUT_MS = 90_000;
/** Frames come first. */
const NICENESS = 10;

export interface DealtPhoto extends Photo {
  /** Keeps later runs from repeating it. */
  markShown(): void;
}

/** Finds and decodes photos in a process of its own, which a dead network folder or a broken decoder can hang or crash. */
export class PhotoWorker {
  private readonly worker: ChildWorker<PhotoRequest, PhotoReply>;
  private queue: Promise<unknown> = Promise.resolve();
  private hasWarned = false;
  private hasDealt = false;

  constructor(
    private readonly env: Environment,
    private readonly log: Pick<Log, 'warn'>,
  ) {
    this.worker = new ChildWorker({
      name: 'photos',
      env,
      timeoutMs: 1000 * REPLY_SECONDS,
      idleMs: IDLE_TIMEOUT_MS,
      niceness: NICENESS,
    });
  }

  /** Rejects with a Failure if there is none. */
  next(request: PhotoRequest): Promise<DealtPhoto> {
    const result = this.queue.then(() => this.ask(request)).then((reply) => this.photoOf(reply));
    this.queue = result.catch(() => undefined);
    return result;
  }

  close(): void {
    this.worker.close();
  }

  private photoOf(reply: PhotoReply): DealtPhoto {
    if (reply.hasHeic && !this.hasWarned)
      this.log.warn('HEIC photos are skipped; convert them to JPEG or AVIF to see them');
    this.hasWarned ||= reply.hasHeic;
    if ('problem' in reply) throw new Failure(reply.problem);
    this.hasDealt = true;
    const { photo, id, shownFile } = reply;
    const record = (): Promise<void> => transfer('appendState', shownFile, `${id}\n`);
    // A failure costs only an early repeat. The queue keeps the next request from overtaking it.
    return { ...photo, markShown: () => void (this.queue = this.queue.then(record).catch(() => undefined)) };
  }

  private async ask(request: PhotoRequest): Promise<PhotoReply> {
    // Later, a photo stays on the screen during a long wait. At first there would be nothing to see.
    if (!this.hasDealt)
      await checkAnswering(request.folder || (await awaitingFiles(() => picturesFolder(this.env))));
    try {
      return await this.worker.ask(request);
    } catch (error) {
      if (!(error instanceof WorkerEnded)) throw error;
      const folder = request.folder || 'your Pictures folder';
      throw new Failure(
        error.reason === 'timeout'
          ? `${folder} gave no picture in ${REPLY_SECONDS} s`
          : `the decoder crashed on a picture in ${folder}`,
      );
    }
  }
}
