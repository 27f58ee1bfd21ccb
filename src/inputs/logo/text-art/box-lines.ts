// Unicode's Box Drawing block, U+2500 to U+257F.
import { box, CELL, LINE_WIDTH, type Shape } from './shape.ts';

const [NONE, LIGHT, DOUBLE] = [0, 1, 3];

/** Each character, then its arms to the left, up, to the right and down: 1 is light, 2 heavy and 3 double. */
const JUNCTIONS = `
─1010 ━2020 │0101 ┃0202 ┌0011 ┍0021 ┎0012 ┏0022 ┐1001 ┑2001 ┒1002 ┓2002 └0110 ┕0120 ┖0210 ┗0220
┘1100 ┙2100 ┚1200 ┛2200 ├0111 ┝0121 ┞0211 ┟0112 ┠0212 ┡0221 ┢0122 ┣0222 ┤1101 ┥2101 ┦1201 ┧1102
┨1202 ┩2201 ┪2102 ┫2202 ┬1011 ┭2011 ┮1021 ┯2021 ┰1012 ┱2012 ┲1022 ┳2022 ┴1110 ┵2110 ┶1120 ┷2120
┸1210 ┹2210 ┺1220 ┻2220 ┼1111 ┽2111 ┾1121 ┿2121 ╀1211 ╁1112 ╂1212 ╃2211 ╄1221 ╅2112 ╆1122 ╇2221
╈2122 ╉2212 ╊1222 ╋2222 ═3030 ║0303 ╒0031 ╓0013 ╔0033 ╕3001 ╖1003 ╗3003 ╘0130 ╙0310 ╚0330 ╛3100
╜1300 ╝3300 ╞0131 ╟0313 ╠0333 ╡3101 ╢1303 ╣3303 ╤3031 ╥1013 ╦3033 ╧3130 ╨1310 ╩3330 ╪3131 ╫1313
╬3333 ╴1000 ╵0100 ╶0010 ╷0001 ╸2000 ╹0200 ╺0020 ╻0002 ╼1020 ╽0102 ╾2010 ╿0201`;

/** With two, three and four dashes: light and heavy across, then light and heavy down. */
const DASHED = '╌╍╎╏┄┅┆┇┈┉┊┋';

const CURVES: Readonly<Record<string, readonly string[]>> = {
  '╭': ['m24 24q-12 0 -12 12v12'],
  '╮': ['m0 24q12 0 12 12v12'],
  '╯': ['m0 24q12 0 12 -12v-12'],
  '╰': ['m24 24q-12 0 -12 -12v-12'],
  '╱': ['m24 0l-24 48'],
  '╲': ['l24 48'],
  '╳': ['m24 0l-24 48', 'l24 48'],
};

/** Nothing for a character of another block. */
export function boxLineShapes(character: string): Shape[] | undefined {
  if (!/^[─-╿]$/.test(character)) return undefined;
  if (DASHED.includes(character)) return dashes(DASHED.indexOf(character));
  const armsAt = JUNCTIONS.indexOf(character) + 1;
  if (armsAt > 0) return junction(Array.from(JUNCTIONS.slice(armsAt, armsAt + 4), Number));
  return CURVES[character]?.map((path) => ({ pen: 'line', path }));
}

function dashes(index: number): Shape[] {
  const [count, isUpright, thickness] = [2 + (index >> 2), index & 2, LINE_WIDTH * (index & 1 ? 3 : 1)];
  const step = (isUpright ? CELL.height : CELL.width) / count;
  return Array.from({ length: count }, (_, dash) =>
    isUpright
      ? box((CELL.width - thickness) / 2, step * (dash + 0.2), thickness, 0.6 * step)
      : box(step * (dash + 0.2), (CELL.height - thickness) / 2, 0.6 * step, thickness),
  );
}

/**
 * The cell is cut into 5x5 parts, numbered from -2 to 2, of which the middle three each way are a line wide.
 * A heavy arm is three lines wide, and a double one is that with a gap down its middle.
 */
function junction(arms: readonly number[]): Shape[] {
  const armAt = (side: number): number => arms[side % 4] ?? NONE;
  const isFilled = (x: number, y: number): boolean => {
    let isCovered = false;
    for (const [side, along] of [-x, -y, x, y].entries()) {
      const [arm, opposite, before, after] = [armAt(side), armAt(side + 2), armAt(side + 3), armAt(side + 1)];
      const aside = Math.abs(side % 2 ? x : y);
      const crossing = Math.max(before, after);
      const gapCrossesMiddle = crossing === DOUBLE || (opposite === DOUBLE && !(before && after));
      if (arm === DOUBLE && aside === 0 && along >= (gapCrossesMiddle ? 0 : 1)) return false;
      isCovered ||= arm !== NONE && aside <= (arm === LIGHT ? 0 : 1) && along >= (crossing > LIGHT ? -1 : 0);
    }
    return isCovered;
  };
  return partsOf(CELL.height).flatMap(([top, height], y) =>
    partsOf(CELL.width).flatMap(([left, width], x) =>
      isFilled(x - 2, y - 2) ? [box(left, top, width, height)] : [],
    ),
  );
}

/** The start and the length of each of the five. */
function partsOf(length: number): [number, number][] {
  const outer = (length - 3 * LINE_WIDTH) / 2;
  const lines = [0, 1, 2].map((line): [number, number] => [outer + line * LINE_WIDTH, LINE_WIDTH]);
  return [[0, outer], ...lines, [length - outer, outer]];
}
