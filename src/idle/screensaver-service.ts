// org.freedesktop.ScreenSaver, through which browsers and players hold a screensaver off.
import { nameOfProcess } from '../base/process-name.ts';
import { BUS_DAEMON, BusError, type Bus, type ServedMethod } from '../desktop/bus.ts';
import { holderOf, type Holder, type HolderListener } from './holder.ts';

const NAME = 'org.freedesktop.ScreenSaver';
/** Callers use both. */
const PATHS = ['/org/freedesktop/ScreenSaver', '/ScreenSaver'];
const [ALLOW_REPLACEMENT, DO_NOT_QUEUE] = [1, 4];
const PRIMARY_OWNER = 1;
const MAX_INHIBITORS = 256;

export interface ServiceListener {
  readonly onHolders: HolderListener;
  /** A program says that the user is there. */
  readonly onPresence: () => void;
  readonly isShowing: () => boolean;
}

interface Inhibitor {
  readonly holder: Holder;
  readonly sender: string;
  /** Stops watching for its program to leave the bus. */
  readonly stopWatching: () => void;
}

export class ScreenSaverService {
  isServing = false;
  private readonly inhibitors = new Map<number, Inhibitor>();
  /** The first cookie is 1, since the desktop portal never gives a 0 back. */
  private lastCookie = 0;

  constructor(
    private readonly bus: Bus,
    private readonly listener: ServiceListener,
  ) {
    // There is no `Lock`. saver cannot lock, and a caller must learn that.
    const methods: Record<string, ServedMethod> = {
      Inhibit: {
        signatures: ['ss', 'u'],
        run: (sender, name: string, reason: string) => this.inhibit(sender, name, reason),
      },
      UnInhibit: { signatures: ['u', ''], run: (sender, cookie: number) => this.giveBack(sender, cookie) },
      SimulateUserActivity: { signatures: ['', ''], run: () => listener.onPresence() },
      GetActive: { signatures: ['', 'b'], run: () => listener.isShowing() },
    };
    for (const path of PATHS) bus.serve(path, NAME, methods);
    void bus.closed.then(() => this.nameLost());
  }

  /**
   * Takes the name, unless another program has it or the bus can start one that does. It does not wait in line, since an
   * owner that leaves may only be restarting.
   */
  async claim(): Promise<void> {
    const { bus } = this;
    const [activatable] = (await bus.call(BUS_DAEMON, 'ListActivatableNames')) as [string[]];
    if (activatable.includes(NAME)) return;
    await bus.onOwnerChanged(NAME, (owner) => owner !== bus.name && this.nameLost());
    const [reply] = await bus.call(BUS_DAEMON, 'RequestName', 'su', NAME, ALLOW_REPLACEMENT | DO_NOT_QUEUE);
    this.isServing = reply === PRIMARY_OWNER;
  }

  /** Cookies would now be given back to the new owner, so those that are out would never end. */
  private nameLost(): void {
    this.isServing = false;
    for (const cookie of this.inhibitors.keys()) this.remove(cookie);
    this.tell();
  }

  /** Only callers are watched, since hearing of every program that joins the bus would keep waking the daemon. */
  private async inhibit(sender: string, name: string, reason: string): Promise<number> {
    if (this.inhibitors.size >= MAX_INHIBITORS)
      throw new BusError(
        'org.freedesktop.DBus.Error.LimitsExceeded',
        `there are ${MAX_INHIBITORS} inhibitors already`,
      );
    const cookie = ++this.lastCookie;
    const caller = { hasLeft: false };
    const stopWatching = await this.bus.onOwnerChanged(sender, () => {
      caller.hasLeft = true;
      this.remove(cookie);
    });
    // This fails if the caller left before the watch began.
    const [pid] = await this.bus.call(BUS_DAEMON, 'GetConnectionUnixProcessID', 's', sender).catch(() => []);
    if (pid === undefined || caller.hasLeft) {
      stopWatching();
      return cookie;
    }
    this.inhibitors.set(cookie, {
      sender,
      holder: holderOf('dbus', name, nameOfProcess(Number(pid)), reason),
      stopWatching,
    });
    this.tell();
    return cookie;
  }

  /** A cookie from before a restart of the daemon may by now be another program's. */
  private giveBack(sender: string, cookie: number): void {
    if (this.inhibitors.get(cookie)?.sender === sender) this.remove(cookie);
  }

  private remove(cookie: number): void {
    this.inhibitors.get(cookie)?.stopWatching();
    if (this.inhibitors.delete(cookie)) this.tell();
  }

  private tell(): void {
    this.listener.onHolders([...this.inhibitors.values()].map(({ holder }) => holder));
  }
}
