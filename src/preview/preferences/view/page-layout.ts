// Where a page's sections and rows go, from the top of its contents.
import { rect, type Rect } from '../../../ui/geometry.ts';
import { textWidth, wrapped } from '../../../ui/text-layout.ts';
import { FONT, ICON_SIZE } from '../../../ui/theme.ts';
import type { FormButton, Row, Section } from '../form.ts';

export const ROW_PADDING = 16;
export const CONTROL_HEIGHT = 30;
export const LINE = { label: 18, note: 15 };
export const TILE_SIZE = { least: 150, gap: 10, caption: 26 };

const CONTROL_WIDTH = 264;
/** A narrower row has its control below its label. */
const NARROWEST_BESIDE = 470;
const SKETCH_WIDTH = 384;
const SMALLEST_ROW = 48;
const CHIP = { height: 26, gap: 6, padding: 20 };
const HEADING = { titled: 38, untitled: 30 };
const SECTION_GAP = 16;

export interface PlacedRow {
  readonly row: Row;
  readonly area: Rect;
  /** The top left of its label. */
  readonly text: { readonly x: number; readonly y: number };
  readonly labels: readonly string[];
  readonly notes: readonly string[];
  /** One for each chip, button or tile, and else one for the row's control. */
  readonly controls: readonly Rect[];
}

export interface PlacedSection {
  readonly section: Section;
  readonly heading: Rect;
  readonly card: Rect;
  readonly rows: readonly PlacedRow[];
}

export const buttonWidth = ({ label, icon }: FormButton): number =>
  Math.ceil(textWidth(label, FONT.name)) + 26 + (icon ? ICON_SIZE + 3 : 0);

/** From left to right and then down, from (0, 0). */
function flow(widths: readonly number[], height: number, gap: number, room: number): Rect[] {
  let [x, y] = [0, 0];
  return widths.map((width) => {
    if (x > 0 && x + width > room) [x, y] = [0, y + height + gap];
    x += width + gap;
    return rect(x - width - gap, y, width, height);
  });
}

/** From (0, 0). */
function controlAreas(row: Row, room: number): Rect[] {
  switch (row.kind) {
    case 'switch':
      return [rect(0, 0, 32, 18)];
    case 'chips': {
      const widths = row.options.map(({ label }) => Math.ceil(textWidth(label, FONT.label)) + CHIP.padding);
      return flow(widths, CHIP.height, CHIP.gap, room);
    }
    case 'buttons':
      return flow(row.buttons.map(buttonWidth), CONTROL_HEIGHT, CHIP.gap, room);
    case 'status':
      return row.button ? [rect(0, 0, buttonWidth(row.button), CONTROL_HEIGHT)] : [];
    case 'sketch': {
      const width = Math.min(room, SKETCH_WIDTH);
      return [rect(0, 0, width, Math.round((width * 9) / 16))];
    }
    case 'tiles': {
      const columns = Math.max(1, Math.round((room + TILE_SIZE.gap) / (TILE_SIZE.least + TILE_SIZE.gap)));
      const width = Math.floor((room + TILE_SIZE.gap) / columns) - TILE_SIZE.gap;
      const widths = row.shaders.map(() => width);
      return flow(widths, Math.round((width * 9) / 16) + TILE_SIZE.caption, TILE_SIZE.gap, room);
    }
    default:
      return [rect(0, 0, room < NARROWEST_BESIDE ? room : CONTROL_WIDTH, CONTROL_HEIGHT)];
  }
}

function placeRow(row: Row, x: number, y: number, width: number): PlacedRow {
  const indent = row.kind === 'status' ? ICON_SIZE + 12 : 0;
  const room = width - 2 * ROW_PADDING - indent;
  const areas = controlAreas(row, room);
  const size = areas.reduce(
    (most, area) => ({ width: Math.max(most.width, area.x + area.width), height: area.y + area.height }),
    { width: 0, height: 0 },
  );
  const isWordy = row.note !== undefined && row.kind !== 'chips';
  const leastText = isWordy ? 190 : Math.ceil(textWidth(row.label, FONT.name));
  const isBeside = row.kind === 'switch' || size.width + ROW_PADDING + leastText <= room;
  const textRoom = isBeside && size.width > 0 ? room - size.width - ROW_PADDING : room;
  const labels = row.label ? wrapped(row.label, FONT.name, textRoom, 2) : [];
  const notes = row.note ? wrapped(row.note, FONT.small, textRoom, 6) : [];
  const textHeight = labels.length * LINE.label + notes.length * LINE.note;
  const gap = textHeight > 0 ? 8 : 4;
  const height = isBeside
    ? Math.max(SMALLEST_ROW, textHeight + 22, size.height + (row.kind === 'sketch' ? 2 * ROW_PADDING : 18))
    : textHeight + gap + size.height + 24;
  const left = x + ROW_PADDING + indent;
  const origin = isBeside
    ? { x: left + room - size.width, y: y + Math.round((height - size.height) / 2) }
    : { x: left, y: y + 11 + textHeight + gap };
  return {
    row,
    area: rect(x, y, width, height),
    text: { x: left, y: y + (isBeside ? Math.round((height - textHeight) / 2) : 11) },
    labels,
    notes,
    controls: areas.map((area) => ({ ...area, x: origin.x + area.x, y: origin.y + area.y })),
  };
}

/** In a column that starts at `top`. */
export function placeSections(
  sections: readonly Section[],
  x: number,
  top: number,
  width: number,
): PlacedSection[] {
  let y = top;
  return sections.map((section) => {
    const { title, subtitle } = section;
    // A section with only a subtitle goes on from the one before.
    if (!title && subtitle) y -= SECTION_GAP - 4;
    const heading = rect(x, y, width, title ? HEADING.titled : subtitle ? HEADING.untitled : 0);
    const cardTop = (y += heading.height);
    const rows = section.rows.map((row) => {
      const placed = placeRow(row, x, y, width);
      y += placed.area.height;
      return placed;
    });
    const card = rect(x, cardTop, width, y - cardTop);
    y += SECTION_GAP;
    return { section, heading, card, rows };
  });
}
