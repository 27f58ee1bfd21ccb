import { fork, type ChildProcess } from 'node:child_process';
import { appendFile, mkdir } from 'node:fs/promises';
import { setPriority } from 'node:os';
import { dirname } from 'node:path';
import type { Log } from '../../base/log.ts';
import { launcher, type Environment } from '../../base/paths.ts';
import { Failure } from '../../base/problem.ts';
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
  private child: ChildProcess | undefined;
  private timer: NodeJS.Timeout | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private hasWarned = false;

  constructor(
    private readonly env: Environment,
    private readonly log: Pick<Log, 'warn'>,
  ) {}

  /** Rejects with a Failure if there is none. */
  next(request: PhotoRequest): Promise<DealtPhoto> {
    const result = this.queue.then(() => this.ask(request)).then((reply) => this.photoOf(reply));
    this.queue = result.catch(() => undefined);
    return result;
  }

  close(): void {
    clearTimeout(this.timer);
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  private photoOf(reply: PhotoReply): DealtPhoto {
    if (reply.hasHeic && !this.hasWarned)
      this.log.warn('HEIC photos are skipped; convert them to JPEG or AVIF to see them');
    this.hasWarned ||= reply.hasHeic;
    if ('problem' in reply) throw new Failure(reply.problem);
    const { photo, id, shownFile } = reply;
    const record = async (): Promise<void> => {
      await mkdir(dirname(shownFile), { recursive: true, mode: 0o700 });
      await appendFile(shownFile, `${id}\n`);
    };
    // A failure costs only an early repeat. The queue keeps the next request from overtaking it.
    return { ...photo, markShown: () => void (this.queue = this.queue.then(record).catch(() => undefined)) };
  }

  private ask(request: PhotoRequest): Promise<PhotoReply> {
    const child = (this.child ??= this.start());
    const folder = request.folder || 'your Pictures folder';
    return new Promise((resolve) => {
      const end = (reply: PhotoReply): void => {
        child.off('message', end).off('exit', crashed).off('error', crashed);
        clearTimeout(this.timer);
        this.timer = setTimeout(() => this.close(), IDLE_TIMEOUT_MS);
        resolve(reply);
      };
      const fail = (problem: string): void => {
        this.close();
        end({ problem, hasHeic: false });
      };
      const crashed = (): void => fail(`the decoder crashed on a picture in ${folder}`);
      clearTimeout(this.timer);
      this.timer = setTimeout(fail, 1000 * REPLY_SECONDS, `${folder} gave no picture in ${REPLY_SECONDS} s`);
      child.on('message', end).on('exit', crashed).on('error', crashed).send(request);
    });
  }

  private start(): ChildProcess {
    // With one arena, the memory of a large picture goes back to the system.
    const env = { ...this.env, MALLOC_ARENA_MAX: '1' };
    const child = fork(launcher, ['photo-worker'], {
      env,
      execArgv: [],
      serialization: 'advanced',
      stdio: 'ignore',
    });
    const forget = (): void => {
      if (this.child === child) this.child = undefined;
    };
    try {
      if (child.pid !== undefined) setPriority(child.pid, NICENESS);
    } catch {
      // saver itself has a lower priority still.
    }
    return child.on('exit', forget).on('error', forget);
  }
}
