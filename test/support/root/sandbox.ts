import { execFile, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Bus, BUS_DAEMON } from '../../../src/desktop/bus.ts';
import type { Environment } from '../child.ts';
import { killAllWithHome } from '../session.ts';
import { writeFiles } from '../temp-folder.ts';
import { waitFor } from '../wait-for.ts';
import { LoginManager } from './login-manager.ts';

export interface SandboxOptions {
  /** More folders of this machine that the programs may use. */
  shared?: string[];
  /** For every program in the root. */
  env?: Environment;
}

/**
 * Runs a desktop's programs in a read-only Debian root with no network or devices, on private buses. It shares one
 * folder with this machine, which holds the user's home and every socket.
 */
export class Sandbox {
  // Not TMPDIR, which may be too long for a socket's address.
  readonly folder = mkdtempSync('/tmp/saver-root-');
  readonly home = join(this.folder, 'home');
  /** What leads a client to the desktop. */
  readonly env: Environment;
  /** All that the programs have printed. */
  log = '';
  bus!: Bus;
  logind!: LoginManager;
  /** A link to the home. A `Session` ends every process that has its own HOME, and these must outlive it. */
  private readonly homeLink = join(this.folder, 'user');
  private failure: string | undefined;

  constructor(
    readonly root: string,
    desktopName: string,
    private readonly options: SandboxOptions = {},
  ) {
    const runtime = join(this.folder, 'run');
    for (const folder of [this.home, runtime]) mkdirSync(folder, { mode: 0o700 });
    symlinkSync(this.home, this.homeLink);
    this.env = {
      XDG_RUNTIME_DIR: runtime,
      WAYLAND_DISPLAY: 'wayland-0',
      XDG_SESSION_TYPE: 'wayland',
      XDG_CURRENT_DESKTOP: desktopName,
      DBUS_SESSION_BUS_ADDRESS: `unix:path=${runtime}/bus`,
      DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${runtime}/system-bus`,
    };
  }

  /** The session bus starts the root's own services on demand. */
  async startBuses(): Promise<void> {
    const { DBUS_SESSION_BUS_ADDRESS: session, DBUS_SYSTEM_BUS_ADDRESS: system } = this.env;
    writeFiles(this.folder, { 'system.conf': readFileSync(join(import.meta.dirname, 'system-bus.conf')) });
    const daemon = ['dbus-daemon', '--nofork', '--print-address'];
    this.start([...daemon, `--config-file=${this.folder}/system.conf`, `--address=${system}`]);
    this.start([...daemon, '--session', `--address=${session}`]);
    await this.until('the buses', () => [session, system].every((each) => this.log.includes(`${each},`)));
    this.logind = await LoginManager.start(system!);
    this.bus = await Bus.open('session', this.env);
  }

  /** Starts a program that must last as long as the desktop. */
  start(command: readonly string[]): void {
    const child = spawn('bwrap', this.argumentsFor(command), { env: this.environment });
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (this.log += text));
    child.on('close', (status, signal) => (this.failure ??= `${command[0]} ended with ${signal ?? status}`));
  }

  /** Runs a program to its end, and gives what it printed. It throws if that fails. */
  async run(command: readonly string[]): Promise<string> {
    const options = { env: this.environment };
    return (await promisify(execFile)('bwrap', this.argumentsFor(command), options)).stdout.trim();
  }

  /** Like `waitFor`, but fails at once if one of the desktop's programs has ended, and quotes the log. */
  until<T>(what: string, check: () => T | Promise<T>): Promise<NonNullable<T>> {
    const described = () => `${what}; the desktop's log ends:\n${this.log.slice(-3000)}`;
    return waitFor(described, async () => {
      if (this.failure) throw new Error(`${this.failure} before ${described()}`);
      return (await check())!;
    });
  }

  async untilOwned(name: string): Promise<void> {
    await this.until(name, async () => (await this.bus.call(BUS_DAEMON, 'NameHasOwner', 's', name))[0]);
  }

  stop(): void {
    this.bus?.close();
    killAllWithHome(this.homeLink);
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  private get environment(): Environment {
    return {
      PATH: `/usr/bin:${process.env.PATH}`,
      LANG: 'C.UTF-8',
      HOME: this.homeLink,
      ...this.env,
      ...this.options.env,
    };
  }

  /** For bwrap. */
  argumentsFor(command: readonly string[]): string[] {
    const system = readdirSync(this.root).filter((name) => /^(usr|etc|var|s?bin|lib.*)$/.test(name));
    return [
      ...['--die-with-parent', '--unshare-net', '--dev', '/dev', '--tmpfs', '/tmp'],
      // The portal looks up each caller's process here.
      ...['--bind', '/proc', '/proc'],
      ...system.flatMap((name) => ['--ro-bind', join(this.root, name), `/${name}`]),
      ...['--ro-bind', '/etc/passwd', '/etc/passwd'],
      // GNOME Shell looks for this before it asks logind anything.
      ...['--dir', '/run/systemd/seats'],
      ...[this.folder, ...(this.options.shared ?? [])].flatMap((folder) => ['--bind', folder, folder]),
      ...['--chdir', this.home, ...command],
    ];
  }
}
