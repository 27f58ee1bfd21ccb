// A small screen that shows where the captions go, at their sizes and in their colours.
import { basename } from 'node:path';
import { arrange, defaultSize, emOf, sideOf } from '../../../captions/layout.ts';
import { fillTemplate, PLACEHOLDERS } from '../../../config/caption-template.ts';
import type { Caption } from '../../../config/schema.ts';
import { fromLocal, strftime } from '../../../native/local-time.ts';
import { hexOf, parseColour } from '../../../palette/colour.ts';
import type { DisplayList } from '../../../ui/display-list.ts';
import type { Rect } from '../../../ui/geometry.ts';
import { textWidth } from '../../../ui/text-layout.ts';
import { COLOUR } from '../../../ui/theme.ts';

const SAMPLE_DATE = Date.UTC(2026, 5, 5, 10, 8);
/** In ems. */
const LINE_HEIGHT = 1.2;
/** Of the screen's width. */
const LONGEST_LINE = 0.9;
const ALIGNMENTS = ['left', 'centre', 'right'] as const;

/** No file is read and no command is run for it. */
function sampleOf({ text, file, command = '' }: Caption): string[] {
  if (text === undefined) return [file === undefined ? command : basename(file)];
  return fillTemplate(text, (name, format) =>
    format === undefined ? PLACEHOLDERS[name].sample : strftime(format, fromLocal(SAMPLE_DATE)),
  ).split('\n');
}

export function drawCaptionSketch(ui: DisplayList, screen: Rect, captions: readonly Caption[]): void {
  const room = LONGEST_LINE * screen.width;
  const boxes = captions.map((caption) => {
    const lines = sampleOf(caption);
    const font = { face: 'regular', size: emOf(caption.size ?? defaultSize(caption.text), screen) } as const;
    const width = Math.min(room, Math.max(...lines.map((line) => textWidth(line, font))));
    return { ...caption, lines, font, width, height: LINE_HEIGHT * font.size * lines.length };
  });
  ui.box(screen, COLOUR.sunken, 6);
  ui.outline(screen, COLOUR.track, 6);
  ui.clipped(screen, () => {
    for (const { position, color, lines, font, x, y, width } of arrange(boxes, screen)) {
      const side = sideOf(position).x;
      // The window's accent stands for any colour of the palette.
      const rgb = parseColour(color);
      const colour = rgb ? hexOf(rgb) : COLOUR.accent;
      lines.forEach((line, row) => {
        const place = {
          x: screen.x + x + side * width,
          y: screen.y + y + LINE_HEIGHT * font.size * (row + 0.5),
        };
        ui.text(line, place, font, colour, { align: ALIGNMENTS[2 * side], room });
      });
    }
  });
}
