import { messageOf } from '../base/problem.ts';
import type { Control, PlacedField } from './display-list.ts';
import type { EditCommand } from './edit-keys.ts';
import { editOf, offsetsAt, scrollOf, type FieldEdit } from './field-line.ts';
import {
  allSelected,
  erased,
  inserted,
  moved,
  selectedText,
  withCaret,
  wordSelected,
  type TextEdit,
} from './text-edit.ts';
import type { WidgetState } from './widgets.ts';

/** Graphemes. */
const DEFAULT_LIMIT = 60;
const UNDO_STEPS = 100;
const BACKWARDS = { by: 'grapheme', direction: -1 } as const;

export interface SessionOptions<Action> {
  /** Both throw an error whose message is for the user. */
  readonly clipboard: { read(): Promise<string>; write(text: string): void };
  readonly state: () => WidgetState;
  /** The controls of the current state. */
  readonly controls: () => readonly Control<Action>[];
  readonly act: (action: Action) => void;
  /** The Action that changes these parts of the state. */
  readonly set: (change: Partial<WidgetState>) => Action;
  /** Tells the user why something that they typed or pasted was not taken. */
  readonly warn: (message: string) => void;
}

/** The editing of one field, from its first key or click until it is left. */
export class FieldSession<Action> {
  private edit: FieldEdit;
  private readonly history = { undo: [] as TextEdit[], redo: [] as TextEdit[] };
  /** A run of typed characters, or of erased ones, is undone as one. */
  private lastChange: EditCommand['type'] | undefined;
  /** While a paste waits for the clipboard, the commands that came after it wait too. */
  private phase: { type: 'editing' } | { type: 'pasting'; queue: EditCommand[] } | { type: 'over' } = {
    type: 'editing',
  };
  /** The text that a deferred field's owner has. */
  private committed: string;

  constructor(
    readonly id: string,
    private lastSeen: PlacedField<Action>,
    private readonly options: SessionOptions<Action>,
  ) {
    this.committed = lastSeen.text;
    this.edit = editOf(id, lastSeen.text, options.state().edit);
  }

  get isOver(): boolean {
    return this.phase.type === 'over';
  }

  get canUndo(): boolean {
    return this.history.undo.length > 0 || this.phase.type === 'pasting';
  }

  run(command: EditCommand): void {
    const { phase, edit } = this;
    if (phase.type === 'over') return;
    if (phase.type === 'pasting' && command.type !== 'cancel') return void phase.queue.push(command);
    switch (command.type) {
      case 'insert':
        return this.insert(command.text, 'insert');
      case 'move':
        return this.select(moved(edit, command.motion, command.extend));
      case 'select-all':
        return this.select(allSelected(edit.text));
      case 'erase':
        return this.change(erased(edit, command.motion), 'erase');
      case 'clear':
        return this.change(allSelected(''));
      case 'copy':
      case 'cut':
        if (this.copy() && command.type === 'cut') this.change(erased(edit, BACKWARDS));
        return;
      case 'paste':
        return void this.paste();
      case 'undo':
      case 'redo':
        return this.travel(command.type);
      case 'submit':
        return this.submit();
      case 'cancel':
        return this.close(this.findField().cancel, true);
    }
  }

  /** A press or a drag at `x` in the window. */
  point(x: number, selects: 'caret' | 'extend' | 'word' | 'all'): void {
    const { edit } = this;
    if (this.isOver) return;
    // A field with no focus shows the start of its text, and that is what the user aimed at.
    const seen = this.options.state().focus === this.id ? edit : { ...edit, caret: 0, scroll: 0 };
    const { caret, grapheme } = offsetsAt(seen, this.findField().textArea, x);
    this.edit = { ...edit, scroll: scrollOf(seen, this.lastSeen.textArea.width) };
    if (selects === 'all') return this.select(allSelected(edit.text));
    this.select(
      selects === 'word' ? wordSelected(edit.text, grapheme) : withCaret(edit, caret, selects === 'extend'),
    );
  }

