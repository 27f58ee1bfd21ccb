// Draws a terminal's cells. Blocks and lines are shapes, since fonts leave gaps between them, or lack them.
import { escapeMarkup } from '../../../base/system-text.ts';
import { boxLineShapes } from './box-lines.ts';
import type { Cell, Colour } from './cells.ts';
import { mosaicShapes } from './mosaics.ts';
import { box, CELL, DOT_WIDTH, LINE_WIDTH, type Shape } from './shape.ts';

/** The terminal's own background, which is left clear. */
const BLACK = 0;
/** The foreground's share of each. */
const SHADES: Readonly<Record<string, number>> = { '░': 0.25, '▒': 0.5, '▓': 0.75 };
const WHOLE_CELL = [box(0, 0, CELL.width, CELL.height)];
const FONT = 'font-family="monospace" font-weight="bold" font-size="41"';
const BASELINE = 0.78 * CELL.height;

const PENS: Readonly<Record<Shape['pen'], (colour: string) => string>> = {
  // Smoothed edges would leave a seam where two colours meet.
  fill: (colour) => `fill="${colour}" shape-rendering="crispEdges"`,
  line: (colour) => `fill="none" stroke="${colour}" stroke-width="${LINE_WIDTH}" stroke-linecap="round"`,
  dot: (colour) => `stroke="${colour}" stroke-width="${DOT_WIDTH}" stroke-linecap="round"`,
};

const hexOf = (colour: Colour): string => `#${colour.toString(16).padStart(6, '0')}`;

class Layer {
  /** Path data, by the attributes that it is drawn with. */
  private readonly paths = new Map<string, string>();
  private letters = '';

  addShapes({ column, row }: Cell, shapes: readonly Shape[], colour: Colour): void {
    for (const { pen, path } of shapes) {
      // A path for each row is much quicker to draw than one for all.
      const style = `class="row${row}" ${PENS[pen](hexOf(colour))}`;
      this.paths.set(
        style,
        `${this.paths.get(style) ?? ''}M${column * CELL.width} ${row * CELL.height}${path}`,
      );
    }
  }

  addLetter({ column, row, character, foreground }: Cell): void {
    const place = `x="${column * CELL.width}" y="${row * CELL.height + BASELINE}"`;
    // The stroke makes it bolder still, since thin letters catch little light.
    const paint = `fill="${hexOf(foreground)}" stroke="${hexOf(foreground)}" stroke-width="1.4"`;
    this.letters += `<text ${place} ${paint}>${escapeMarkup(character)}</text>`;
  }

  markup(): string {
    return Array.from(this.paths, ([style, path]) => `<path ${style} d="${path}"/>`).join('') + this.letters;
  }
}

export function cellsSvg(cells: readonly Cell[]): string {
  const [backgrounds, holes, foregrounds] = [new Layer(), new Layer(), new Layer()];
  const shapesOf = new Map<string, Shape[] | undefined>([['', []]]);
  for (const { character } of cells)
    if (!shapesOf.has(character))
      shapesOf.set(character, boxLineShapes(character) ?? mosaicShapes(character));
  let [columns, rows] = [0, 0];
  for (const cell of cells.map(withShadeMixed)) {
    if (cell.background !== BLACK) backgrounds.addShapes(cell, WHOLE_CELL, cell.background);
    const layer = cell.foreground === BLACK ? holes : foregrounds;
    const shapes = shapesOf.get(cell.character);
    if (shapes) layer.addShapes(cell, shapes, cell.foreground);
    else layer.addLetter(cell);
    [columns, rows] = [Math.max(columns, cell.column + 1), Math.max(rows, cell.row + 1)];
  }
  // A clear margin holds wide letters, and keeps solid art from being taken for a picture's background.
  const [width, height] = [(columns + 8) * CELL.width, (rows + 1) * CELL.height];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ${FONT}>
    <mask id="holes"><rect width="${width}" height="${height}" fill="#fff"/>${holes.markup()}</mask>
    <g mask="url(#holes)">${backgrounds.markup()}</g>${foregrounds.markup()}</svg>`;
}

/** A shade becomes a plain cell, in the colour that it has from afar. */
function withShadeMixed(cell: Cell): Cell {
  const share = SHADES[cell.character];
  if (share === undefined) return cell;
  const background = [16, 8, 0].reduce((mixed, shift) => {
    const [front, back] = [(cell.foreground >> shift) & 255, (cell.background >> shift) & 255];
    return 256 * mixed + Math.round(back + share * (front - back));
  }, 0);
  return { ...cell, character: '', background };
}
