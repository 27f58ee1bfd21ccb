// The debugger's controls for the clock, and for what is viewed.
import { bottom, centre, inset, rect, right, type Rect } from '../../ui/geometry.ts';
import type { DisplayList } from '../../ui/display-list.ts';
import { textWidth } from '../../ui/text-layout.ts';
import { COLOUR, FONT } from '../../ui/theme.ts';
import { chip, switchControl } from '../../ui/toggles.ts';
import { typedSlider } from '../../ui/typed-slider.ts';
import { numberBox } from '../../ui/value-boxes.ts';
import { button } from '../../ui/widgets.ts';
import { INSTANT, type DebugModel } from '../debugger/model.ts';
import { DOCK_ROW } from '../layout.ts';
import { focusOf, set, setDebugView, stepSeed } from '../state-changes.ts';
import { CHANNEL_VIEWS, SEEDS, TIME_SLIDER, type Action, type State } from '../state.ts';
import { clockText } from './panel.ts';

const LABEL_WIDTH = 62;
const ARROW = 24;
/** Stops either way. Half floats end at 2 to the 16. */
const EXPOSURE = 16;
/** Seconds. */
const LATEST_TIME = 86_400;
const CUBE_FACES = ['+X', '−X', '+Y', '−Y', '+Z', '−Z'];

export interface ControlRow {
  readonly height: number;
  readonly draw: (area: Rect) => void;
}

const row = (draw: ControlRow['draw'], height = DOCK_ROW): ControlRow => ({ height, draw });

/** Gives the room to its right. */
function label(ui: DisplayList, text: string, area: Rect): Rect {
  ui.text(text, { x: area.x, y: centre(area).y }, FONT.label, COLOUR.soft);
  return rect(area.x + LABEL_WIDTH, area.y + 2, area.width - LABEL_WIDTH, area.height - 4);
}

/** A label, and a button at each side of a value. Gives the room for that. */
function stepper(
  ui: DisplayList<Action>,
  state: State,
  name: string,
  area: Rect,
  step: (by: number) => Action,
): Rect {
  const room = label(ui, name, area);
  for (const [by, x, icon] of [
    [-1, room.x, 'chevronLeft'],
    [1, right(room) - ARROW, 'chevronRight'],
  ] as const) {
    const id = `${name.toLowerCase()}:${by < 0 ? 'previous' : 'next'}`;
    button(ui, state, { id, area: { ...room, x, width: ARROW }, icon, isRaised: true, press: step(by) });
  }
  return inset(room, ARROW + 4, 0);
}

function centredText(ui: DisplayList, text: string, area: Rect): void {
  ui.text(text, centre(area), FONT.label, COLOUR.text, { align: 'centre', room: area.width });
}

function centredDigits(ui: DisplayList, text: string, area: Rect): void {
  const { x, y } = centre(area);
  ui.digits(text, { x: Math.round(x - textWidth(text, FONT.mono) / 2), y }, COLOUR.text);
}

export function clockRows(
  ui: DisplayList<Action>,
  state: State,
  model: DebugModel,
  time: number,
): ControlRow[] {
  const { name, start, end } = model.period;
  return [
    row((area) =>
      typedSlider<Action>(ui, state, {
        ...{ id: TIME_SLIDER, area, label: 'Time', labelWidth: LABEL_WIDTH, colour: COLOUR.accent },
        ...{ value: time, valueText: clockText(time), least: start, most: end - INSTANT, step: 1 },
        typed: { least: 0, most: LATEST_TIME },
        write: (to) => ({ clock: 'time', to }),
        // A number that keeps changing cannot be edited.
        focus: (id) => set({ focus: id, isPaused: true }),
      }),
    ),
    row((area) => {
      const room = stepper(ui, state, 'Frame', area, (by) => ({ clock: 'frame', by }));
      centredDigits(ui, String(model.frame), room);
    }),
    row((area) => {
      const room = stepper(ui, state, name === undefined ? 'Minute' : 'Shot', area, (by) => ({
        clock: 'shot',
        by,
      }));
      if (name === undefined) centredDigits(ui, String(start / 60), room);
      else centredText(ui, name, room);
    }),
    row((area) => {
      const id = 'seed';
      const room = stepper(ui, state, 'Seed', area, stepSeed);
      if (state.focus === id) {
        const limits = { least: 0, most: SEEDS - 1 };
        const actions = {
          write: (seed: number) => set({ seed }),
          press: focusOf(id),
          submit: set({ focus: undefined }),
        };
        return numberBox<Action>(ui, state, { id, area: room, value: state.seed, ...limits, ...actions });
      }
      if (state.hover === id) ui.box(room, COLOUR.line, 5);
      centredDigits(ui, String(state.seed), room);
      ui.control({ id, area: room, press: focusOf(id), isTabStop: true });
    }),
  ];
}

export function viewRows(ui: DisplayList<Action>, state: State, { viewed }: DebugModel): ControlRow[] {
  const { channels, exposure, layer, marksFaults } = state.debugView;
  const { name, layers = 1, shape } = viewed ?? {};
  const shownLayer = Math.min(layer, layers - 1);
  const look = { labelWidth: LABEL_WIDTH, colour: COLOUR.accent, focus: focusOf };
  const layerRow = row((area) =>
    typedSlider<Action>(ui, state, {
      ...{ ...look, id: 'layer', area, value: shownLayer, least: 0, most: layers - 1, step: 1, decimals: 0 },
      ...(shape === 'cube' ? { label: 'Face', valueText: CUBE_FACES[shownLayer] ?? '' } : { label: 'Layer' }),
      write: (to) => setDebugView({ layer: to }),
    }),
  );
  return [
    row((area) =>
      centredText(
        ui,
        name ?? 'Picture',
        stepper(ui, state, 'View', area, (by) => ({ viewBuffer: by })),
      ),
    ),
    row((area) => {
      if (!viewed) return;
      const sides = [viewed.width, viewed.height, ...(shape === '3d' ? [layers] : [])].join(' × ');
      const place = { x: centre(area).x + LABEL_WIDTH / 2, y: bottom(area) - 10 };
      ui.text(`${sides}, ${viewed.format}`, place, FONT.small, COLOUR.faint, { align: 'centre' });
    }, 18),
    row((area) => {
      const room = label(ui, 'Channels', area);
      const single = 30;
      CHANNEL_VIEWS.forEach((each, index) => {
        const end = right(room) - (CHANNEL_VIEWS.length - 1 - index) * (single + 4);
        const x = index === 0 ? room.x : end - single;
        chip(ui, state, each, {
          id: `channels:${each}`,
          area: { ...room, x, width: end - x },
          isOn: each === channels,
          press: setDebugView({ channels: each }),
        });
      });
    }),
    row((area) =>
      typedSlider<Action>(ui, state, {
        ...{ ...look, id: 'exposure', area, label: 'Exposure', value: exposure, detent: 0 },
        ...{ least: -EXPOSURE, most: EXPOSURE, step: 0.5, decimals: 1 },
        valueText: `${exposure > 0 ? '+' : ''}${exposure.toFixed(1)}`,
        write: (to) => setDebugView({ exposure: to }),
      }),
    ),
    ...(layers > 1 ? [layerRow] : []),
    row((area) => {
      label(ui, 'Mark NaN and infinity', area);
      const press = setDebugView({ marksFaults: !marksFaults });
      switchControl(ui, state, { id: 'marks', area, isOn: marksFaults, press });
    }),
  ];
}
