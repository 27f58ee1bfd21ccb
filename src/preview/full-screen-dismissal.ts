import type { Dismissal } from '../config/schema.ts';
import { InputWatcher } from '../display/dismissal.ts';
import type { WaylandEvent } from '../native/wayland-types.ts';

/** Seconds in which a window that is changing size may still shift under a pointer at rest. */
const SETTLING = 0.6;

/** Ends full screen on the input that would end the screensaver. Times are in seconds. */
export class FullScreenDismissal {
  private readonly input = new InputWatcher(() => true);

  constructor(
    private readonly dismissOn: readonly Dismissal[],
    private configuredAt: number,
  ) {}

  isEndedBy(event: WaylandEvent, now: number): boolean {
    if (event.type === 'configure') this.configuredAt = now;
    if (now - this.configuredAt < SETTLING) this.input.forgetPositions();
    const input = this.input.handle(event, now);
    // There is always a way out, whatever the config says.
    const isEscape = event.type === 'key' && event.keysym === 'Escape';
    return input !== undefined && (isEscape || this.dismissOn.includes(input));
  }
}
