import { closeSync } from 'node:fs';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { problemsOf, UsageFailure } from '../base/problem.ts';
import { addon } from '../native/addon.ts';
import { ask, lastQuit } from './client.ts';
import type { InstanceFiles } from './files.ts';
import type { Followers } from './followers.ts';
import { openLock, removeFiles, writePid } from './own-files.ts';
import {
  parseRequest,
  type Control,
  type Refusal,
  type Reply,
  type Request,
  type Status,
} from './protocol.ts';
import { listenForRequests } from './request-server.ts';

const RETRY_MS = 20;
const MAX_RETRIES = 250;

export interface Controls {
  /** Carries out a request, and gives what the outputs then show. */
  readonly carryOut: (request: Control) => Promise<Status>;
  readonly followers: Followers;
}

type AnsweredOnce = Exclude<Request, { command: 'watch' | 'follow' }>;

/** The one saver of its kind on a display. Its lock dies with the process, however that ends. */
export class Instance {
  private readonly stopping = new AbortController();
  /** Aborted, with the reason, when saver is to leave. */
  readonly stopped = this.stopping.signal;
  /** Requests that need the controls wait until this is called. */
  setControls: (controls: Controls) => void = () => undefined;
  private readonly controls = new Promise<Controls>((resolve) => (this.setControls = resolve));
  /** Call it once every output is hidden, but for those that are to stay uncovered. */
  announceCovering: (uncovered: readonly string[]) => void = () => undefined;
  private readonly covering = new Promise<readonly string[]>((resolve) => (this.announceCovering = resolve));

  private constructor(
    private readonly files: InstanceFiles,
    /** The launch of the latest start that this instance stands for. */
    private wanted: number,
  ) {}

  /** Gives nothing if another instance is running and means to stay. One that is leaving is waited for. */
  static async claim(files: InstanceFiles, launched: number): Promise<Instance | undefined> {
    const lock = openLock(files.lock);
    if (lock === undefined) return new Instance(files, launched);
    for (let retries = 0; !addon().tryLock(lock); retries++) {
      const reply = await ask(files, { command: 'start', launched });
      if (reply === ('staying' satisfies Reply) || retries === MAX_RETRIES) {
        closeSync(lock);
        return undefined;
      }
      await sleep(RETRY_MS);
    }
    const instance = new Instance(files, launched);
    await listenForRequests(files.socket, parseRequest, (request, socket) => {
      if (request.command === 'watch' || request.command === 'follow')
        void instance.report(request.command, socket);
      else void instance.answer(request, socket);
    });
    writePid(files.pid);
    if (lastQuit(files) >= launched) instance.stop('--quit');
    return instance;
  }

  stop(reason: string): void {
    this.stopping.abort(reason);
  }

  removeFiles(): void {
    removeFiles(this.files);
  }

  private async report(command: 'watch' | 'follow', socket: Socket): Promise<void> {
    const hangUp = (): void => void socket.destroy();
    if (this.stopped.aborted) hangUp();
    this.stopped.addEventListener('abort', hangUp);
    socket.on('end', hangUp).on('close', () => this.stopped.removeEventListener('abort', hangUp));
    if (command === 'follow') (await this.controls).followers.add(socket);
    else socket.write(`${JSON.stringify(await this.covering)}\n`);
  }

  private async answer(request: AnsweredOnce, socket: Socket): Promise<void> {
    const reply = await this.handle(request);
    if (this.stopped.aborted) socket.write(`${'leaving' satisfies Reply}\n`);
    else socket.end(`${reply}\n`, () => socket.destroy());
  }

  private async handle(request: AnsweredOnce): Promise<string> {
    if ('launched' in request) {
      if (request.command === 'start') this.wanted = Math.max(this.wanted, request.launched);
      else if (request.launched >= this.wanted) this.stop('--quit');
      return 'staying' satisfies Reply;
    }
    const { carryOut } = await this.controls;
    const refusal = (error: unknown): Refusal => ({
      problems: problemsOf(error),
      isUsage: error instanceof UsageFailure,
    });
    return this.stopped.aborted ? '' : JSON.stringify(await carryOut(request).catch(refusal));
  }
}

/** One that takes no lock and has no socket, for a copy that a locker starts and ends. There may be several. */
export function privateInstance(): Pick<
  Instance,
  'stop' | 'stopped' | 'setControls' | 'announceCovering' | 'removeFiles'
> {
  const stopping = new AbortController();
  const ignore = (): void => undefined;
  return {
    stopped: stopping.signal,
    stop: (reason) => stopping.abort(reason),
    setControls: ignore,
    announceCovering: ignore,
    removeFiles: ignore,
  };
}
