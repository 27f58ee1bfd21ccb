// One line of text with a caret and a selection. Every function is pure, and moves by whole graphemes.
import { graphemeSegments } from 'unicode-segmenter/grapheme';

/** Offsets are in UTF-16 units, and always between graphemes. */
export interface TextEdit {
  readonly text: string;
  /** The end of the selection that stays put. It equals `caret` when nothing is selected. */
  readonly anchor: number;
  readonly caret: number;
}

export interface Motion {
  readonly by: 'grapheme' | 'word' | 'line';
  readonly direction: -1 | 1;
}

export interface Grapheme {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The first `most` of them. */
export function graphemesOf(text: string, most = Infinity): Grapheme[] {
  const graphemes: Grapheme[] = [];
  for (const { segment, index } of graphemeSegments(text)) {
    if (graphemes.length >= most) break;
    graphemes.push({ text: segment, start: index, end: index + segment.length });
  }
  return graphemes;
}

export const allSelected = (text: string): TextEdit => ({ text, anchor: 0, caret: text.length });

export function selectionOf({ anchor, caret }: TextEdit): [start: number, end: number] {
  return [Math.min(anchor, caret), Math.max(anchor, caret)];
}

export const selectedText = (edit: TextEdit): string => edit.text.slice(...selectionOf(edit));

export function withCaret({ text, anchor }: TextEdit, caret: number, extend = false): TextEdit {
  return { text, caret, anchor: extend ? anchor : caret };
}

const isInWord = ({ text }: Grapheme): boolean => /^[\p{L}\p{N}_]/u.test(text);

function destination({ text, caret }: TextEdit, { by, direction }: Motion): number {
  const all = graphemesOf(text);
  const ahead =
    direction > 0
      ? all.filter(({ start }) => start >= caret)
      : all.filter(({ end }) => end <= caret).reverse();
  const endsWord = (grapheme: Grapheme, index: number): boolean => {
    const next = ahead[index + 1];
    return isInWord(grapheme) && next !== undefined && !isInWord(next);
  };
  const last = by === 'grapheme' ? ahead[0] : (by === 'word' && ahead.find(endsWord)) || ahead.at(-1);
  return last?.[direction > 0 ? 'end' : 'start'] ?? caret;
}

export function moved(edit: TextEdit, motion: Motion, extend: boolean): TextEdit {
  const [start, end] = selectionOf(edit);
  const collapses = !extend && start < end && motion.by === 'grapheme';
  if (collapses) return withCaret(edit, motion.direction > 0 ? end : start);
  return withCaret(edit, destination(edit, motion), extend);
}

/** Selects the word that the grapheme at `offset` is in, or else the spaces and marks around that grapheme. */
export function wordSelected(text: string, offset: number): TextEdit {
  const all = graphemesOf(text);
  const hit = all.find(({ end }) => end > offset) ?? all.at(-1);
  if (!hit) return allSelected(text);
  const others = all.filter((grapheme) => isInWord(grapheme) !== isInWord(hit));
  return {
    text,
    anchor: others.findLast(({ end }) => end <= hit.start)?.end ?? 0,
    caret: others.find(({ start }) => start >= hit.end)?.start ?? text.length,
  };
}

function replaced(edit: TextEdit, replacement: string): TextEdit {
  const [start, end] = selectionOf(edit);
  const text = edit.text.slice(0, start) + replacement + edit.text.slice(end);
  // What follows may have joined the last grapheme, as a combining accent does.
  const wanted = start + replacement.length;
  const caret = graphemesOf(text).find((each) => each.start >= wanted)?.start ?? text.length;
  return { text, caret, anchor: caret };
}

/** Removes the selection, or with none, what the motion passes over. */
export function erased(edit: TextEdit, motion: Motion): TextEdit {
  return replaced(edit.anchor === edit.caret ? moved(edit, motion, true) : edit, '');
}

const LINE_BREAKS = /[\n-\r\x85\u2028\u2029]+/u;
/** Control characters, byte order marks, zero-width spaces, and the marks that reorder text. */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\uFEFF\u200B]/gu;

/** Line breaks at the ends are dropped. Other line breaks, and tabs, become spaces. */
export function asOneLine(text: string): string {
  const lines = text.split(LINE_BREAKS).map((line) => line.replaceAll('\t', ' ').replace(INVISIBLE, ''));
  return lines.filter((line) => line !== '').join(' ');
}

/** Puts text in place of the selection, cut short if the whole would have more than `limit` graphemes. */
export function inserted(edit: TextEdit, text: string, limit: number): { edit: TextEdit; wasCut: boolean } {
  const line = asOneLine(text);
  const [start, end] = selectionOf(edit);
  const kept = graphemesOf(edit.text).filter((each) => each.end <= start || each.start >= end);
  const fitting = line.slice(0, graphemesOf(line, limit - kept.length).at(-1)?.end ?? 0);
  return { edit: fitting === '' ? edit : replaced(edit, fitting), wasCut: fitting !== line };
}
