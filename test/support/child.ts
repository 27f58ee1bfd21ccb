import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { waitFor } from './wait-for.ts';

export type Environment = Record<string, string | undefined>;

export interface Ending {
  status: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

export interface ChildOptions {
  env: Environment;
  cwd?: string;
  /** For one that several tests share. Its owner must end it. */
  outlivesTest?: boolean;
  /** Starts it somewhere other than on this machine. */
  launch?: (
    command: readonly string[],
    options: { env: Environment; cwd?: string },
  ) => ChildProcessWithoutNullStreams;
}

const launchHere: ChildOptions['launch'] = (command, options) =>
  spawn('setpriv', ['--pdeathsig=KILL', ...command], options);

/** A process whose output is kept. It ends with the test, or with the test runner if that is killed. */
export class Child {
  stdout = '';
  stderr = '';
  running = true;
  /** Settles when the process has exited and all that it printed has been read. */
  readonly ended: Promise<Ending>;
  protected readonly process: ChildProcessWithoutNullStreams;

  constructor(command: readonly string[], { launch = launchHere, outlivesTest, ...options }: ChildOptions) {
    this.process = launch(command, options);
    this.process.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.process.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    // Writing to a process that has gone is reported by whoever waits for its answer.
    this.process.stdin.on('error', () => {});
    const exited = new Promise((resolve) => this.process.on('exit', resolve));
    this.ended = new Promise((resolve) =>
      this.process.on('close', (status, signal) => {
        this.running = false;
        resolve({ status, signal, stdout: this.stdout, stderr: this.stderr });
      }),
    );
    if (outlivesTest) return;
    onTestFinished(async () => {
      this.kill('SIGKILL');
      await exited;
    });
  }

  get pid(): number {
    return this.process.pid!;
  }

  kill(signal: NodeJS.Signals = 'SIGTERM'): void {
    this.process.kill(signal);
  }

  /** Like `waitFor`, but fails at once if the process ends first, and then quotes its stderr. */
  until<T>(what: string, check: () => T | Promise<T>): Promise<NonNullable<T>> {
    const described = () => `${what}; stderr ends:\n${this.stderr.slice(-2000)}`;
    return waitFor(described, async () => {
      const wasRunning = this.running;
      const result = await check();
      if (result || wasRunning) return result!;
      const { status, signal } = await this.ended;
      throw new Error(`the process ended with ${signal ?? `status ${status}`} before ${described()}`);
    });
  }

  /** Waits for `text` on stderr. */
  async says(text: string | RegExp): Promise<void> {
    await this.until(`"${text}"`, () =>
      typeof text === 'string' ? this.stderr.includes(text) : text.test(this.stderr),
    );
  }
}
