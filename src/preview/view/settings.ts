// The tab with a control for each of the shader's parameters.
import { MINUTES_A_DAY, parseTime, timeText } from '../../base/clock-time.ts';
import { byChannel, hexOf, parseColour } from '../../palette/colour.ts';
import { HOUR_WORDS } from '../../shader/hour.ts';
import { LONGEST_TEXT, type Parameter, type ParameterValue } from '../../shader/parameters.ts';
import type { DisplayList } from '../../ui/display-list.ts';
import { bottom, centre, inset, rect, right, type Rect } from '../../ui/geometry.ts';
import { offsetShowing, scrollerOf } from '../../ui/scroller.ts';
import { textWidth, wrapped } from '../../ui/text-layout.ts';
import { COLOUR, FONT } from '../../ui/theme.ts';
import { chip, switchControl } from '../../ui/toggles.ts';
import { typedSlider } from '../../ui/typed-slider.ts';
import { colourBox } from '../../ui/value-boxes.ts';
import { button, scrolling, slider, textBox } from '../../ui/widgets.ts';
import { MARGIN, type Layout } from '../layout.ts';
import { focusOf, scrollTo, setValues } from '../state-changes.ts';
import { labelOf, type Action, type State } from '../state.ts';
import type { Setting, ViewModel } from './model.ts';
import { CHANNELS } from './palette-editor.ts';

const TITLE = 34;
const NAME = 24;
const NOTE = 14;
const SLIDER = 22;
const BOX = 30;
const COLOUR_BOX = 100;
const CHIP = { height: 24, gap: 5, padding: 20 };
const GAP = 12;
/** The last of an hour's chips, which brings out a slider for the time. */
const CLOCK = { chip: 'at a time', first: '18:00', minutesAStep: 5 };
const HOUR_CHIPS = [...HOUR_WORDS, CLOCK.chip];

/** Where one parameter's control goes, and how it changes the State. */
interface Slot {
  readonly id: string;
  /** The row with the parameter's name. */
  readonly heading: Rect;
  /** Below its description. */
  readonly area: Rect;
  readonly write: (value: ParameterValue) => Action;
  readonly reveal: Action;
}

export function drawSettings(
  ui: DisplayList<Action>,
  { state, settings }: ViewModel,
  { page }: Layout,
): void {
  const title = rect(page.x + MARGIN, page.y, page.width - 2 * MARGIN, TITLE - 6);
  ui.text(labelOf(state.shader.chosen), { x: title.x, y: centre(title).y }, FONT.title, COLOUR.text, {
    room: title.width - 80,
  });
  if (!settings) return;
  if (settings.length === 0) {
    const place = { x: centre(page).x, y: page.y + TITLE + 30 };
    return void ui.text('It has no parameters', place, FONT.body, COLOUR.faint, { align: 'centre' });
  }
  const isChanged = settings.some(({ isSet }) => isSet);
  button(ui, state, {
    id: 'defaults',
    area: { ...title, x: right(title) - 72, width: 72 },
    icon: 'undo',
    label: 'Reset',
    press: isChanged ? setValues(settings.map(({ parameter }) => [parameter.name, null])) : undefined,
  });

  const { x, width } = title;
  let total = 0;
  const rows = settings.map((setting) => {
    const { description } = setting.parameter;
    const notes = description ? wrapped(description, FONT.small, width, 2) : [];
    const [top, controlTop] = [total, total + NAME + NOTE * notes.length + 3];
    total = controlTop + controlHeight(setting, width) + GAP;
    return { setting, notes, top, controlTop, height: total - top };
  });
  const scroller = scrollerOf(
    rect(page.x, page.y + TITLE, page.width, page.height - TITLE),
    total,
    state.scroll.settings,
  );
  const origin = scroller.area.y - scroller.offset;
  const drawRows = (): void => {
    for (const { setting, notes, top, controlTop, height } of rows) {
      const { name } = setting.parameter;
      const heading = rect(x, origin + top, width, NAME);
      const label = name.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase());
      const room = width - 8 - (setting.parameter.type === 'color' ? COLOUR_BOX : 36);
      ui.text(label, { x, y: centre(heading).y }, FONT.name, COLOUR.text, { room });
      notes.forEach((note, line) =>
        ui.text(note, { x, y: bottom(heading) + NOTE * line + 5 }, FONT.small, COLOUR.faint),
      );
      drawControl(ui, state, setting, {
        id: `parameter:${name}`,
        heading,
        area: rect(x, origin + controlTop, width, controlHeight(setting, width)),
        write: (value) => setValues([[name, value]]),
        reveal: scrollTo('settings', offsetShowing(scroller, top, height)),
      });
    }
  };
  scrolling(ui, state, 'settings', scroller, (to) => scrollTo('settings', to), drawRows);
}

function controlHeight({ parameter, value }: Setting, width: number): number {
  if (parameter.type === 'choice') return chipsHeight(parameter.choices, width);
  if (parameter.type === 'hour')
    return chipsHeight(HOUR_CHIPS, width) + (isTime(value) ? SLIDER + CHIP.gap : 0);
  return { float: SLIDER, int: SLIDER, bool: 0, color: 3 * SLIDER, text: BOX, path: BOX }[parameter.type];
}

const isTime = (hour: ParameterValue): boolean => HOUR_WORDS.every((word) => word !== hour);

const chipsHeight = (choices: readonly string[], room: number): number =>
  Math.max(...chipAreas(choices, room).map(bottom)) + 2;

