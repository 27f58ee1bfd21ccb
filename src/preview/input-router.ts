import { browserKeyCode } from '../inputs/key-codes.ts';
import type { KeyboardChannel } from '../inputs/keyboard.ts';
import type { Mouse, Place } from '../inputs/mouse.ts';
import { LEFT_BUTTON, type KeyEvent } from '../native/input-names.ts';
import type { WaylandEvent } from '../native/wayland-types.ts';
import type { Control } from '../ui/display-list.ts';
import { contains, type Point } from '../ui/geometry.ts';
import { KeyRepeater } from '../ui/key-repeater.ts';
import { respond } from './key-bindings.ts';
import { layoutOf } from './layout.ts';
import { set } from './state-changes.ts';
import type { Action, State } from './state.ts';

/** A wheel's notch is 10 to 15 units, and should move about a row. */
const SCROLL_GAIN = 3.5;

/** Logical pixels that a finger may stray in a tap. Past that, it scrolls a list. */
const TAP_DISTANCE = 8;

export interface InputRouterOptions {
  readonly shader: { readonly mouse: Mouse; readonly keyboard: KeyboardChannel };
  state(): State;
  /** The controls of the current State. */
  controls(): readonly Control<Action>[];
  readsKeys(): boolean;
  act(action: Action): void;
}

/** Sends the pointer, touch and the keyboard to the window's controls or to the shader. */
export class InputRouter {
  private point: Point | undefined;
  /** What the button went down on. With no control, it was the picture. */
  private grab: { readonly control: Control<Action> | undefined; readonly from: Point } | undefined;
  /** The first finger down acts as the pointer. `list` is the id of the control that it would scroll. */
  private finger:
    { readonly code: number; readonly list: string | undefined; isScrolling: boolean } | undefined;
  private readonly repeater = new KeyRepeater();

  constructor(private readonly options: InputRouterOptions) {}

  receive(event: WaylandEvent): void {
    this.repeater.receive(event);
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
      case 'touch':
        if (event.pressed) return this.touch(event);
        return event.code === this.finger?.code ? this.lift() : undefined;
      case 'touch-motion':
        return event.code === this.finger?.code ? this.slide(event) : undefined;
      case 'touch-cancel':
        this.point = undefined;
        return this.lift();
      case 'key':
        return event.pressed ? this.pressKey(event) : this.options.shader.keyboard.release(event.code);
      case 'keyboard-leave':
        return this.options.shader.keyboard.release();
      default:
    }
  }

  get pointerInPicture(): Point | undefined {
    const { point, grab, options } = this;
    const { hover } = options.state();
    const isFree = point && hover === undefined && !grab?.control;
    return isFree && contains(layoutOf(options.state()).pictureArea, point) ? point : undefined;
  }

  private controlAtPointer(
    accepts: (control: Control<Action>) => unknown = () => true,
  ): Control<Action> | undefined {
    const { point } = this;
    return (
      point &&
      this.options.controls().findLast((control) => contains(control.area, point) && accepts(control))
    );
  }

  private inPicture({ x, y }: Point): Place {
    const { width, height } = layoutOf(this.options.state()).pictureArea;
    return { x: x / width, y: y / height };
  }

  private move(to: Point): void {
    const { grab, options } = this;
    this.point = to;
    // Finding what is under the pointer would lay the panel out again for each of a fast mouse's events.
    if (grab?.control?.drag) return options.act(grab.control.drag(to, grab.from));
    if (!(grab ? grab.control : this.controlAtPointer())) options.shader.mouse.move(this.inPicture(to));
    this.updateHover();
  }

  private updateHover(): void {
    const { grab, options } = this;
    const id = this.controlAtPointer()?.id;
    const hover = grab && grab.control?.id !== id ? undefined : id;
    if (hover !== options.state().hover) options.act(set({ hover }));
  }

  private press(): void {
    const { point, options } = this;
    if (!point) return;
    const control = this.controlAtPointer();
    const { focus, isMenuOpen } = options.state();
    this.grab = { control, from: point };
    options.act(
      set({
        held: control?.id,
        letters: '',
        focus: focus === control?.id ? focus : undefined,
        shaderHasKeys: !control && options.readsKeys(),
        isMenuOpen: isMenuOpen && contains(layoutOf(options.state()).browser, point),
      }),
    );
    if (!control) options.shader.mouse.hold(true);
    if (control?.drag) options.act(control.drag(point, point));
  }

  private release(): void {
    const { grab, options } = this;
    const control = this.controlAtPointer();
    this.grab = undefined;
    options.shader.mouse.hold(false);
    if (grab) options.act(set({ held: undefined }));
    if (control?.press && control.id === grab?.control?.id) options.act(control.press);
    this.updateHover();
  }

  private touch({ code, x, y }: Point & { readonly code: number }): void {
    if (this.finger) return;
    this.move({ x, y });
    const isOnSlider = this.controlAtPointer()?.drag !== undefined;
    const list = isOnSlider ? undefined : this.controlAtPointer(({ scroll }) => scroll)?.id;
    this.finger = { code, list, isScrolling: false };
    this.press();
  }

  private slide(to: Point): void {
    const { finger, point, grab, options } = this;
    if (!finger || !point || !grab) return;
    const list =
      finger.list === undefined ? undefined : options.controls().find(({ id }) => id === finger.list);
    if (!list?.scroll) return this.move(to);
    finger.isScrolling ||= Math.abs(to.y - grab.from.y) > TAP_DISTANCE;
    if (!finger.isScrolling) return;
    // Whole pixels, as a list's offset is, so that no rounding adds up.
    const distance = Math.round(point.y - to.y);
    this.point = { x: point.x, y: point.y - distance };
    options.act(set({ hover: undefined, held: undefined }));
    options.act(list.scroll(distance));
  }

  private lift(): void {
    // With no point, the release presses nothing.
    if (this.finger?.isScrolling) this.point = undefined;
    this.release();
    this.finger = this.point = undefined;
    this.updateHover();
  }

  private scroll(distance: number): void {
    const change = this.controlAtPointer(({ scroll }) => scroll)?.scroll?.(SCROLL_GAIN * distance);
    if (change) this.options.act(change);
    this.updateHover();
  }

  private pressKey(event: KeyEvent): void {
    const { options } = this;
    const { focus, preferences } = options.state();
    const isTyping = preferences ?? options.controls().some(({ id, field }) => id === focus && field);
    const keyCode = browserKeyCode(event);
    if (keyCode !== undefined && !isTyping) options.shader.keyboard.press(event.code, keyCode);
    this.repeater.stop();
    if (this.applyKey(event)) this.repeater.start(event.code, () => this.applyKey(event));
  }

  /** True if holding the key does it again. */
  private applyKey(event: KeyEvent): boolean {
    const { options } = this;
    const context = { state: options.state(), controls: options.controls(), readsKeys: options.readsKeys() };
    const { actions, repeats } = respond(event, context);
    for (const action of actions) options.act(action);
    return repeats;
  }
}
