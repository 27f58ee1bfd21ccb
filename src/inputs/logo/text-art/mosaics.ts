// The characters that cut a cell into parts: blocks, quadrants, sextants, octants, wedges and Braille.
import { box, CELL, type Shape } from './shape.ts';

/** Each character, then the left, top, width and height of each of its boxes, in eighths of a cell. */
const BLOCKS = `
▀0084 ▁0781 ▂0682 ▃0583 ▄0484 ▅0385 ▆0286 ▇0187 █0088 ▉0078 ▊0068 ▋0058 ▌0048 ▍0038 ▎0028 ▏0018 ▐4048 ▔0081 ▕7018
▖0444 ▗4444 ▘0044 ▙0048,4444 ▚0044,4444 ▛0048,4044 ▜0044,4048 ▝4044 ▞4044,0444 ▟0444,4048 ■1264
🭰1018 🭱2018 🭲3018 🭳4018 🭴5018 🭵6018 🭶0181 🭷0281 🭸0381 🭹0481 🭺0581 🭻0681 🭼0018,0781 🭽0018,0081 🭾7018,0081 🭿7018,0781
🮀0081,0781 🮁0081,0281,0481,0781 🮂0082 🮃0083 🮄0085 🮅0086 🮆0087 🮇6028 🮈5038 🮉3058 🮊2068 🮋1078
\u{1cea8}0042 \u{1ceab}4042 \u{1cea3}0642 \u{1cea0}4642 \u{1fbe6}0244 \u{1fbe7}4244`;

/** Each character, then its polygon's corners: x in halves of a cell, and y in sixths. */
const WEDGES = `
🬼04,16,06 🬽04,26,06 🬾02,16,06 🬿02,26,06 🭀00,16,06 🭁02,10,20,26,06 🭂02,20,26,06 🭃04,10,20,26,06 🭄04,20,26,06
🭅06,10,20,26 🭆04,22,26,06 🭇16,24,26 🭈06,24,26 🭉16,22,26 🭊06,22,26 🭋16,20,26 🭌10,22,26,06,00 🭍00,22,26,06
🭎10,24,26,06,00 🭏00,24,26,06 🭐10,26,06,00 🭑02,24,26,06 🭒04,16,26,20,00 🭓04,26,20,00 🭔02,16,26,20,00 🭕02,26,20,00
🭖00,16,26,20 🭗02,10,00 🭘02,20,00 🭙04,10,00 🭚04,20,00 🭛06,10,00 🭜04,22,20,00 🭝16,24,20,00,06 🭞06,24,20,00
🭟16,22,20,00,06 🭠06,22,20,00 🭡16,20,00,06 🭢10,22,20 🭣00,22,20 🭤10,24,20 🭥00,24,20 🭦10,26,20 🭧02,24,20,00
🭨00,20,26,06,13 🭩00,13,20,26,06 🭪00,20,13,26,06 🭫00,20,26,13,06 🭬00,13,06 🭭00,20,13 🭮20,26,13 🭯06,13,26
◢06,20,26 ◣00,26,06 ◤06,20,00 ◥00,26,20`;

// A pattern has a bit for each part, in reading order. Unicode lists patterns in order, less those that it already had.
const patterns = (count: number, taken: readonly number[]): number[] =>
  Array.from({ length: count }, (_, bits) => bits).filter((bits) => !taken.includes(bits));
const SEXTANTS = patterns(64, [0, 21, 42, 63]);
const OCTANTS = patterns(
  256,
  [
    0, 1, 2, 3, 5, 10, 15, 20, 40, 63, 64, 80, 85, 90, 95, 128, 160, 165, 170, 175, 192, 240, 245, 250, 252,
    255,
  ],
);
/** For each dot in reading order, its bit. */
const BRAILLE_BITS = [0, 3, 1, 4, 2, 5, 6, 7];

/** Nothing for any other character. */
export function mosaicShapes(character: string): Shape[] | undefined {
  const code = character.codePointAt(0) ?? 0;
  if (code >> 8 === 0x28) return brailleDots(code);
  const [sextant, octant] = [SEXTANTS[code - 0x1fb00], OCTANTS[code - 0x1cd00]];
  if (sextant) return partsOf(sextant, 3);
  if (octant) return partsOf(octant, 4);
  const corners = entryIn(WEDGES, character);
  if (corners) return [polygon(corners)];
  const [across, down] = [CELL.width / 8, CELL.height / 8];
  return entryIn(BLOCKS, character)?.map(([left = 0, top = 0, width = 0, height = 0]) =>
    box(left * across, top * down, width * across, height * down),
  );
}

/** The groups of digits that follow a character in a table. */
function entryIn(table: string, character: string): number[][] | undefined {
  return table
    .split(/\s/)
    .find((entry) => entry.startsWith(character))
    ?.slice(character.length)
    .split(',')
    .map((digits) => Array.from(digits, Number));
}

function partsOf(bits: number, rows: number): Shape[] {
  const [width, height] = [CELL.width / 2, CELL.height / rows];
  return Array.from({ length: 2 * rows }, (_, part) => part)
    .filter((part) => bits & (1 << part))
    .map((part) => box((part % 2) * width, (part >> 1) * height, width, height));
}

function brailleDots(code: number): Shape[] {
  const step = CELL.width / 2;
  return BRAILLE_BITS.flatMap((bit, dot): Shape[] =>
    code & (1 << bit)
      ? [{ pen: 'dot', path: `m${((dot % 2) + 0.5) * step} ${((dot >> 1) + 0.5) * step}h0` }]
      : [],
  );
}

function polygon(corners: readonly number[][]): Shape {
  const steps = corners.map(([x = 0, y = 0], index) => {
    const [fromX = 0, fromY = 0] = corners[index - 1] ?? [];
    return `${((x - fromX) * CELL.width) / 2} ${((y - fromY) * CELL.height) / 6}`;
  });
  return { pen: 'fill', path: `m${steps.join(' ')}z` };
}
