// The debugger's list: where NaN and infinity came from, and then each pass with its share of the frame.
import type { DisplayList } from '../../ui/display-list.ts';
import { bottom, inset, rect, right, type Rect } from '../../ui/geometry.ts';
import { wrapped } from '../../ui/text-layout.ts';
import { COLOUR, FONT } from '../../ui/theme.ts';
import { focusRing, RADIUS } from '../../ui/widgets.ts';
import { FAULT_COLOURS, type DebugModel, type Finding, type PassReport } from '../debugger/model.ts';
import { MARGIN, PANEL_WIDTH } from '../layout.ts';
import { setDebugView } from '../state-changes.ts';
import type { Action, State } from '../state.ts';
import type { ControlRow } from './debugger-controls.ts';

const PASS_HEIGHT = 44;
const LINE = 16;
/** How far a row's background reaches into the panel's margin. */
const OVERHANG = 6;
const NUMBER_WIDTH = 64;

export function passRows(ui: DisplayList<Action>, state: State, model: DebugModel): ControlRow[] {
  const total = model.passes.reduce((sum, { milliseconds = 0 }) => sum + milliseconds, 0);
  return [
    ...model.findings.map((finding) => findingRow(ui, state, finding)),
    ...model.passes.map((pass, index) => ({
      height: PASS_HEIGHT,
      draw(area: Rect) {
        const id = `pass:${index}`;
        const back = inset(area, -OVERHANG, 1);
        const { name } = model.viewed ?? {};
        const isViewed = name === undefined ? pass.targets.length === 0 : pass.targets.includes(name);
        if (isViewed || state.hover === id) ui.box(back, isViewed ? COLOUR.selection : COLOUR.hover, RADIUS);
        drawPass(ui, pass, total, area);
        focusRing(ui, state, id, inset(back, 2));
        // A further press goes on to the pass's next target.
        const buffer = pass.targets[(pass.targets.indexOf(name ?? '') + 1) % pass.targets.length];
        ui.control({ id, area: back, press: setDebugView({ buffer }), isTabStop: true });
      },
    })),
  ];
}

function drawPass(ui: DisplayList, pass: PassReport, total: number, area: Rect): void {
  const { name, targets, isOnce, milliseconds, faults } = pass;
  const [first, second, end] = [area.y + 12, area.y + 27, right(area)];
  ui.text(name, { x: area.x, y: first }, FONT.label, COLOUR.text, { room: area.width - 40 });
  const room = area.width - NUMBER_WIDTH - 40 * faults.length;
  const drawn = targets.join(', ') || 'the screen';
  let x = area.x + ui.text(drawn, { x: area.x, y: second }, FONT.small, COLOUR.faint, { room });
  for (const fault of faults)
    x += 6 + ui.text(fault, { x: x + 6, y: second }, FONT.small, FAULT_COLOURS[fault]);
  if (isOnce) ui.text('once', { x: end, y: first }, FONT.small, COLOUR.faint, { align: 'right' });
  if (milliseconds === undefined || total === 0) return;

  const share = milliseconds / total;
  const unit = ui.text('ms', { x: end, y: second }, FONT.small, COLOUR.faint, { align: 'right' });
  const time = milliseconds.toFixed(milliseconds < 9.995 ? 2 : milliseconds < 99.95 ? 1 : 0);
  ui.digits(time, { x: end - Math.ceil(unit) - 3, y: second }, COLOUR.faint, 'right');
  ui.digits(`${Math.round(100 * share)}%`, { x: end, y: first }, COLOUR.text, 'right');
  const track = rect(area.x, bottom(area) - 8, area.width, 2);
  ui.box(track, COLOUR.line, 1);
  ui.box({ ...track, width: Math.round(share * track.width) }, COLOUR.accentLight, 1);
}

/** A press shows the buffer, or starts again if that is the way to find the pass. */
function findingRow(ui: DisplayList<Action>, state: State, { fault, buffer, origin }: Finding): ControlRow {
  const place = buffer === undefined ? 'on the screen' : `in ${buffer}`;
  const [title, text] = origin
    ? [
        `${fault} from ${origin.pass}`,
        `First seen in frame ${origin.frame}: ${origin.texels} texel${origin.texels === 1 ? '' : 's'} ${place}`,
      ]
    : [`${fault} was there already`, `It is ${place}. Click to restart the shader and find the pass.`];
  const colour = FAULT_COLOURS[fault];
  const room = PANEL_WIDTH - 2 * MARGIN - 24;
  const lines = [
    ...wrapped(title, FONT.label, room, 2).map((line) => ({ line, font: FONT.label, ink: colour })),
    ...wrapped(text, FONT.small, room, 3).map((line) => ({ line, font: FONT.small, ink: COLOUR.text })),
  ];
  return {
    height: 20 + LINE * lines.length,
    draw(area) {
      const id = `finding:${fault}`;
      const back = inset(area, -OVERHANG, 2);
      ui.box(back, `${colour}${state.hover === id ? '30' : '1f'}`, RADIUS);
      ui.icon('warning', { x: area.x + 8, y: area.y + 17 }, colour);
      lines.forEach(({ line, font, ink }, index) =>
        ui.text(line, { x: area.x + 24, y: area.y + 18 + LINE * index }, font, ink),
      );
      focusRing(ui, state, id, inset(back, 2));
      ui.control({ id, area: back, press: origin ? setDebugView({ buffer }) : 'restart', isTabStop: true });
    },
  };
}
