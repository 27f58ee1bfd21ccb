import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { Child, type Environment } from './child.ts';
import { HyprlandIpc } from './hyprland-ipc.ts';
import { built } from './programs.ts';
import { ScriptedProgram } from './scripted-program.ts';
import { SAVER, Session, SHARED_SHADER_CACHE } from './session.ts';

export interface Frame {
  /** The buffer's size and scale, as in `320x180@1`. */
  size: string;
  /** Its middle pixel, as premultiplied `aarrggbb`. */
  centre: string;
  /** Its layer's namespace. */
  name: string;
}

type Command =
  | `${'enter' | 'motion'} ${number} ${number}`
  // For captures, in hex: a `wl_shm` format, screencopy's flags, and the two pixels.
  | `picture ${string} ${string} ${string} ${string}`
  // How those lie, and the transform that ext-image-copy-capture reports.
  | `picture-layout ${'1x2' | '2x1'} ${number}`
  | 'turned-since-capture'
  | 'leave'
  | 'tap'
  | 'focus'
  | 'blur'
  | 'lock'
  | 'unlock'
  // From then on, Hyprland shows `saver-lock` above the lock.
  | 'add-lock-rule'
  | 'key-for-locker'
  // They are released as soon as a client watches for input.
  | 'hold-keys'
  // 1 presses it, and 0 releases it.
  | `key ${0 | 1}`
  // In hertz, for presentation feedback, which otherwise tells of a rate that varies.
  | `refresh ${number}`
  // Of less than a pixel.
  | 'jitter'
  // The outputs are FAKE-1, FAKE-2 and so on.
  | 'plug'
  // With that output active, a key goes to a layer there, or else is the event `key for a window`.
  | `key-on FAKE-${number}`
  // Whether a layer that asks for the keyboard gets it as it is mapped.
  | `focus-new-layers ${0 | 1}`
  // From then on, it answers no frame callback.
  | 'power-off'
  // It offers `org_kde_plasma_shell`.
  | 'become-kwin'
  // From the first of these until the second, it closes each layer as it opens.
  | 'become-river'
  | 'start-window-manager'
  | `resize ${number}`
  | 'close';

export interface FixtureOptions {
  scale?: number;
  /** The output's, as `wl_output` numbers them. */
  transform?: number;
  /** Globals to leave out. With no `hyprland_lock_notifier_v1`, saver does not take it for Hyprland. */
  without?: string[];
  /** It then acts as swaylock-plugin. */
  isLocker?: boolean;
}

/** A session on programs/compositor.c, for touch, Hyprland's habits and missing protocols. */
export class FixtureCompositor extends Session {
  readonly ipc: HyprlandIpc;
  private readonly server: ScriptedProgram;

  private constructor(args: string[]) {
    super({
      ...SHARED_SHADER_CACHE,
      WAYLAND_DISPLAY: 'wayland-fixture',
      HYPRLAND_INSTANCE_SIGNATURE: 'fixture',
    });
    this.server = new ScriptedProgram([built('compositor'), ...args], { env: this.env });
    this.ipc = new HyprlandIpc(this.env);
  }

  static async start({
    scale = 1,
    transform = 0,
    without = [],
    isLocker = false,
  }: FixtureOptions = {}): Promise<FixtureCompositor> {
    const compositor = new FixtureCompositor([
      String(scale),
      String(transform),
      isLocker ? 'locker' : 'desktop',
      ...without,
    ]);
    await compositor.server.send('sync');
    return compositor;
  }

  /** Starts saver as swaylock-plugin does: with a socket that is connected already, and no display's name. */
  async saverOnSocket(args: readonly string[], env: Environment = {}): Promise<Child> {
    const socket = connect(join(this.env.XDG_RUNTIME_DIR!, this.env.WAYLAND_DISPLAY!)).pause();
    await once(socket, 'connect');
    const child = new Child([process.execPath, SAVER, ...args], {
      cwd: this.home,
      env: { ...this.env, WAYLAND_DISPLAY: undefined, WAYLAND_SOCKET: '3', ...env },
      launch: (command, options) =>
        spawn('setpriv', ['--pdeathsig=KILL', ...command], {
          ...options,
          stdio: ['pipe', 'pipe', 'pipe', socket],
        }),
    });
    socket.destroy();
    return child;
  }

  /** Ends it, which hangs up on every client. */
  stop(): void {
    this.server.kill();
  }

  async send(...commands: Command[]): Promise<void> {
    for (const command of commands) await this.server.send(command);
  }

  /** What the client has done: `layer 3 saver`, `layer destroyed`, `cursor hidden`, `frame ...`. */
  get events(): readonly string[] {
    return this.server.events;
  }

  get frames(): Frame[] {
    const lines = this.events.map((event) => event.split(' '));
    return lines
      .filter(([kind]) => kind === 'frame')
      .map(([, size, centre, name]) => ({ size: size!, centre: centre!, name: name! }));
  }
}
