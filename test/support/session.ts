import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { root } from '../../scripts/run.js';
import { Child, type Environment } from './child.ts';
import { tempFolder, writeFiles } from './temp-folder.ts';

export const SAVER = join(root, 'bin/saver.cjs');

/** Most tests on a compositor draw the same few shaders, so they share what Mesa has compiled. */
export const SHARED_SHADER_CACHE = { MESA_SHADER_CACHE_DIR: join(root, 'build/test/mesa-cache') };

export interface SaverOptions {
  /** Added to the session's environment. `undefined` removes a variable. */
  env?: Environment;
  /** Puts every Wayland message on stderr. */
  trace?: boolean;
}

function procFile(pid: number, name: string): string[] {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8').split('\0');
  } catch {
    // It has exited, or is another user's.
    return [];
  }
}

/** saver's processes rewrite their command lines, with spaces between the words. */
function wordsOf(pid: number): string[] {
  const [first = '', ...rest] = procFile(pid, 'cmdline');
  return first.startsWith('saver ') ? first.split(' ') : [first, ...rest];
}

/** A process that has left its parent is still known by its home. */
function pidsWithHome(home: string): number[] {
  const all = readdirSync('/proc').map(Number).filter(Number.isInteger);
  return all.filter((pid) => procFile(pid, 'environ').includes(`HOME=${home}`));
}

export function killAllWithHome(home: string): void {
  for (const pid of pidsWithHome(home)) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch {
      // It exited meanwhile.
    }
  }
}

/** A user's private home and clean environment, which last for one test. It has no display of its own. */
export class Session {
  readonly env: Environment;

  constructor(
    env: Environment = {},
    /** Also the working folder of all that is started. */
    readonly home = tempFolder(),
  ) {
    const runtime = env.XDG_RUNTIME_DIR ?? tempFolder();
    this.env = {
      PATH: process.env.PATH,
      LANG: 'C.UTF-8',
      HOME: this.home,
      XDG_CONFIG_HOME: join(this.home, '.config'),
      XDG_CACHE_HOME: join(this.home, '.cache'),
      XDG_DATA_HOME: join(this.home, '.local/share'),
      XDG_STATE_HOME: join(this.home, '.local/state'),
      XDG_RUNTIME_DIR: runtime,
      // Servers that are not there until a test starts them, so that nothing finds the machine's own.
      DBUS_SESSION_BUS_ADDRESS: `unix:path=${this.home}/bus`,
      DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${this.home}/bus`,
      PULSE_SERVER: `unix:${runtime}/pulse/native`,
      PIPEWIRE_REMOTE: `${runtime}/pipewire-0`,
      // Or else the developer's own gamepad would dismiss it.
      SAVER_INPUT_ROOT: join(this.home, 'input'),
      LIBGL_ALWAYS_SOFTWARE: '1',
      ...env,
    };
    onTestFinished(() => killAllWithHome(this.home));
  }

  /** Writes files under the home folder, such as `.config/saver/config.toml`. */
  write(files: Record<string, string | Uint8Array>): void {
    writeFiles(this.home, files);
  }

  spawn(command: readonly string[], env: Environment = {}): Child {
    return new Child(command, { cwd: this.home, env: { ...this.env, ...env } });
  }

  /** Starts the built command. Await `.ended` for its status and output. */
  saver(args: readonly string[] = [], { env, trace }: SaverOptions = {}): Child {
    if (!existsSync(join(root, 'dist/saver.cjs'))) throw new Error('saver is not built; run "npm run build"');
    const sanitizer = JSON.parse(process.env.SAVER_TEST_SANITIZER ?? '{}');
    return this.spawn([process.execPath, SAVER, ...args], {
      ...sanitizer,
      ...(trace && { WAYLAND_DEBUG: 'client' }),
      ...env,
      // A sanitizer's runtime must be loaded first, before a test's own library.
      ...(sanitizer.LD_PRELOAD &&
        env?.LD_PRELOAD && { LD_PRELOAD: `${sanitizer.LD_PRELOAD}:${env.LD_PRELOAD}` }),
    });
  }

  /** Every live saver of this session, including those that a daemon started. */
  saverPids(): number[] {
    return pidsWithHome(this.home).filter((pid) =>
      wordsOf(pid).some((word) => /(^|\/)saver(\.cjs)?$/.test(word)),
    );
  }

  /** The session's live processes that are this program, or a shell that runs it. */
  pidsOf(program: string): number[] {
    return pidsWithHome(this.home).filter((pid) => wordsOf(pid).includes(program));
  }
}
