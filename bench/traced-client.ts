import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { cpuMilliseconds } from './process-stats.ts';

const LIMIT_MS = 60_000;
/** libwayland stamps its trace with the wall clock's microseconds, in 32 bits. */
const WRAP_MS = 2 ** 32 / 1000;

const wallClock = (): number => performance.timeOrigin + performance.now();

export interface Steady {
  /** Milliseconds of CPU for each frame of the first output. */
  readonly cpuPerFrame: number;
  /** Milliseconds between that output's frames. */
  readonly intervals: readonly number[];
}

/** A client whose frames are read from libwayland's trace, so that all programs are measured alike. */
export class TracedClient {
  /** What it wrote beside the trace, each line with the number of frames that came before it. */
  readonly messages: { readonly text: string; readonly frames: number }[] = [];
  /** For each covering surface, the milliseconds from launch to each of its frames. */
  private readonly frames = new Map<string, number[]>();
  private readonly child: ChildProcess;
  private readonly launched = wallClock();

  /** With `waitForOpaque`, a surface's frames count only once it is opaque, which saver's empty ones are not. */
  constructor(
    command: readonly string[],
    env: NodeJS.ProcessEnv,
    private readonly waitForOpaque: boolean,
  ) {
    this.child = spawn(command[0]!, command.slice(1), {
      env: { ...env, WAYLAND_DEBUG: 'client' },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    createInterface(this.child.stderr!).on('line', (line) => this.read(line));
  }

  get times(): readonly number[] {
    return this.frames.values().next().value ?? [];
  }

  get pid(): number {
    return this.child.pid!;
  }

  get cpu(): number {
    return cpuMilliseconds(this.pid);
  }

  /** Milliseconds since its launch. */
  get now(): number {
    return wallClock() - this.launched;
  }

  untilFrames(count: number): Promise<void> {
    return this.until('a frame', () => this.times.length >= count);
  }

  async until(what: string, isDone: () => boolean): Promise<void> {
    for (const deadline = Date.now() + LIMIT_MS; !isDone(); await sleep(2)) {
      const hasEnded = this.child.exitCode !== null || this.child.signalCode !== null;
      if (hasEnded || Date.now() > deadline)
        throw new Error(`gave up waiting for ${what}: ${this.messages.at(-1)?.text}`);
    }
  }

  /** Lets `skip` frames pass, then measures `count`. */
  async steady(skip: number, count: number): Promise<Steady> {
    await this.untilFrames(this.times.length + skip);
    const [first, cpu] = [this.times.length, this.cpu];
    await this.untilFrames(first + count);
    const times = this.times.slice(first - 1);
    const intervals = times.slice(1).map((time, index) => time - times[index]!);
    return { cpuPerFrame: (this.cpu - cpu) / intervals.length, intervals };
  }

  async stop(): Promise<void> {
    if (this.child.kill('SIGKILL')) await once(this.child, 'exit');
  }

  private read(line: string): void {
    const match =
      /^\[\s*([\d.]+)\].*-> wl_surface[@#](\d+)\.(attach\(wl_buffer|set_opaque_region\(wl_region)/.exec(line);
    // libwayland writes a line in pieces, so a message may land in the middle of one.
    if (!line.startsWith('[') || line.includes('saver: '))
      this.messages.push({ text: line, frames: this.times.length });
    if (!match) return;
    const [, stamp, surface = '', request = ''] = match;
    const isFrame = request.startsWith('attach');
    if (!this.frames.has(surface) && isFrame !== this.waitForOpaque) this.frames.set(surface, []);
    const sinceLaunch = (Number(stamp) - (this.launched % WRAP_MS) + WRAP_MS) % WRAP_MS;
    if (isFrame) this.frames.get(surface)?.push(sinceLaunch);
  }
}
