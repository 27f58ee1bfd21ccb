// The text inside a field: which part of it shows, where each grapheme is, and how it is drawn.
import type { DisplayList } from './display-list.ts';
import { centre, inset, rect, type Rect } from './geometry.ts';
import { allSelected, graphemesOf, selectionOf, type Grapheme, type TextEdit } from './text-edit.ts';
import { hasOutlines, textWidth } from './text-layout.ts';
import { COLOUR, FONT } from './theme.ts';

/** The field that is being edited. Its text is what was typed, whatever the field's owner has made of that. */
export interface FieldEdit extends TextEdit {
  readonly id: string;
  /** The offset of the first grapheme that shows. */
  readonly scroll: number;
  /** Stands at the caret for a dead key or a Compose sequence that is not finished. */
  readonly preedit: string;
}

/** A field that got the focus with no click has all of its text selected. */
export function editOf(id: string, text: string, last: FieldEdit | undefined): FieldEdit {
  return last?.id === id ? last : { ...allSelected(text), id, scroll: 0, preedit: '' };
}

/** For a field that is given the focus with a text that the user has begun. */
export function caretAtEnd(id: string, text: string): FieldEdit {
  return { id, text, anchor: text.length, caret: text.length, scroll: 0, preedit: '' };
}

/** Logical pixels from the start of the text. */
type Cell = Grapheme & { readonly left: number; readonly right: number };

/** The last text that was measured. A field is drawn many times for each change, and may hold thousands of graphemes. */
let cached = { text: '', cells: [] as readonly Cell[] };

function cellsOf(whole: string): readonly Cell[] {
  if (whole === cached.text) return cached.cells;
  let right = 0;
  const cells = graphemesOf(whole).map(({ text, start, end }) => {
    const left = right;
    right += textWidth(text, FONT.body);
    return { text, start, end, left, right };
  });
  cached = { text: whole, cells };
  return cells;
}

const xOf = (cells: readonly Cell[], offset: number): number =>
  cells.findLast(({ end }) => end <= offset)?.right ?? 0;

/** The nearest scroll that shows the caret, and leaves no room unused while text is hidden on the left. */
export function scrollOf({ text, caret, scroll, preedit }: FieldEdit, width: number): number {
  const cells = cellsOf(text);
  const room = width - textWidth(preedit, FONT.body);
  const leastShowing = (offset: number): number => {
    const x = xOf(cells, offset);
    return cells.find(({ left }) => x - left <= room)?.start ?? offset;
  };
  const wanted = cells.findLast(({ start }) => start <= scroll)?.start ?? 0;
  return Math.min(caret, leastShowing(text.length), Math.max(wanted, leastShowing(caret)));
}

/** The grapheme under `x`, and the nearest place for the caret. Either may be scrolled out of sight. */
export function offsetsAt(edit: FieldEdit, area: Rect, x: number): { grapheme: number; caret: number } {
  const cells = cellsOf(edit.text);
  const along = x - area.x + xOf(cells, scrollOf(edit, area.width));
  const first = (isPast: (cell: Cell) => boolean): number => cells.find(isPast)?.start ?? edit.text.length;
  return {
    grapheme: first(({ right }) => right > along),
    caret: first(({ left, right }) => (left + right) / 2 > along),
  };
}

const LINE_HEIGHT = 18;
/** Their letters join, or run from right to left, so they cannot be drawn one by one. */
const DRAWN_AS_WORDS = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;

/** A system font's widths are only guessed, so each of its graphemes is a run, to stay in step with the caret. */
function runsOf(cells: readonly Cell[]): { text: string; left: number }[] {
  const runs: { text: string; left: number; isOpen: boolean }[] = [];
  for (const { text, left } of cells) {
    const joins = hasOutlines(text, FONT.body) || DRAWN_AS_WORDS.test(text);
    const last = runs.at(-1);
    if (joins && last?.isOpen) last.text += text;
    else runs.push({ text, left, isOpen: joins });
  }
  return runs;
}

/** The caret does not blink, so a window that is paused draws nothing. */
export function drawEdit(ui: DisplayList, area: Rect, edit: FieldEdit): void {
  const { text, caret, preedit } = edit;
  const cells = cellsOf(text.slice(0, caret) + preedit + text.slice(caret));
  const hidden = xOf(cells, scrollOf(edit, area.width));
  const { y } = centre(area);
  const top = Math.round(y - LINE_HEIGHT / 2);
  const at = (offset: number): number => Math.round(area.x + xOf(cells, offset) - hidden);
  const span = (start: number, end: number): Rect => rect(at(start), top, at(end) - at(start), LINE_HEIGHT);
  const shown = cells.filter(({ left }) => left >= hidden && left < hidden + area.width);
  const [start, end] = selectionOf(edit);

  ui.clipped(inset(area, -1, 0), () => {
    if (preedit)
      ui.box({ ...span(caret, caret + preedit.length), y: top + LINE_HEIGHT - 1, height: 1 }, COLOUR.soft);
    else ui.box(span(start, end), COLOUR.accentDark, 2);
    for (const run of runsOf(shown))
      ui.text(run.text, { x: area.x + run.left - hidden, y }, FONT.body, COLOUR.text);
    const caretX = at(caret + preedit.length) - (caret + preedit.length === 0 ? 1 : 0);
    ui.box(rect(caretX, top + 1, 1, LINE_HEIGHT - 2), COLOUR.white);
  });
}
