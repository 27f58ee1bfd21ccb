import type { Mouse, MouseByOutput } from '../inputs/mouse.ts';
import { LEFT_BUTTON } from '../native/input-names.ts';
import type { WaylandEvent } from '../native/wayland-types.ts';
import type { OverlaySet } from './overlay-set.ts';

/** Passes the pointer's events to the picture that is under it. */
export class PointerRouter {
  /** By seat. */
  private readonly surfaces = new Map<number, number>();

  constructor(
    private readonly overlays: OverlaySet,
    private readonly mice: MouseByOutput,
  ) {}

  handle(event: WaylandEvent): void {
    switch (event.type) {
      case 'pointer-enter':
        // Hyprland also enters layers on other monitors, at a place that is not on them.
        this.surfaces.set(event.seat, event.surface);
        if (this.overlays.contains(event.surface, event.x, event.y)) this.move(event);
        return;
      case 'motion':
        return this.move(event);
      case 'button':
        if (event.code === LEFT_BUTTON) this.mouse(event.seat)?.hold(event.pressed);
        return;
      case 'pointer-leave':
        this.mouse(event.seat)?.hold(false);
        return void this.surfaces.delete(event.seat);
      default:
        return;
    }
  }

  private mouse(seat: number): Mouse | undefined {
    const overlay = this.overlays.on(this.surfaces.get(seat));
    return overlay && this.mice.enter(overlay.output.output);
  }

  private move({ seat, x, y }: { seat: number; x: number; y: number }): void {
    const overlay = this.overlays.on(this.surfaces.get(seat));
    const { width = 1, height = 1 } = overlay?.canvas.logical ?? {};
    const part = overlay?.composition.transition.part ?? { x: 0, y: 0, width: 1, height: 1 };
    this.mouse(seat)?.move({ x: part.x + (part.width * x) / width, y: part.y + (part.height * y) / height });
  }
}
