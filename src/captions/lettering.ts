// A caption's text as ink: its lines, their direction and their alignment.
import { drawMarkup, escapeMarkup, type Ink, type TextStyle } from '../base/system-text.ts';

/** All that decides the shape of a caption's ink. */
export interface Lettering extends Pick<TextStyle, 'font' | 'weight'> {
  readonly text: string;
  /** Pixels to the em. */
  readonly em: number;
  /** Longer lines are wrapped. */
  readonly wrap: number;
  /** 0 at the screen's left, 0.5 in its middle and 1 at its right. */
  readonly side: number;
}

/** The blocks of Hebrew, Arabic and the other scripts that run from right to left. */
const RIGHT_TO_LEFT = /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;
const [LEFT_TO_RIGHT_MARK, RIGHT_TO_LEFT_MARK] = ['\u200E', '\u200F'];
const [FIRST_STRONG_ISOLATE, END_OF_ISOLATE] = ['\u2068', '\u2069'];
const HAIR_SPACE = '\u200A';

/** The picture is cut to its ink, which takes in spaces only if they are struck through. The stroke is transparent. */
const kept = (spaces: string): string => spaces && `<span strikethrough="true" alpha="1">${spaces}</span>`;

/** Pango aligns each line by its own direction. After `mark`, all go by the caption's, and each is still read in its own. */
function lineMarkup(line: string, mark: string): string {
  const words = line.trimStart();
  const indent = line.slice(0, line.length - words.length);
  // Digits are equally wide but their ink is not, which would make a clock's right edge shake.
  const end = /\d$/.test(words) ? HAIR_SPACE : '';
  return mark + kept(indent) + FIRST_STRONG_ISOLATE + escapeMarkup(words) + END_OF_ISOLATE + kept(end);
}

/** `colour` is `#rrggbb`. It rejects if there is no ink. */
export function drawLettering(
  { text, font, weight, em, wrap, side }: Lettering,
  colour: string,
): Promise<Ink> {
  const isRightToLeft = RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? '');
  const mark = isRightToLeft ? RIGHT_TO_LEFT_MARK : LEFT_TO_RIGHT_MARK;
  // A drawing or a table keeps its shape only if its lines start together.
  const isIndented = /^(\t| {2})/m.test(text);
  // To Pango, the left is the side on which a line starts.
  const align =
    isIndented || side === 0 || (isRightToLeft && side === 1) ? 'left' : side === 1 ? 'right' : 'centre';
  const markup = text
    .split('\n')
    .map((line) => lineMarkup(line, mark))
    .join('\n');
  return drawMarkup(markup, { font, weight, size: em, width: wrap, align, colour });
}
