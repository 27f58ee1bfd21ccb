import type { WaylandEvent } from '../../native/wayland-types.ts';

/** Seconds from the lock in which the keys that locked the session may still be released. A release looks like a press. */
export const RELEASE_SECONDS = 1.5;

/**
 * Tells that a key was pressed for the locker, and never which. The compositor reports each burst of input of any
 * kind. One that brought saver nothing from the pointer or a finger was a key.
 */
export class KeyDetector {
  private isActive = false;
  private isExplained = false;

  /** Times are in seconds. */
  constructor(private readonly lockedAt: number) {}

  /** Whether this event shows a key. */
  handle({ type }: WaylandEvent, now: number): boolean {
    if (type === 'activity-began') this.isActive = now >= this.lockedAt + RELEASE_SECONDS;
    // Not `motion`: Hyprland sends that unprompted, and leaves it out for a move of less than a pixel.
    if (['relative-motion', 'button', 'scroll', 'touch', 'touch-motion'].includes(type))
      this.isExplained = true;
    if (type !== 'activity-ended') return false;
    const isKey = this.isActive && !this.isExplained;
    this.isActive = this.isExplained = false;
    return isKey;
  }
}
