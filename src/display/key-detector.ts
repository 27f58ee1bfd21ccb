import type { WaylandEvent } from '../native/wayland-types.ts';

/**
 * Tells that a key was pressed for another client, such as a locker, and never which. The compositor reports
 * each burst of input of any kind. One that brought us nothing from the pointer or a finger was a key.
 */
export class KeyDetector {
  private isActive = false;
  private isExplained = false;

  /** Whether this event shows a key. */
  handle({ type }: WaylandEvent): boolean {
    if (type === 'activity-began') this.isActive = true;
    // Not `motion`: Hyprland sends that unprompted, and leaves it out for a move of less than a pixel.
    if (['relative-motion', 'button', 'scroll', 'touch', 'touch-motion'].includes(type))
      this.isExplained = true;
    if (type !== 'activity-ended') return false;
    const isKey = this.isActive && !this.isExplained;
    this.isActive = this.isExplained = false;
    return isKey;
  }
}
