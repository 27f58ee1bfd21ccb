import type { KeyboardChannel } from '../../inputs/keyboard.ts';
import { LEFT_BUTTON, type Mouse, type Place } from '../../inputs/mouse.ts';
import type { WaylandEvent } from '../../native/wayland-types.ts';
import { set } from '../changes.ts';
import { contains, layoutOf, type Point } from '../layout.ts';
import type { Action, State } from '../state.ts';
import type { Control } from '../view/sketch.ts';
import { browserKeyCode, type KeyEvent } from './key-codes.ts';
import { respond } from './keys.ts';

/** A wheel's notch is 10 to 15 units, and should move about a row. */
const SCROLL_GAIN = 3.5;

export interface Routes {
  readonly shader: { readonly mouse: Mouse; readonly keyboard: KeyboardChannel };
  state(): State;
  /** Those of the present State. */
  controls(): readonly Control[];
  readsKeys(): boolean;
  act(action: Action): void;
}

/** Sends the pointer and the keyboard to the window's controls or to the shader. */
export class Router {
  private point: Point | undefined;
  /** What the button went down on. With no control, it was the picture. */
  private grab: { readonly control: Control | undefined; readonly from: Point } | undefined;
  private repeat = { rate: 25, delay: 600 };
  private repeating: { readonly code: number; readonly timer: NodeJS.Timeout } | undefined;

  constructor(private readonly routes: Routes) {}

  receive(event: WaylandEvent): void {
    switch (event.type) {
      case 'pointer-enter':
      case 'motion':
        return this.move(event);
      case 'pointer-leave':
        this.point = undefined;
        return this.release();
      case 'button':
        if (event.code !== LEFT_BUTTON) return;
        return event.pressed ? this.press() : this.release();
      case 'scroll':
        return event.vertical ? this.scroll(event.distance) : undefined;
      case 'key':
        return event.pressed ? this.pressKey(event) : this.releaseKey(event.code);
      case 'keyboard-leave':
        return this.releaseKey();
      case 'key-repeat':
        this.repeat = event;
        return;
      default:
    }
  }

  private under(accepts: (control: Control) => unknown = () => true): Control | undefined {
    const { point } = this;
    return (
      point && this.routes.controls().findLast((control) => contains(control.area, point) && accepts(control))
    );
  }

  private inPicture({ x, y }: Point): Place {
    const { width, height } = layoutOf(this.routes.state()).stage;
    return { x: x / width, y: y / height };
  }

  private move(to: Point): void {
    const { grab, routes } = this;
    this.point = to;
    // Finding what is under the pointer would lay the panel out again for each of a fast mouse's events.
    if (grab?.control?.drag) return routes.act(grab.control.drag(to, grab.from));
    if (!(grab ? grab.control : this.under())) routes.shader.mouse.move(this.inPicture(to));
    this.updateHover();
  }

  private updateHover(): void {
    const { grab, routes } = this;
    const id = this.under()?.id;
    const hover = grab && grab.control?.id !== id ? undefined : id;
    if (hover !== routes.state().hover) routes.act(set({ hover }));
  }

  private press(): void {
    const { point, routes } = this;
    if (!point) return;
    const control = this.under();
    const { focus, isMenuOpen } = routes.state();
    this.grab = { control, from: point };
    routes.act(
      set({
        held: control?.id,
        focus: focus === control?.id ? focus : undefined,
        shaderHasKeys: !control && routes.readsKeys(),
        isMenuOpen: isMenuOpen && contains(layoutOf(routes.state()).browser, point),
      }),
    );
    if (!control) routes.shader.mouse.hold(true);
    if (control?.drag) routes.act(control.drag(point, point));
  }

  private release(): void {
    const { grab, routes } = this;
    const control = this.under();
    this.grab = undefined;
    routes.shader.mouse.hold(false);
    if (grab) routes.act(set({ held: undefined }));
    if (control?.press && control.id === grab?.control?.id) routes.act(control.press);
    this.updateHover();
  }

  private scroll(distance: number): void {
    const change = this.under(({ scroll }) => scroll)?.scroll?.(SCROLL_GAIN * distance);
    if (change) this.routes.act(change);
    this.updateHover();
  }

  private pressKey(event: KeyEvent): void {
    const { routes } = this;
    const { focus } = routes.state();
    const isTyping = routes.controls().some(({ id, field }) => id === focus && field);
    const keyCode = browserKeyCode(event);
    if (keyCode !== undefined && !isTyping) routes.shader.keyboard.press(event.code, keyCode);
    this.strike(event, this.repeat.delay);
  }

  /** Wayland leaves it to each program to repeat a key that is held. */
  private strike(event: KeyEvent, nextMs: number): void {
    const { routes } = this;
    const { rate } = this.repeat;
    const { actions, repeats } = respond(event, routes.state(), routes.controls());
    for (const action of actions) routes.act(action);
    clearTimeout(this.repeating?.timer);
    if (!repeats || rate <= 0) return;
    this.repeating = { code: event.code, timer: setTimeout(() => this.strike(event, 1000 / rate), nextMs) };
  }

  private releaseKey(code?: number): void {
    this.routes.shader.keyboard.release(code);
    if (code === undefined || code === this.repeating?.code) clearTimeout(this.repeating?.timer);
  }
}
