import { Puppet } from './puppet.ts';
import { Session } from './session.ts';

export interface Frame {
  /** The buffer's size and scale, as in `320x180@1`. */
  size: string;
  /** Its middle pixel, as premultiplied `aarrggbb`. */
  centre: string;
}

type Command =
  | `${'enter' | 'motion'} ${number} ${number}`
  // For screencopy, in hex: a `wl_shm` format, the flags, and the first and second pixel of a column.
  | `picture ${string} ${string} ${string} ${string}`
  | 'leave'
  | 'tap'
  | 'focus'
  | 'blur'
  | 'lock'
  | 'unlock'
  | 'close';

/** A session on programs/compositor.c, for touch, Hyprland's habits and missing protocols. */
export class FixtureCompositor extends Session {
  private readonly server: Puppet;

  private constructor(args: string[]) {
    super({ WAYLAND_DISPLAY: 'wayland-fixture' });
    this.server = new Puppet('compositor', args, this.env);
  }

  static async start({ scale = 1, layerShell = true } = {}): Promise<FixtureCompositor> {
    const compositor = new FixtureCompositor([
      String(scale),
      `${layerShell ? 'with' : 'without'}-layer-shell`,
    ]);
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
      .map(([, size, centre]) => ({ size: size!, centre: centre! }));
  }
}
