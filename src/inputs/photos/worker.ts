import { setImmediate as nextTurn } from 'node:timers/promises';
import { ChildWorker, WorkerEnded } from '../../base/child-worker.ts';
import type { Log } from '../../base/log.ts';
import type { Environment } from '../../base/paths.ts';
import { picturesFolder } from '../../base/pictures-folder.ts';
import { Failure } from '../../base/problem.ts';
import { awaitingFiles, checkAnswering } from '../../base/user-files.ts';
import type { PhotoReply, PhotoRequest, Slide, WorkerRequest } from './photo.ts';
import type { RawPath } from './raw-path.ts';

/** Long enough for a sleeping NAS to wake and send a large file. */
const REPLY_SECONDS = 120;
const IDLE_TIMEOUT_MS = 90_000;
/** Each call on a dead share keeps a thread, and Node's usual four would leave none for the other folders. */
const THREADS = 32;
/** Frames come first. */
const NICENESS = 10;

/** Finds and decodes photos in a process of its own, which a dead network folder or a broken decoder can hang or crash. */
export class PhotoWorker {
  /** Whether any slide has come. */
  hasAnswered = false;
  private readonly worker: ChildWorker<WorkerRequest, PhotoReply>;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly warned = new Set<string>();
  private isAfterCrash = false;

  constructor(
    private readonly env: Environment,
    private readonly log: Pick<Log, 'warn'>,
    /** The files that any screen is showing, or has waiting. */
    private readonly held: () => readonly RawPath[],
  ) {
    this.worker = new ChildWorker({
      name: 'photos',
      env: { ...env, UV_THREADPOOL_SIZE: String(THREADS) },
      timeoutMs: 1000 * REPLY_SECONDS,
      idleMs: IDLE_TIMEOUT_MS,
      niceness: NICENESS,
    });
  }

  /** Nothing if the files that are wanted again have gone. Rejects with a Failure if there is no new slide. */
  ask(request: PhotoRequest): Promise<Slide | undefined> {
    const result = this.queue.then(() => this.send(request));
    // By the next turn, the asker holds what it got.
    this.queue = result.catch(() => undefined).then(() => nextTurn());
    return result;
  }

  close(): void {
    this.worker.close();
  }

  private async send(request: PhotoRequest): Promise<Slide | undefined> {
    const { folders } = request.source;
    // Later, a photo stays on the screen during a long wait. At first there would be nothing to see.
    if (!this.hasAnswered) await this.checkAnyAnswers(folders);
    try {
      const { slide, warnings } = await this.worker.ask({
        ...request,
        held: this.held(),
        isAfterCrash: this.isAfterCrash,
      });
      for (const warning of warnings) if (!this.warned.has(warning)) this.log.warn(warning);
      for (const warning of warnings) this.warned.add(warning);
      this.hasAnswered = true;
      this.isAfterCrash = false;
      return slide;
    } catch (error) {
      if (!(error instanceof WorkerEnded)) throw error;
      this.isAfterCrash = true;
      const where = folders.join(' or ') || 'your Pictures folder';
      throw new Failure(
        error.reason === 'timeout'
          ? `${where} gave no picture in ${REPLY_SECONDS} s`
          : `the decoder crashed on a picture in ${where}`,
      );
    }
  }

  private async checkAnyAnswers(named: readonly string[]): Promise<void> {
    const folders = named.length > 0 ? named : [await awaitingFiles(() => picturesFolder(this.env))];
    await Promise.any(folders.map(checkAnswering)).catch((error: unknown) => {
      throw (error as AggregateError).errors[0];
    });
  }
}
