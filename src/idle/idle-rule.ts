import { isIgnored, type Holder } from './holder.ts';

export interface IdleSettings {
  /** In seconds. */
  readonly timeout: number;
  readonly ignore: readonly string[];
}

export interface IdleActions {
  /** Counts this many seconds of idleness from now, and then calls `idled`. It replaces any earlier count. */
  startCount(seconds: number): void;
  stopCount(): void;
  /** `screensaverEnded` must follow, however it ends. */
  startScreensaver(): void;
  stopScreensaver(): void;
  /** The state, the holders or the settings may have changed. */
  changed?(): void;
}

export type IdleState = 'counting' | 'held' | 'showing';

/** When the screensaver starts. Whenever a hold or the screensaver ends, the whole timeout begins again. */
export class IdleRule {
  state: IdleState = 'counting';
  private readonly bySource = new Map<string, readonly Holder[]>();

  constructor(
    private readonly actions: IdleActions,
    public settings: IdleSettings,
  ) {
    this.restart();
  }

  /** It includes ignored holders. One that several sources tell of is there once. */
  get holders(): Holder[] {
    return [...new Set([...this.bySource.values()].flat())];
  }

  setSettings(settings: IdleSettings): void {
    const isNewTimeout = settings.timeout !== this.settings.timeout;
    this.settings = settings;
    if (isNewTimeout) this.postpone();
    this.applyHolders();
  }

  /** Replaces those that this source told of before. */
  setHolders(source: string, holders: readonly Holder[]): void {
    this.bySource.set(source, holders);
    this.applyHolders();
  }

  idled(): void {
    if (this.state !== 'counting') return;
    this.state = 'showing';
    this.actions.stopCount();
    this.actions.startScreensaver();
    this.actions.changed?.();
  }

  screensaverEnded(): void {
    this.restart();
    this.actions.changed?.();
  }

  /** For input that the compositor does not see. A running screensaver decides for itself what dismisses it. */
  postpone(): void {
    if (this.state === 'counting') this.restart();
  }

  /** The user is there, as after a wake from sleep, so a running screensaver ends too. */
  stopAndPostpone(): void {
    if (this.state === 'showing') this.actions.stopScreensaver();
    this.postpone();
  }

  private get effectiveHolders(): Holder[] {
    return this.holders.filter((holder) => !isIgnored(holder, this.settings.ignore));
  }

  private applyHolders(): void {
    const holders = this.effectiveHolders;
    if (this.state !== 'showing') {
      if (holders.length > 0 !== (this.state === 'held')) this.restart();
    } else if (holders.some(({ source }) => source !== 'logind')) {
      // A film that is started from a phone must be seen. logind's holders are mostly backups, with nothing to see.
      this.actions.stopScreensaver();
    }
    this.actions.changed?.();
  }

  private restart(): void {
    this.state = this.effectiveHolders.length > 0 ? 'held' : 'counting';
    if (this.state === 'held') this.actions.stopCount();
    else this.actions.startCount(this.settings.timeout);
  }
}
