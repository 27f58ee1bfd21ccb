import { monotonic, msUntilMultipleOf } from '../base/clock.ts';
import type { Environment } from '../base/paths.ts';
import { conditionsKey, type Conditions, type Rule } from '../config/rules.ts';
import { Battery } from '../inputs/battery.ts';
import { conditionsNow } from '../inputs/conditions.ts';
import type { PowerSource } from '../playback/auto-detail.ts';

/**
 * Node's timers stand still during a suspend and do not notice the clock being set, so a rule's boundary cannot be waited
 * for. It is looked for at each multiple of this on the clock, and so at the start of every minute.
 */
const CHECK_MS = 4000;

/** The time and the power source, as of the last `update`, so that all who ask between two updates get the same settings. */
export class LiveConditions {
  current: Conditions = conditionsNow();
  /** Called when a rule has begun or ceased to hold, or the month has changed. */
  onChange: () => void = () => undefined;
  private readonly battery: Battery;
  private key: string;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly rules: () => readonly Rule[],
    env: Environment,
  ) {
    this.battery = new Battery(env, () => this.update());
    this.key = conditionsKey(rules(), this.current);
  }

  get powerSource(): PowerSource {
    if (!this.battery.isKnown) return 'unknown';
    return this.current.isOnBattery ? 'battery' : 'mains';
  }

  /** Where a rule depends on the power source, it waits for that, so that the first picture is the right one. */
  async start(): Promise<void> {
    const looking = this.battery.look(monotonic());
    if (this.hasPowerRule) await looking;
  }

  /** Call it before frames are written, and when the rules have changed. While there are rules, it also runs by itself. */
  update(): void {
    this.battery.poll(monotonic());
    this.check();
  }

  private get hasPowerRule(): boolean {
    return this.rules().some(({ power }) => power !== undefined);
  }

  private check(): void {
    const { key } = this;
    const rules = this.rules();
    this.current = conditionsNow(this.battery.isInUse);
    this.key = conditionsKey(rules, this.current);
    if (rules.length > 0) this.timer ??= setTimeout(this.tick, msUntilMultipleOf(CHECK_MS)).unref();
    if (this.key !== key) this.onChange();
  }

  private readonly tick = (): void => {
    this.timer = undefined;
    if (this.hasPowerRule) this.battery.poll(monotonic());
    this.check();
  };
}
