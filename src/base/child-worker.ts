// A process of saver's own, for work that may hang or crash. A thread would not do, since it cannot be ended.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setPriority } from 'node:os';
import { whyNotStarted, withWatchdog } from './child-process.ts';
import { launcher, type Environment } from './paths.ts';
import { Failure, problemsOf, type Problem } from './problem.ts';

/** `saver worker NAME` runs one. */
export type WorkerName = 'collection' | 'files' | 'logo' | 'photos' | 'survey' | 'thumbnails' | 'videos';

export interface ChildWorkerOptions {
  readonly name: WorkerName;
  readonly env: Environment;
  /** It is ended after this long with no request, and the next request starts it again. */
  readonly idleMs: number;
  /** It is ended when a request takes this long. By default there is no limit. */
  readonly timeoutMs?: number;
  readonly niceness?: number;
}

interface RequestMessage {
  readonly id: number;
  readonly request: unknown;
}

type ReplyMessage<Reply> = { readonly id: number } & (
  { readonly reply: Reply } | { readonly problems: readonly Problem[] }
);

/** The process ended before it had answered. */
export class WorkerEnded extends Error {
  constructor(readonly reason: 'timeout' | 'crash' | 'closed') {
    super(`a worker process ended with no answer (${reason})`);
  }
}

interface PendingRequest<Reply> {
  readonly resolve: (reply: Reply) => void;
  readonly reject: (error: Error) => void;
  readonly timer: NodeJS.Timeout | undefined;
}

/** Sends requests to a process that calls `serveRequests`. The process starts with the first, and cannot outlive saver. */
export class ChildWorker<Request, Reply> {
  private child: ChildProcess | undefined;
  private idleTimer: NodeJS.Timeout | undefined;
  private readonly pending = new Map<number, PendingRequest<Reply>>();
  private lastId = 0;

  constructor(private readonly options: ChildWorkerOptions) {}

  /** Rejects with a Failure if the worker could not start or its function threw, and else with WorkerEnded. */
  ask(request: Request): Promise<Reply> {
    const { timeoutMs } = this.options;
    const id = ++this.lastId;
    clearTimeout(this.idleTimer);
    return new Promise((resolve, reject) => {
      const child = (this.child ??= this.start());
      const timer =
        timeoutMs === undefined
          ? undefined
          : setTimeout(() => this.end(new WorkerEnded('timeout')), timeoutMs);
      this.pending.set(id, { resolve, reject, timer });
      // If it could not be started, its `error` event follows.
      if (child.connected) child.send({ id, request } satisfies RequestMessage);
    });
  }

  close(): void {
    this.end(new WorkerEnded('closed'));
  }

  private start(): ChildProcess {
    const { name, env, niceness } = this.options;
    const child = spawn(...withWatchdog([process.execPath, launcher, 'worker', name]), {
      // With one arena, the memory of a large picture goes back to the system.
      env: { ...env, MALLOC_ARENA_MAX: '1' },
      serialization: 'advanced',
      // The watchdog takes descriptors 0 and 3.
      stdio: ['pipe', 'ignore', 'ignore', 'ignore', 'ipc'],
    });
    try {
      if (niceness !== undefined && child.pid !== undefined) setPriority(child.pid, niceness);
    } catch {
      // saver itself has a lower priority still.
    }
    const ended = (error: Error): void => {
      if (this.child === child) this.end(error);
    };
    child.on('message', (message: ReplyMessage<Reply>) => this.receive(message));
    child.on('exit', () => ended(new WorkerEnded('crash')));
    return child.on('error', (error) =>
      ended(child.pid === undefined ? new Failure(whyNotStarted(error)) : new WorkerEnded('crash')),
    );
  }

  private receive(message: ReplyMessage<Reply>): void {
    const request = this.pending.get(message.id);
    if (!request) return;
    this.pending.delete(message.id);
    clearTimeout(request.timer);
    if (this.pending.size === 0) this.idleTimer = setTimeout(() => this.close(), this.options.idleMs);
    if ('reply' in message) request.resolve(message.reply);
    else request.reject(new Failure(message.problems));
  }

  private end(error: Error): void {
    clearTimeout(this.idleTimer);
    this.child?.kill('SIGKILL');
    this.child = undefined;
    for (const { reject, timer } of this.pending.values()) {
      clearTimeout(timer);
      reject(error);
    }
    this.pending.clear();
  }
}

/** The worker's side. It answers each request until saver disconnects. */
export async function serveRequests(answer: (request: never) => unknown): Promise<void> {
  if (!process.send) return;
  const replyTo = async ({ id, request }: RequestMessage): Promise<ReplyMessage<unknown>> => {
    try {
      return { id, reply: await answer(request as never) };
    } catch (error) {
      return { id, problems: problemsOf(error) };
    }
  };
  process.on('message', (message: RequestMessage) => {
    void replyTo(message).then((reply) => process.send?.(reply));
  });
  if (process.connected) await once(process, 'disconnect');
}
