import { once } from 'node:events';
import { chmodSync, closeSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDiskFull } from '../base/disk-full.ts';
import { stderrLog } from '../base/log.ts';
import { Failure, messageOf, problemsOf, UsageFailure } from '../base/problem.ts';
import { addon } from '../native/addon.ts';
import { ask, lastQuit } from './client.ts';
import type { InstanceFiles } from './files.ts';
import {
  LONGEST_REQUEST,
  parseRequest,
  type Control,
  type Refusal,
  type Reply,
  type Request,
  type Status,
} from './protocol.ts';

const RETRY_MS = 20;
const MAX_RETRIES = 250;
const REQUEST_TIMEOUT_MS = 2000;
const MAX_CLIENTS = 64;
const NO_COMMANDS = '--quit and the other commands cannot reach this saver';

/** Carries out a request, and gives what the outputs then show. */
export type Controls = (request: Control) => Promise<Status>;

/** The one saver of its kind on a display. Its lock dies with the process, however that ends. */
export class Instance {
  private readonly stopping = new AbortController();
  /** Aborted, with the reason, when saver is to leave. */
  readonly stopped = this.stopping.signal;
  /** Half open, since a client such as socat may finish writing before its answer is ready. */
  private readonly server = createServer({ allowHalfOpen: true }, (socket) => this.serve(socket));
  private readonly awaitingRequest = new Set<Socket>();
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
    await instance.listen();
    writePid(files.pid);
    if (lastQuit(files) >= launched) instance.stop('--quit');
    return instance;
  }

  stop(reason: string): void {
    this.stopping.abort(reason);
  }

  /** Removes its files. The lock and any waiting clients go with the process. */
  removeFiles(): void {
    try {
      rmSync(this.files.socket, { force: true });
      // Another display's instance may have taken the file over.
      if (Number(readFileSync(this.files.pid, 'latin1')) === process.pid) rmSync(this.files.pid);
    } catch {
      // The runtime folder goes at logout, perhaps before saver does.
    }
  }

  private async listen(): Promise<void> {
    rmSync(this.files.socket, { force: true });
    try {
      await once(this.server.listen(this.files.socket), 'listening');
    } catch (error) {
      if (!isDiskFull(error)) throw error;
      warnOfFullDisk(this.files.socket, NO_COMMANDS);
      return;
    }
    this.server.on('error', () => undefined);
    chmodSync(this.files.socket, 0o600);
  }

  private serve(socket: Socket): void {
    // Silent clients make way for new ones, so that they cannot crowd out `--quit`.
    if (this.awaitingRequest.add(socket).size > MAX_CLIENTS)
      this.drop(this.awaitingRequest.values().next().value);
    const timer = setTimeout(() => this.drop(socket), REQUEST_TIMEOUT_MS);
    let received = '';
    socket.setEncoding('utf8').on('error', () => undefined);
    socket.on('data', (text: string) => {
      if (!this.awaitingRequest.has(socket)) return;
      received += text;
      if (received.length > LONGEST_REQUEST) return this.drop(socket);
      if (!received.includes('\n')) return;
      const request = parseRequest(received);
      if (!request) return this.drop(socket);
      clearTimeout(timer);
      this.awaitingRequest.delete(socket);
      void (request.command === 'watch' ? this.report(socket) : this.answer(request, socket));
    });
  }

  private drop(socket: Socket | undefined): void {
    if (socket && this.awaitingRequest.delete(socket)) socket.destroy();
  }

  private async report(socket: Socket): Promise<void> {
    const hangUp = (): void => void socket.destroy();
    if (this.stopped.aborted) hangUp();
    this.stopped.addEventListener('abort', hangUp);
    socket.on('end', hangUp).on('close', () => this.stopped.removeEventListener('abort', hangUp));
    socket.write(`${JSON.stringify(await this.covering)}\n`);
  }

  private async answer(request: Exclude<Request, { command: 'watch' }>, socket: Socket): Promise<void> {
    const reply = await this.handle(request);
    if (this.stopped.aborted) socket.write(`${'leaving' satisfies Reply}\n`);
    else socket.end(`${reply}\n`, () => socket.destroy());
  }

  private async handle(request: Exclude<Request, { command: 'watch' }>): Promise<string> {
    if ('launched' in request) {
      if (request.command === 'start') this.wanted = Math.max(this.wanted, request.launched);
      else if (request.launched >= this.wanted) this.stop('--quit');
      return 'staying' satisfies Reply;
    }
    const controls = await this.controls;
    const refusal = (error: unknown): Refusal => ({
      problems: problemsOf(error),
      isUsage: error instanceof UsageFailure,
    });
    return this.stopped.aborted ? '' : JSON.stringify(await controls(request).catch(refusal));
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

function warnOfFullDisk(file: string, consequence: string): void {
  stderrLog(false).warn(`the disk has no room for ${file}, so ${consequence}`);
}

function writePid(file: string): void {
  try {
    writeFileSync(file, `${process.pid}\n`);
  } catch (error) {
    if (!isDiskFull(error)) throw error;
    rmSync(file, { force: true });
    warnOfFullDisk(file, 'there is no PID file');
  }
}

/** Nothing if the disk is too full even for an empty file. */
function openLock(file: string): number | undefined {
  try {
    return openSync(file, 'a', 0o600);
  } catch (error) {
    if (isDiskFull(error)) {
      warnOfFullDisk(file, `${NO_COMMANDS}, and another can start beside it`);
      return undefined;
    }
    throw new Failure(
      `cannot make its lock (${messageOf(error)}); XDG_RUNTIME_DIR must be a folder that you can write to`,
    );
  }
}
