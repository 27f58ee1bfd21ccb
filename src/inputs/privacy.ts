import type { LiveSettings } from '../config/live-settings.ts';
import type { PersonalInput } from '../config/schema.ts';
import type { Display } from '../display/display.ts';
import type { InputName } from '../shader/input-table.ts';

/** A row of the input table, or an entry of `show_when_locked`. An input that the config cannot list there is always hidden on a locked session. */
export type Personal = InputName | PersonalInput;

/** The one rule for what may be shown. Shaders' inputs, captions and palettes all ask it. */
export class Privacy {
  private readonly listeners: (() => void)[] = [];
  private allowed: 'all' | readonly Personal[];

  constructor(
    private readonly display: Display,
    private readonly config: LiveSettings,
  ) {
    this.allowed = this.allowedNow();
    display.listen(({ type }) => (type === 'locked' || type === 'unlocked') && this.update());
  }

  readonly mayShow = (kind: Personal): boolean => this.allowed === 'all' || this.allowed.includes(kind);

  /** `listener` is called when something may be shown no longer. It must discard all that was made from that. */
  onWithdrawn(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Call it when the config may have changed. */
  update(): void {
    const before = this.allowed;
    this.allowed = this.allowedNow();
    if (this.allowed === 'all' || (before !== 'all' && before.every(this.mayShow))) return;
    for (const listener of this.listeners) listener();
  }

  private allowedNow(): 'all' | readonly Personal[] {
    return this.display.lock === 'unlocked' ? 'all' : this.config.current.settings.behavior.show_when_locked;
  }
}