  showPreedit(preedit: string): void {
    this.edit = { ...this.edit, preedit };
    if (!this.isOver) this.show(this.edit);
  }

  /** The field is left with no Enter or Escape. */
  end(): void {
    const { phase } = this;
    if (phase.type === 'pasting') {
      this.options.warn('Not pasted: the field was left before the clipboard answered');
      this.resume(phase.queue.filter(({ type }) => type !== 'paste'));
    }
    if (this.isOver) return;
    const problem = this.commit();
    if (problem) this.options.warn(`Not changed. ${problem}`);
    this.close(undefined, false);
  }

  /** The field as it is drawn now, or as it last was. */
  private findField(): PlacedField<Action> {
    return (this.lastSeen = this.options.controls().find(({ id }) => id === this.id)?.field ?? this.lastSeen);
  }

  private show({ text, anchor, caret }: TextEdit): void {
    const { act, set } = this.options;
    const edit = { ...this.edit, text, anchor, caret };
    this.edit = { ...edit, scroll: scrollOf(edit, this.lastSeen.textArea.width) };
    act(set({ edit: this.edit }));
  }

  private select(next: TextEdit): void {
    this.lastChange = undefined;
    this.show(next);
  }

  private change(next: TextEdit, run?: 'insert' | 'erase'): void {
    const { edit, history } = this;
    if (next.text === edit.text) return this.select(next);
    if (!run || run !== this.lastChange) history.undo = [...history.undo.slice(1 - UNDO_STEPS), edit];
    history.redo = [];
    this.lastChange = run;
    this.write(next);
  }

  private write(next: TextEdit): void {
    const { write, check, isDeferred } = this.findField();
    this.show(next);
    if (!isDeferred && !check?.(next.text)) this.options.act(write(next.text));
  }

  private travel(way: 'undo' | 'redo'): void {
    const next = this.history[way].pop();
    if (!next) return;
    this.history[way === 'undo' ? 'redo' : 'undo'].push(this.edit);
    this.lastChange = undefined;
    this.write(next);
  }

  private insert(text: string, run?: 'insert'): void {
    const { limit = DEFAULT_LIMIT } = this.lastSeen;
    const { edit, wasCut } = inserted(this.edit, text, limit);
    this.change(edit, run);
    if (wasCut) this.options.warn(`This field holds at most ${limit} characters`);
  }

  /** False if nothing reached the clipboard. */
  private copy(): boolean {
    const text = selectedText(this.edit);
    try {
      if (text) this.options.clipboard.write(text);
      return text !== '';
    } catch (error) {
      this.options.warn(`Not copied: ${messageOf(error)}`);
      return false;
    }
  }

  private async paste(): Promise<void> {
    const phase = (this.phase = { type: 'pasting', queue: [] as EditCommand[] });
    const text = await this.options.clipboard.read().catch((error: unknown) => {
      if (this.phase === phase) this.options.warn(`Not pasted: ${messageOf(error)}`);
      return '';
    });
    if (this.phase !== phase) return;
    this.insert(text);
    this.resume(phase.queue);
  }

  private resume(queue: readonly EditCommand[]): void {
    this.phase = { type: 'editing' };
    for (const command of queue) this.run(command);
  }

  /** Writes a deferred field's text if it has changed. Gives the reason if it is not valid. */
  private commit(): string | undefined {
    const { text } = this.edit;
    if (text === this.committed) return undefined;
    const { write, check, isDeferred } = this.findField();
    const problem = check?.(text);
    if (!isDeferred || problem) return problem;
    // First, since the action may leave the field, which commits again.
    this.committed = text;
    this.options.act(write(text));
    return undefined;
  }

  private submit(): void {
    const { submit, isDeferred } = this.findField();
    // A field on a page of settings keeps the focus, so that Tab goes on from it.
    if (!this.commit()) this.close(submit, !isDeferred);
  }

  private close(action: Action | undefined, blurs: boolean): void {
    const { act, set } = this.options;
    this.phase = { type: 'over' };
    act(set(blurs ? { edit: undefined, focus: undefined } : { edit: undefined }));
    if (action !== undefined) act(action);
  }
}