/** In rows, from (0, 0). */
function chipAreas(choices: readonly string[], room: number): Rect[] {
  let [x, y] = [0, 2];
  return choices.map((choice) => {
    const width = Math.min(room, Math.ceil(textWidth(choice, FONT.label)) + CHIP.padding);
    if (x + width > room) [x, y] = [0, y + CHIP.height + CHIP.gap];
    x += width + CHIP.gap;
    return rect(x - width - CHIP.gap, y, width, CHIP.height);
  });
}

function drawControl(ui: DisplayList<Action>, state: State, { parameter, value }: Setting, slot: Slot): void {
  const { id, heading, area, write, reveal } = slot;
  switch (parameter.type) {
    case 'float':
    case 'int': {
      const { min: least, max: most } = parameter;
      // A float gets between 100 and 1,000 steps.
      const decimals = parameter.type === 'int' ? 0 : Math.max(0, 2 - Math.floor(Math.log10(most - least)));
      const step = parameter.type === 'int' ? 1 : (most - least) / 20;
      const look = { label: '', labelWidth: 0, colour: COLOUR.accent, detent: parameter.default };
      return typedSlider(ui, state, {
        focus: focusOf,
        id,
        area,
        write,
        reveal,
        ...look,
        value: Number(value),
        least,
        most,
        step,
        isLogarithmic: least >= 1 && most > 1000 * least,
        decimals,
      });
    }
    case 'bool':
      return switchControl(ui, state, {
        id,
        area: heading,
        isOn: value === true,
        press: write(!value),
        reveal,
      });
    case 'choice':
      return drawChips(ui, state, parameter.choices, value, slot);
    case 'hour':
      return drawHour(ui, state, String(value), slot);
    case 'color':
      return drawColour(ui, state, String(value), slot);
    case 'text':
    case 'path':
      return drawText(ui, state, parameter, value, slot);
  }
}

function drawChips(
  ui: DisplayList<Action>,
  state: State,
  choices: readonly string[],
  chosen: ParameterValue,
  { id, area, write, reveal }: Slot,
): void {
  chipAreas(choices, area.width).forEach((place, index) => {
    const choice = choices[index] ?? '';
    const at = { ...place, x: area.x + place.x, y: area.y + place.y };
    chip(ui, state, choice, {
      id: `${id}:${choice}`,
      area: at,
      isOn: choice === chosen,
      press: write(choice),
      reveal,
    });
  });
}

function drawHour(ui: DisplayList<Action>, state: State, hour: string, slot: Slot): void {
  const { id, area, write, reveal } = slot;
  const time = isTime(hour) ? hour : undefined;
  drawChips(ui, state, HOUR_CHIPS, time ? CLOCK.chip : hour, {
    ...slot,
    write: (choice) => write(choice === CLOCK.chip ? (time ?? CLOCK.first) : choice),
  });
  if (!time) return;
  const { minutesAStep } = CLOCK;
  slider(ui, state, {
    id,
    area: { ...area, y: bottom(area) - SLIDER, height: SLIDER },
    ...{ label: '', labelWidth: 0, colour: COLOUR.accent, reveal, valueText: time },
    ...{ least: 0, most: MINUTES_A_DAY / minutesAStep - 1, step: 3, decimals: 0 },
    value: (parseTime(time) ?? 0) / minutesAStep,
    write: (steps) => write(timeText(steps * minutesAStep)),
  });
}

function drawText(
  ui: DisplayList<Action>,
  state: State,
  { type, name }: Parameter,
  value: ParameterValue,
  slot: Slot,
): void {
  const { id, write, reveal } = slot;
  // One line cannot edit a list. It tells what that holds, and what is typed replaces it.
  const [text, placeholder] = typeof value === 'object' ? ['', value.join(', ')] : [String(value), ''];
  const area = inset(slot.area, 0, 1);
  const press = focusOf(id);
  const field = { id, text, write, reveal, press, submit: press, limit: LONGEST_TEXT, placeholder };
  if (type === 'text') return textBox(ui, state, { ...field, area });
  // Half of a path leads nowhere, so it is tried only when it is complete.
  textBox(ui, state, { ...field, area: { ...area, width: area.width - area.height - 5 }, isDeferred: true });
  const kind = /folder|dir/i.test(name) ? 'folder' : 'file';
  button(ui, state, {
    id: `${id}:browse`,
    area: { ...area, x: right(area) - area.height, width: area.height },
    icon: 'folder',
    isRaised: true,
    press: { browse: { kind, title: `Choose a ${kind}` }, choose: write, fallback: press },
  });
}

function drawColour(
  ui: DisplayList<Action>,
  state: State,
  hex: string,
  { id, heading, area, write, reveal }: Slot,
): void {
  const rgb = parseColour(hex) ?? [0, 0, 0];
  const box = rect(right(heading) - COLOUR_BOX, heading.y - 2, COLOUR_BOX, heading.height - 1);
  colourBox(ui, state, { id, area: box, value: hexOf(rgb), write, reveal, press: focusOf(id) });
  for (const { index, label, colour } of CHANNELS) {
    typedSlider(ui, state, {
      focus: focusOf,
      id: `${id}:${label}`,
      area: { ...area, y: area.y + index * SLIDER, height: SLIDER },
      ...{ label, labelWidth: 16, colour, reveal },
      ...{ value: Math.round(255 * rgb[index]), least: 0, most: 255, step: 5, decimals: 0 },
      write: (byte) => write(hexOf(byChannel((channel) => (channel === index ? byte / 255 : rgb[channel])))),
    });
  }
}
