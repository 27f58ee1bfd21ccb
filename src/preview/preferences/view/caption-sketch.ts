// A small screen that shows where the captions go, at their sizes and in their colours.
import { basename } from 'node:path';
import { emOf, placeOf, sideOf, stackOf } from '../../../captions/layout.ts';
import { fillTemplate } from '../../../config/caption-template.ts';
import { POSITIONS, type Caption } from '../../../config/schema.ts';
import { hexOf, parseColour } from '../../../palette/colour.ts';
import type { DisplayList } from '../../../ui/display-list.ts';
import { bottom, type Rect } from '../../../ui/geometry.ts';
import { COLOUR } from '../../../ui/theme.ts';

const SAMPLES = {
  time: '10:08',
  date: 'Friday 5 June',
  title: 'Clair de lune',
  artist: 'Debussy',
  battery: '80%',
};
/** In ems. */
const LINE_HEIGHT = 1.2;
const ALIGNMENTS = ['left', 'centre', 'right'] as const;

/** No file is read and no command is run for it. */
const sampleOf = ({ text, file, command = '' }: Caption): string[] =>
  text === undefined
    ? [file === undefined ? command : basename(file)]
    : fillTemplate(text, (name) => SAMPLES[name]).split('\n');

export function drawCaptionSketch(ui: DisplayList, screen: Rect, captions: readonly Caption[]): void {
  ui.box(screen, COLOUR.sunken, 6);
  ui.outline(screen, COLOUR.track, 6);
  ui.clipped(screen, () => {
    for (const position of POSITIONS) {
      const stack = captions
        .filter((caption) => caption.position === position)
        .map((caption) => ({ caption, lines: sampleOf(caption), size: emOf(caption, screen) }));
      const { total, tops } = stackOf(
        stack.map(({ lines, size }) => LINE_HEIGHT * size * lines.length),
        screen,
      );
      const { x, y } = placeOf(position, { width: 0, height: total }, screen, 0);
      const options = { align: ALIGNMENTS[2 * sideOf(position).x], room: 0.9 * screen.width };
      stack.forEach(({ caption, lines, size }, index) => {
        const top = bottom(screen) - y - total + (tops[index] ?? 0);
        const colour = hexOf(parseColour(caption.color) ?? [1, 1, 1]);
        lines.forEach((line, row) => {
          const place = { x: screen.x + x, y: top + LINE_HEIGHT * size * (row + 0.5) };
          ui.text(line, place, { face: 'regular', size }, colour, options);
        });
      });
    }
  });
}
