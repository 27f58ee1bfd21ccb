/** A terminal's cell, in the SVG's units. Its halves, thirds and eighths are whole numbers. */
export const CELL = { width: 24, height: 48 };
export const LINE_WIDTH = 4;
export const DOT_WIDTH = 10;

/** One part of a character. */
export interface Shape {
  readonly pen: 'fill' | 'line' | 'dot';
  /** SVG path data, relative to the cell's top left corner. */
  readonly path: string;
}

export const box = (left: number, top: number, width: number, height: number): Shape => ({
  pen: 'fill',
  path: `m${left} ${top}h${width}v${height}h${-width}z`,
});
