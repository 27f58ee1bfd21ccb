import type { Dismissal } from '../config/schema.ts';
import type { WaylandEvent } from '../native/wayland-types.ts';

/** Logical pixels that the pointer may stray before that counts as a move. */
export const JITTER = 12;
/** Seconds of stillness after which the pointer's place is its new baseline, so that jitter never adds up. */
const REST = 2;

interface PointerHistory {
  readonly baseline: { readonly x: number; readonly y: number };
  readonly last: { readonly x: number; readonly y: number };
  readonly movedAt: number;
}

/** Tells the user's own input from the events that compositors send unprompted. */
export class InputWatcher {
  private readonly pointers = new Map<number, PointerHistory>();
  private readonly held = new Set<string>();

  constructor(private readonly contains: (surface: number, x: number, y: number) => boolean) {}

  /** Whether a key, button or finger that went down on the overlay is still down. */
  get isHolding(): boolean {
    return this.held.size > 0;
  }

  /** The kind of input that this event is, if it is the user's. `now` is in seconds. */
  handle(event: WaylandEvent, now: number): Dismissal | undefined {
    switch (event.type) {
      case 'key':
      case 'button':
      case 'touch': {
        const id = `${event.type} ${event.seat} ${event.code}`;
        // A release alone is that of the keys or the click that launched saver.
        if (!event.pressed) return void this.held.delete(id);
        this.held.add(id);
        return event.type === 'button' ? 'mouse_click' : event.type;
      }
      case 'scroll':
        return event.distance === 0 ? undefined : 'mouse_click';
      case 'motion':
        return this.moves(event, now) ? 'mouse_move' : undefined;
      case 'pointer-enter':
        // Hyprland also enters layers on other monitors, at a place that is not on them.
        if (!this.contains(event.surface, event.x, event.y)) this.pointers.delete(event.seat);
        else this.pointers.set(event.seat, { baseline: event, last: event, movedAt: now });
        return undefined;
      case 'touch-cancel':
        this.forgetHeld(`touch ${event.seat} `);
        return undefined;
      case 'pointer-leave':
      case 'keyboard-leave':
        this.forgetHeld(`${event.type === 'pointer-leave' ? 'button' : 'key'} ${event.seat} `);
        return undefined;
      default:
        return undefined;
    }
  }

  /** For when a surface changes size under a pointer, which then has new coordinates without moving. */
  forgetPositions(): void {
    this.pointers.clear();
  }

  private moves(to: { seat: number; x: number; y: number }, now: number): boolean {
    const track = this.pointers.get(to.seat);
    const baseline = !track ? to : now - track.movedAt > REST ? track.last : track.baseline;
    this.pointers.set(to.seat, { baseline, last: to, movedAt: now });
    return Math.hypot(to.x - baseline.x, to.y - baseline.y) > JITTER;
  }

  /** Their releases will go elsewhere. */
  private forgetHeld(prefix: string): void {
    for (const id of this.held) if (id.startsWith(prefix)) this.held.delete(id);
  }
}
