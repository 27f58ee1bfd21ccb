import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { startSway } from '../scripts/desktop/sway.js';
import { desktopPath } from '../scripts/desktop/tools.js';
import { root, which } from '../scripts/run.js';
import { buildFloor } from './floor.ts';
import { TracedClient } from './traced-client.ts';

export type Contender = 'saver' | 'floor' | 'hyprsaver';

export const SAVER = [process.execPath, join(root, 'bin/saver.cjs')];
export const hyprsaver: string | undefined = which('hyprsaver');
/** Where saver and hyprsaver both look. */
export const SHADERS = '.config/hypr/hyprsaver/shaders';

/** hyprsaver takes only GLSL ES 3.20, and no comment above `precision`. */
const YARDSTICK = readFileSync(join(root, 'bench/yardstick.frag'), 'utf8').replace(/300 es\n.*/, '320 es');
/** The yardstick with twenty octaves for five. */
const COSTLY = YARDSTICK.replace('scale < 32.0', 'scale < 1e6');
/** It reads the clock, since saver sends no frames of a picture that cannot change. */
const FLAT =
  '#version 320 es\nprecision highp float;\nuniform float u_time;\nout vec4 fragColor;\nvoid main() { fragColor = vec4(0.2, 0.4, 1.0 + u_time, 1.0); }\n';
const floor = buildFloor();

/** A headless sway, and a home in which every contender draws at full size with no fade. */
export class BenchDesktop {
  readonly home = mkdtempSync(join(tmpdir(), 'saver-bench-'));
  readonly env: NodeJS.ProcessEnv;

  private constructor(env: NodeJS.ProcessEnv) {
    this.env = { ...env, HOME: this.home, LANG: 'C.UTF-8', LIBGL_ALWAYS_SOFTWARE: '1' };
    this.write(`${SHADERS}/yardstick.frag`, YARDSTICK);
    this.write(`${SHADERS}/costly.frag`, COSTLY);
    this.write(`${SHADERS}/flat.frag`, FLAT);
    this.configure('');
  }

  /** Each mode is such as `1280x720@60Hz`. */
  static async with<Result>(
    modes: readonly string[],
    use: (desktop: BenchDesktop) => Promise<Result>,
  ): Promise<Result> {
    const path = desktopPath();
    const config = modes.map((mode, index) => `output HEADLESS-${index + 1} mode --custom ${mode}`);
    const sway = await startSway({ path, outputs: modes.length, config });
    const desktop = new BenchDesktop({ ...sway.env, PATH: path });
    try {
      desktop.time(['swaymsg', '-t', 'get_outputs']);
      return await use(desktop);
    } finally {
      await sway.stop();
      rmSync(desktop.home, { recursive: true, force: true });
    }
  }

  write(path: string, text: string | Uint8Array): void {
    mkdirSync(dirname(join(this.home, path)), { recursive: true });
    writeFileSync(join(this.home, path), text);
  }

  /** With more lines for saver's `[behavior]`. */
  configure(behavior: string, fps = 30): void {
    this.write('.config/hypr/hyprsaver.toml', `[general]\nfps = ${fps}\n[behavior]\nfade_in_ms = 0\n`);
    this.write(
      '.config/saver/config.toml',
      `[general]\nfps = ${fps}\nrender_scale = 1\n[behavior]\nfade_in_ms = 0\n${behavior}\n`,
    );
  }

  async watch<Result>(
    contender: Contender,
    shader: string,
    use: (client: TracedClient) => Promise<Result>,
    { flags = [] as string[], env = {} } = {},
  ): Promise<Result> {
    const command = [...this.commandOf(contender, shader), ...flags];
    const client = new TracedClient(command, { ...this.env, ...env }, contender === 'saver');
    try {
      return await use(client);
    } finally {
      await client.stop();
      this.removePidFile();
    }
  }

  /** As `watch`, without the trace, which costs CPU time of its own. */
  async run<Result>(
    contender: Contender,
    shader: string,
    use: (pid: number) => Promise<Result>,
    env = {},
  ): Promise<Result> {
    const [program = '', ...args] = this.commandOf(contender, shader);
    const child = spawn(program, args, { env: { ...this.env, ...env }, stdio: 'ignore' });
    try {
      return await use(child.pid!);
    } finally {
      if (child.kill('SIGKILL')) await once(child, 'exit');
      this.removePidFile();
    }
  }

  private commandOf(contender: Contender, shader: string): string[] {
    return {
      saver: [...SAVER, '-s', shader],
      floor: [floor, join(this.home, SHADERS, `${shader}.frag`)],
      hyprsaver: [hyprsaver ?? 'hyprsaver', '-s', shader],
    }[contender];
  }

  /** hyprsaver leaves it when it is killed. */
  private removePidFile(): void {
    rmSync(join(this.env.XDG_RUNTIME_DIR ?? this.home, 'hyprsaver.pid'), { force: true });
  }

  /** Runs a command to its end, and gives the milliseconds that took. */
  time([program = '', ...args]: readonly string[]): number {
    const start = performance.now();
    const { status, stderr } = spawnSync(program, args, { env: this.env });
    if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${String(stderr)}`);
    return performance.now() - start;
  }
}
