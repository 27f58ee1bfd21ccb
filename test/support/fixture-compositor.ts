import { HyprlandIpc } from './hyprland-ipc.ts';
import { built } from './programs.ts';
import { ScriptedProgram } from './scripted-program.ts';
import { Session } from './session.ts';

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
  | 'leave'
  | 'tap'
  | 'focus'
  | 'blur'
  | 'lock'
  | 'unlock'
  | 'close';

export interface FixtureOptions {
  scale?: number;
  /** The output's, as `wl_output` numbers them. */
  transform?: number;
  /** Globals to leave out. With no `hyprland_lock_notifier_v1`, saver does not take it for Hyprland. */
  without?: string[];
}

/** A session on programs/compositor.c, for touch, Hyprland's habits and missing protocols. */
export class FixtureCompositor extends Session {
  readonly ipc: HyprlandIpc;
  private readonly server: ScriptedProgram;

  private constructor(args: string[]) {
    super({ WAYLAND_DISPLAY: 'wayland-fixture', HYPRLAND_INSTANCE_SIGNATURE: 'fixture' });
    this.server = new ScriptedProgram([built('compositor'), ...args], { env: this.env });
    this.ipc = new HyprlandIpc(this.env);
  }

  static async start({
    scale = 1,
    transform = 0,
    without = [],
  }: FixtureOptions = {}): Promise<FixtureCompositor> {
    const compositor = new FixtureCompositor([String(scale), String(transform), ...without]);
    await compositor.server.send('sync');
    return compositor;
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
