// A form of three fields with a FieldEditor, and no window.
import fc from 'fast-check';
import { addon } from '../../src/native/addon.ts';
import type { ComposeTable } from '../../src/native/wayland-types.ts';
import { DisplayList } from '../../src/ui/display-list.ts';
import { FieldEditor } from '../../src/ui/field-editor.ts';
import { rect } from '../../src/ui/geometry.ts';
import { colourBox, numberBox } from '../../src/ui/value-boxes.ts';
import { textBox, type WidgetState } from '../../src/ui/widgets.ts';

export const AWKWARD_TEXT = fc.string({
  maxLength: 8,
  unit: fc.constantFrom(...'aW _/é海س😀\u0301\u200d🇫\n\t\0', '\ud800', '👩‍👧'),
});

interface State extends WidgetState {
  readonly name: string;
  readonly count: number;
  readonly colour: string;
}
type Change = Partial<State>;

let table: ComposeTable | undefined;
const systemTable = (): ComposeTable => (table ??= new (addon().ComposeTable)('en_US.UTF-8'));

export class Form {
  state: State;
  readonly warnings: string[] = [];
  copied = '';
  readClipboard = (): Promise<string> => Promise.resolve(this.copied);
  composeTable = systemTable;
  onChange: (change: Change) => void = () => {};
  readonly editor = new FieldEditor<Change>({
    clipboard: { read: () => this.readClipboard(), write: (text) => (this.copied = text) },
    composeTable: () => this.composeTable(),
    state: () => this.state,
    controls: () => this.draw().controls,
    act: (change) => {
      this.state = { ...this.state, ...change };
      this.onChange(change);
    },
    set: (change) => change,
    warn: (message) => this.warnings.push(message),
  });

  constructor(start: Change = {}) {
    this.state = {
      hover: undefined,
      held: undefined,
      focus: 'name',
      name: '',
      count: 30,
      colour: '#112233',
      ...start,
    };
  }

  draw(): DisplayList<Change> {
    const { state } = this;
    const ui = new DisplayList<Change>('form', rect(0, 0, 280, 120));
    const row = (id: string, index: number) => ({
      id,
      area: rect(0, 40 * index, 120, 28),
      press: { focus: id },
    });
    const name = { text: state.name, write: (name: string) => ({ name }), submit: {}, limit: 40 };
    textBox(ui, state, { ...row('name', 0), ...name, placeholder: 'Name' });
    const count = {
      value: state.count,
      write: (count: number) => ({ count }),
      least: 1,
      most: 500,
      decimals: 1,
    };
    numberBox(ui, state, { ...row('count', 1), ...count, unit: 's' });
    colourBox(ui, state, { ...row('colour', 2), value: state.colour, write: (colour) => ({ colour }) });
    return ui;
  }

  /** A keysym, after any of `C-` and `S-`. True if the editor took it. */
  key(chord: string, pressed = true): boolean {
    const keysym = chord.replace(/^([CS]-)+/, '');
    const modifiers = { control: chord.includes('C-'), shift: chord.includes('S-'), alt: false };
    const text = keysym.length === 1 ? keysym : keysym === 'space' ? ' ' : '';
    return this.editor.receive({
      type: 'key',
      seat: 0,
      serial: 0,
      code: 0,
      pressed,
      keysym,
      text,
      ...modifiers,
    });
  }

  /** Presses and releases each of the keys, which have spaces between them. */
  type(chords: string): this {
    for (const chord of chords.split(' ')) for (const pressed of [true, false]) this.key(chord, pressed);
    return this;
  }

  /** The button goes down at the first `x`, and up at the last. */
  drag(y: number, ...xs: number[]): this {
    const button = (pressed: boolean) => this.editor.receive({ type: 'button', seat: 0, code: 272, pressed });
    xs.forEach((x, index) => {
      this.editor.receive({ type: 'motion', seat: 0, x, y });
      if (index === 0) button(true);
    });
    button(false);
    return this;
  }
}
