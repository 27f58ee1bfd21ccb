import type { Size } from '../base/size.ts';
import { addon } from '../native/addon.ts';
import type { LayerOptions, Surface } from '../native/wayland-types.ts';
import type { Display } from './display.ts';

const RETRY_MS = 500;

/**
 * A layer of plain black, at first clear. It is drawn without the GPU, so no slow frame can hold it up. It is
 * never declared opaque, since what lies under it would then get no frame callbacks.
 */
export class BlackLayer {
  /** Resolves once it has been committed, or the compositor has closed it. */
  readonly settled: Promise<void>;
  private readonly surface: Surface;
  private readonly stopListening: () => void;
  private bufferSize: Size | undefined;
  private retry: NodeJS.Timeout | undefined;
  private alpha = 0;

  /** With `wantsFeedback`, the display has a `presented` event once it has reached a monitor. */
  constructor(
    display: Display,
    options: LayerOptions,
    private readonly wantsFeedback = false,
  ) {
    const surface = (this.surface = new (addon().Surface)(display.wayland, options));
    let settle: () => void;
    this.settled = new Promise((resolve) => (settle = resolve));
    this.stopListening = display.listen((event) => {
      if (event.type === 'closed' && event.surface === surface.id) settle();
      if (event.type === 'discarded' && event.surface === surface.id)
        this.retry = setTimeout(() => this.commit(), RETRY_MS);
      if (event.type !== 'configure' || event.surface !== surface.id) return;
      const size = { width: Math.max(1, event.width), height: Math.max(1, event.height) };
      surface.acknowledge(event.serial);
      surface.setSize(size.width, size.height, 1);
      this.bufferSize = display.offers('wp_viewporter') ? { width: 1, height: 1 } : size;
      this.commit();
      settle();
    });
  }

  /** Its surface's. */
  get id(): number {
    return this.surface.id;
  }

  setOpacity(opacity: number): void {
    const alpha = Math.round(255 * opacity);
    if (alpha === this.alpha) return;
    this.alpha = alpha;
    this.commit();
  }

  destroy(): void {
    clearTimeout(this.retry);
    this.stopListening();
    this.surface.destroy();
  }

  private commit(): void {
    if (!this.bufferSize) return;
    if (this.wantsFeedback) this.surface.requestFeedback();
    this.surface.fillBlack(this.alpha, this.bufferSize.width, this.bufferSize.height);
  }
}
