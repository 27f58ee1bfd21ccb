import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as OpenType from 'opentype.js';
import { printable } from '../base/log.ts';
import { installRoot } from '../base/paths.ts';

export interface Font {
  readonly face: keyof typeof FACES;
  /** Pixels to the em. */
  readonly size: number;
}

const FACES = {
  regular: { family: 'inter', weight: 400 },
  medium: { family: 'inter', weight: 500 },
  bold: { family: 'inter', weight: 600 },
  mono: { family: 'jetbrains-mono', weight: 400 },
} as const;

/** Each face comes in several files, which are opened as characters call for them. */
const SUBSETS: readonly (readonly [name: string, holds: RegExp])[] = [
  ['latin', /./u],
  ['latin-ext', /\p{Script=Latin}/u],
  ['vietnamese', /\p{Script=Latin}/u],
  ['cyrillic', /\p{Script=Cyrillic}/u],
  ['greek', /\p{Script=Greek}/u],
];
const FULL_WIDTH = /[\u{1100}-\u{11ff}\u{2e80}-\u{d7af}\u{f900}-\u{ff60}\u{1f300}-\u{3ffff}]/u;

/** In ems. A character that no face has is given no outline, and a guess at its advance. */
interface Glyph {
  readonly character: string;
  readonly advance: number;
  readonly outline?: string;
}

/** Outlines are in thousandths of an em. */
const UNITS = 1000;
// Not bundled: the screensaver would pay to parse it at every start.
const load = createRequire(join(installRoot, 'package.json'));
const files = new Map<string, OpenType.Font>();
const glyphs = new Map<string, Glyph>();

function openFile(face: Font['face'], subset: string): OpenType.Font {
  const { family, weight } = FACES[face];
  const name = `@fontsource/${family}/files/${family}-${subset}-${weight}-normal.woff`;
  const font =
    files.get(name) ??
    (load('opentype.js') as typeof OpenType).parse(new Uint8Array(readFileSync(load.resolve(name))).buffer);
  files.set(name, font);
  return font;
}

function findGlyph(character: string, face: Font['face']): Glyph {
  for (const [subset, holds] of SUBSETS) {
    const font = holds.test(character) ? openFile(face, subset) : undefined;
    if (!font?.charToGlyphIndex(character)) continue;
    const glyph = font.charToGlyph(character);
    const outline = glyph.getPath(0, 0, UNITS).commands.map(pathStep).join('');
    return { character, outline, advance: (glyph.advanceWidth ?? 0) / font.unitsPerEm };
  }
  return { character, advance: FULL_WIDTH.test(character) ? 1.05 : /\p{M}/u.test(character) ? 0 : 0.65 };
}

function pathStep(step: OpenType.PathCommand): string {
  const numbers = [
    ...('x1' in step ? [step.x1, step.y1] : []),
    ...('x2' in step ? [step.x2, step.y2] : []),
    ...('x' in step ? [step.x, step.y] : []),
  ];
  return step.type + numbers.map(Math.round).join(' ');
}

function glyphsOf(text: string, { face }: Font): Glyph[] {
  return Array.from(printable(text.normalize()).replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD'), (character) => {
    const glyph = glyphs.get(face + character) ?? findGlyph(character, face);
    glyphs.set(face + character, glyph);
    return glyph;
  });
}

export function textWidth(text: string, font: Font): number {
  return font.size * glyphsOf(text, font).reduce((sum, { advance }) => sum + advance, 0);
}

/** False if a part of it is left to the system's fonts. */
export function hasOutlines(text: string, font: Font): boolean {
  return glyphsOf(text, font).every(({ outline }) => outline !== undefined);
}

/** How many of its characters fit in `width`. */
function fitting(characters: readonly string[], font: Font, width: number): number {
  let used = 0;
  const first = characters.findIndex((character) => (used += textWidth(character, font)) > width + 0.01);
  return first < 0 ? characters.length : first;
}

/** The text, with an ellipsis in place of as much of its end or its start as it takes to fit `width`. */
export function shortened(
  text: string,
  font: Font,
  width: number,
  truncate: 'end' | 'start' = 'end',
): string {
  const characters = Array.from(text);
  if (truncate === 'start') characters.reverse();
  if (fitting(characters, font, width) === characters.length) return text;
  const kept = characters.slice(0, fitting(characters, font, width - textWidth('…', font)));
  return truncate === 'start' ? `…${kept.reverse().join('')}` : `${kept.join('').trimEnd()}…`;
}

/** At most `limit` lines of at most `width`, broken at spaces where it can be. */
export function wrapped(text: string, font: Font, width: number, limit: number): string[] {
  const characters = Array.from(text);
  const count = Math.max(1, fitting(characters, font, width));
  if (count >= characters.length || limit <= 1) return [shortened(text, font, width)];
  const space = characters.lastIndexOf(' ', count);
  const end = space > 0 ? space : count;
  const rest = characters.slice(end).join('').trimStart();
  return [characters.slice(0, end).join(''), ...wrapped(rest, font, width, limit - 1)];
}

/**
 * SVG elements that spell `text` from the origin, along its baseline, in the inherited fill. The faces are
 * saver's own, so only the scripts that they lack depend on the system's fonts.
 */
export function textToSvg(text: string, font: Font): string {
  const elements: string[] = [];
  let x = 0;
  let foreign = { x, text: '' };
  const endForeign = (): void => {
    if (foreign.text) elements.push(`<text x="${foreign.x}">${foreign.text}</text>`);
    foreign = { x, text: '' };
  };
  for (const { character, advance, outline } of glyphsOf(text, font)) {
    if (outline) elements.push(`<path transform="translate(${x})" d="${outline}"/>`);
    x += Math.round(advance * UNITS);
    // A run stays whole, spaces and all, so that its letters join and keep their direction.
    const isForeign = outline === undefined || (foreign.text !== '' && character === ' ');
    if (isForeign) foreign.text += `&#${character.codePointAt(0) ?? 0};`;
    else endForeign();
  }
  endForeign();
  const style = `font-family="sans-serif" font-size="${UNITS}"`;
  return `<g transform="scale(${font.size / UNITS})" ${style}>${elements.join('')}</g>`;
}
