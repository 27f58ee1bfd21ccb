// Editing in the text fields of a window. Draw the fields with `textBox`, `numberBox` or `colourBox`, and give each
// event to one FieldEditor before anything else:
//
//   const fields = new FieldEditor({ ...openTextInput(display), state, controls, act, set, warn });
//   if (!fields.receive(event)) router.receive(event);
//
// It takes only key presses that edit. Tab, Up, Down, other Ctrl keys and all pointer events go on to the caller.
// Call `leave` before closing. A page or a dialog that covers a field must take the focus from it.
import { monotonic } from '../base/clock.ts';
import { messageOf } from '../base/problem.ts';
import { keyName, LEFT_BUTTON, type KeyEvent } from '../native/input-names.ts';
import type { ComposeTable, WaylandEvent } from '../native/wayland-types.ts';
import { accentsOf, composeStep, startsSequence } from './compose.ts';
import type { Control } from './display-list.ts';
import { commandOf } from './edit-keys.ts';
import { FieldSession, type SessionOptions } from './field-session.ts';
import { contains, type Point } from './geometry.ts';
import { KeyRepeater } from './key-repeater.ts';

/** Seconds and logical pixels between the presses of a double click. */
const DOUBLE_CLICK = { time: 0.4, distance: 4 };
const REPEATING = new Set(['insert', 'move', 'erase', 'undo', 'redo']);

export interface FieldEditorOptions<Action> extends SessionOptions<Action> {
  /** Called for each key in a field, and at no other time. It throws if there is no table. */
  readonly composeTable: () => ComposeTable;
}

export class FieldEditor<Action> {
  private session: FieldSession<Action> | undefined;
  private readonly repeater = new KeyRepeater();
  /** The keysyms of a Compose sequence that is not finished. */
  private sequence: readonly string[] = [];
  /** Key codes. A button's event does not tell the modifiers. */
  private readonly shiftKeys = new Set<number>();
  private point: Point | undefined;
  private click: { readonly at: Point; readonly time: number; readonly count: number } | undefined;
  private isDragging = false;

  constructor(private readonly options: FieldEditorOptions<Action>) {}

  /** True if a field has used the event, and nothing else should. */
  receive(event: WaylandEvent): boolean {
    this.repeater.receive(event);
    switch (event.type) {
      case 'key':
        if (this.session && this.session.id !== this.options.state().focus) this.leave();
        if (event.pressed) return this.pressKey(event);
        this.shiftKeys.delete(event.code);
        break;
      case 'keyboard-leave':
        this.shiftKeys.clear();
        this.setSequence([]);
        break;
      case 'pointer-enter':
      case 'motion':
        this.point = event;
        if (this.isDragging) this.session?.point(event.x, 'extend');
        break;
      case 'pointer-leave':
        this.isDragging = false;
        break;
      case 'button':
        if (event.code !== LEFT_BUTTON) break;
        this.isDragging = false;
        if (event.pressed && this.point) this.pressButton(this.point);
        break;
      case 'touch':
        // The focus comes with the end of a tap, since the finger may yet scroll a list.
        if (event.pressed) this.enter(this.controlAt(event))?.point(event.x, 'caret');
        break;
      default:
    }
    return false;
  }

  /** Writes what was typed in a field that has not written it yet, as before the window closes. */
  leave(): void {
    const { session } = this;
    this.repeater.stop();
    this.setSequence([]);
    this.session = undefined;
    session?.end();
  }

  private enter(control: Control<Action> | undefined): FieldSession<Action> | undefined {
    if (this.session && (this.session.isOver || this.session.id !== control?.id)) this.leave();
    if (control?.field) this.session ??= new FieldSession(control.id, control.field, this.options);
    return this.session;
  }

  private controlAt(point: Point): Control<Action> | undefined {
    return this.options.controls().findLast(({ area }) => contains(area, point));
  }

  private pressButton(at: Point): void {
    const { options, click: last } = this;
    const session = this.enter(this.controlAt(at));
    if (!session) return;
    const time = monotonic();
    const isAgain =
      last &&
      time - last.time < DOUBLE_CLICK.time &&
      Math.hypot(at.x - last.at.x, at.y - last.at.y) <= DOUBLE_CLICK.distance;
    const count = isAgain ? last.count + 1 : 1;
    const extend = this.shiftKeys.size > 0 && options.state().focus === session.id;
    this.click = { at, time, count };
    this.isDragging = count === 1;
    this.setSequence([]);
    session.point(at.x, count > 2 ? 'all' : count === 2 ? 'word' : extend ? 'extend' : 'caret');
    options.act(options.set({ focus: session.id }));
  }

  private pressKey(event: KeyEvent): boolean {
    const { options, repeater } = this;
    const name = keyName(event);
    if (name.startsWith('Shift_')) this.shiftKeys.add(event.code);
    const { focus } = options.state();
    const session = this.enter(
      focus === undefined ? undefined : options.controls().find(({ id }) => id === focus),
    );
    if (!session || /^(Shift|Control|Alt|Super)_[LR]$/.test(name)) return false;
    repeater.stop();
    if (this.compose(event, session)) return true;

    const command = commandOf(event);
    if (!command || (command.type === 'undo' && !session.canUndo)) {
      // What the key does next, such as saving, must see what was typed.
      if (event.control || name.endsWith('Tab')) this.leave();
      return false;
    }
    session.run(command);
    if (REPEATING.has(command.type)) repeater.start(event.code, () => session.run(command));
    return true;
  }

  /** True if the key was part of a sequence. */
  private compose(event: KeyEvent, session: FieldSession<Action>): boolean {
    const { keysym } = event;
    const cancels = this.sequence.length > 0 && (keysym === 'Escape' || keysym === 'BackSpace');
    if (cancels || event.control || event.alt) {
      this.setSequence([]);
      return cancels;
    }
    let table: ComposeTable;
    try {
      table = this.options.composeTable();
    } catch (error) {
      if (startsSequence(keysym)) this.options.warn(messageOf(error));
      return false;
    }
    const step = composeStep(table, this.sequence, keysym);
    if (step.type === 'unrelated') return false;
    this.setSequence(step.type === 'waiting' ? step.sequence : []);
    if (step.type === 'waiting') return true;
    session.run({ type: 'insert', text: step.text });
    // The key that broke one sequence may start another.
    return step.type === 'composed' || this.compose(event, session);
  }

  private setSequence(sequence: readonly string[]): void {
    if (sequence.length + this.sequence.length === 0) return;
    this.sequence = sequence;
    this.session?.showPreedit(
      sequence.length > 0 ? accentsOf(this.options.composeTable(), sequence) || '·' : '',
    );
  }
}
