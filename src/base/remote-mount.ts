import { Stats } from 'node:fs';
import type { ChildWorker } from './child-worker.ts';
import type { FileReply, FileRequest } from './file-operations.ts';
import type { Environment } from './paths.ts';
import { messageOf } from './problem.ts';

/** A mount that is silent for this long is not answering. Each time doubles it, so a slow one is soon waited for. */
const FIRST_TIMEOUT_MS = 1000;
const LONGEST_TIMEOUT_MS = 16_000;
const IDLE_MS = 60_000;

export interface RemoteMountOptions {
  readonly env: Environment;
  /** With the path that has waited longest. */
  readonly onTimeout: (path: string) => void;
  /** Every lookup has had its answer. */
  readonly onAnswered: () => void;
}

export interface Answer {
  readonly reply: FileReply;
  /** By `performance.now()`. */
  readonly receivedAt: number;
}

/**
 * Reaches one network or FUSE mount through a worker process, and keeps the last answer to each lookup.
 * A worker that hangs is left to wait, so it answers as soon as the mount does.
 */
export class RemoteMount {
  isAnswering = true;
  private worker: Promise<ChildWorker<FileRequest, FileReply>> | undefined;
  private readonly answers = new Map<string, Answer>();
  /** The path of each lookup that has no answer yet, oldest first. */
  private readonly pending = new Map<string, string>();
  private readonly waiters: (() => void)[] = [];
  private timer: NodeJS.Timeout | undefined;
  private timeoutMs = FIRST_TIMEOUT_MS;

  constructor(private readonly options: RemoteMountOptions) {}

  lastAnswer(request: FileRequest): Answer | undefined {
    return this.answers.get(JSON.stringify(request));
  }

  /** Asks, unless the same lookup is on its way. */
  lookUp(request: FileRequest): void {
    const key = JSON.stringify(request);
    if (this.pending.has(key)) return;
    if (this.pending.size === 0) this.restartTimer();
    this.pending.set(key, request[1]);
    void this.send(request).then((reply) => {
      this.answers.set(key, { reply, receivedAt: performance.now() });
      this.pending.delete(key);
      this.isAnswering = true;
      if (this.pending.size > 0) return this.restartTimer();
      clearTimeout(this.timer);
      this.wakeWaiters();
      this.options.onAnswered();
    });
  }

  /** Call it after `lookUp`. Resolves once every lookup has its answer, or the mount has timed out. */
  settled(): Promise<void> {
    return new Promise((resolve) => this.waiters.push(resolve));
  }

  /** It has no time limit, and its answer is not kept. It never rejects. */
  async send(request: FileRequest): Promise<FileReply> {
    this.worker ??= import('./child-worker.ts').then(
      ({ ChildWorker }) => new ChildWorker({ name: 'files', env: this.options.env, idleMs: IDLE_MS }),
    );
    try {
      const reply = await (await this.worker).ask(request);
      const isStats = request[0] === 'stat' || request[0] === 'lstat';
      // An object loses its class on the way between processes.
      if (isStats && 'value' in reply && reply.value) Object.setPrototypeOf(reply.value, Stats.prototype);
      return reply;
    } catch (error) {
      return { error: { message: messageOf(error) } };
    }
  }

  private restartTimer(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const [oldest = ''] = this.pending.values();
      this.isAnswering = false;
      this.timeoutMs = Math.min(2 * this.timeoutMs, LONGEST_TIMEOUT_MS);
      this.options.onTimeout(oldest);
      this.wakeWaiters();
    }, this.timeoutMs);
  }

  private wakeWaiters(): void {
    for (const waiter of this.waiters.splice(0)) waiter();
  }
}
