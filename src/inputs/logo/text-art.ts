import { escapeMarkup, plainText } from '../../base/system-text.ts';

/** A terminal's cell, in the SVG's units. */
const CELL = { width: 8, height: 16 };
const [MAX_ROWS, MAX_COLUMNS] = [200, 400];
const FULL_WIDTH =
  /[\u{1100}-\u{115f}\u{2e80}-\u{d7af}\u{f900}-\u{faff}\u{ff00}-\u{ff60}\u{1f300}-\u{1faff}]/u;

/** Shares of a cell: left, top, width and height. */
type Box = readonly [number, number, number, number];

/** For U+2596 to U+259F, one bit for each quarter: top left, top right, bottom left, bottom right. */
const QUARTERS = [4, 8, 1, 13, 9, 7, 11, 2, 6, 14];
/** For each bit of a Braille pattern, its column and row. */
const DOTS = [
  [0, 0],
  [0, 1],
  [0, 2],
  [1, 0],
  [1, 1],
  [1, 2],
  [0, 3],
  [1, 3],
] as const;

/** Nothing for a character that is not made of boxes. Fonts leave gaps between those that are. */
function boxesOf(code: number): Box[] | undefined {
  if (code === 0x2580) return [[0, 0, 1, 0.5]];
  if (code >= 0x2581 && code <= 0x2588) return [[0, (0x2588 - code) / 8, 1, (code - 0x2580) / 8]];
  if (code >= 0x2589 && code <= 0x258f) return [[0, 0, (0x2590 - code) / 8, 1]];
  if (code === 0x2590) return [[0.5, 0, 0.5, 1]];
  if (code >= 0x2591 && code <= 0x2593) return [[0, 0, 1, 1]];
  if (code === 0x2594) return [[0, 0, 1, 1 / 8]];
  if (code === 0x2595) return [[7 / 8, 0, 1 / 8, 1]];
  const quarters = QUARTERS[code - 0x2596];
  if (quarters)
    return [0, 1, 2, 3].flatMap((bit): Box[] =>
      quarters & (1 << bit) ? [[(bit % 2) / 2, (bit >> 1) / 2, 0.5, 0.5]] : [],
    );
  if (code >> 8 !== 0x28) return undefined;
  return DOTS.flatMap(([column, row], bit): Box[] =>
    code & (1 << bit) ? [[column / 2 + 1 / 16, row / 4 + 1 / 32, 3 / 8, 3 / 16]] : [],
  );
}

/** Text as a terminal would lay it out, white on clear. */
export function textArtSvg(text: string): string {
  /** By opacity. Boxes in one path leave no seam where they meet. */
  const paths = new Map<number, string>();
  const letters: string[] = [];
  const lines = plainText(text).split('\n').slice(0, MAX_ROWS);
  let columns = 1;
  lines.forEach((line, row) => {
    let column = 0;
    for (const { segment } of new Intl.Segmenter().segment(line.slice(0, 4 * MAX_COLUMNS))) {
      if (column >= MAX_COLUMNS) break;
      const code = segment.codePointAt(0) ?? 0;
      const [x, y] = [column * CELL.width, row * CELL.height];
      const opacity = code >= 0x2591 && code <= 0x2593 ? (code - 0x2590) / 4 : 1;
      const boxes = boxesOf(code);
      for (const [left, top, width, height] of boxes ?? []) {
        const [across, down] = [width * CELL.width, height * CELL.height];
        paths.set(
          opacity,
          `${paths.get(opacity) ?? ''}M${x + left * CELL.width} ${y + top * CELL.height}h${across}v${down}h${-across}z`,
        );
      }
      if (!boxes && segment.trim() !== '')
        letters.push(`<text x="${x}" y="${y + 0.78 * CELL.height}">${escapeMarkup(segment)}</text>`);
      column += segment === '\t' ? 8 - (column % 8) : FULL_WIDTH.test(segment) ? 2 : 1;
    }
    columns = Math.max(columns, column);
  });
  const size = `width="${columns * CELL.width}" height="${lines.length * CELL.height}"`;
  const font = 'font-family="monospace" font-weight="bold" font-size="13.6"';
  const shapes = [...paths].map(([opacity, path]) => `<path opacity="${opacity}" d="${path}"/>`);
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} fill="#fff" ${font}>${shapes.join('')}${letters.join('')}</svg>`;
}
