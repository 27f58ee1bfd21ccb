// The control for each kind of row.
import { dirname } from 'node:path';
import { home, resolveUserPath, type Environment } from '../../../base/paths.ts';
import { hexOf, parseColour } from '../../../palette/colour.ts';
import { LONGEST_TEXT } from '../../../shader/parameters.ts';
import type { DisplayList } from '../../../ui/display-list.ts';
import { centre, inset, rect, right, type Rect } from '../../../ui/geometry.ts';
import { COLOUR, FONT } from '../../../ui/theme.ts';
import { chip, switchControl } from '../../../ui/toggles.ts';
import { colourBox, numberBox } from '../../../ui/value-boxes.ts';
import { button, focusRing, RADIUS, slider, textBox, VALUE_WIDTH } from '../../../ui/widgets.ts';
import { fromHome } from '../../saves/shown-paths.ts';
import { set } from '../../state-changes.ts';
import type { Action, State } from '../../state.ts';
import type { ViewModel } from '../../view/model.ts';
import type { ConfigDraft } from '../config-draft.ts';
import { attempt, changeRow, outcomeOf, valueOf, type FormButton, type Row } from '../form.ts';
import { toShown, toWritten } from '../scales.ts';
import { drawCaptionSketch } from './caption-sketch.ts';
import { chosenOption, openMenu } from './menu.ts';
import type { PlacedRow } from './page-layout.ts';
import { drawTiles } from './tiles.ts';

export interface Drawing {
  readonly ui: DisplayList<Action>;
  readonly model: ViewModel;
  readonly draft: ConfigDraft;
  readonly env: Environment;
}

type RowOf<Kind extends Row['kind']> = Row & { readonly kind: Kind };

const NUMBER_WIDTH = 84;
const SQUARE = 30;

export function formButton(
  ui: DisplayList<Action>,
  state: State,
  id: string,
  area: Rect,
  spec: FormButton,
  isPrimary = false,
): void {
  button(ui, state, { ...spec, id, area, isRaised: true, isPrimary });
}

export function drawControls(drawing: Drawing, id: string, { row, area: whole, controls }: PlacedRow): void {
  const { ui, model, draft } = drawing;
  const { state } = model;
  const [area = whole] = controls;
  switch (row.kind) {
    case 'switch': {
      const isOn = valueOf(row, draft) === true;
      // The whole row is its target.
      return switchControl(ui, state, {
        id,
        area: { ...whole, width: right(area) - whole.x },
        isOn,
        press: changeRow(row, !isOn),
      });
    }
    case 'number':
      return drawNumber(drawing, id, area, row);
    case 'menu':
      return drawMenuButton(drawing, id, area, row);
    case 'colour': {
      const rgb = parseColour(String(valueOf(row, draft)));
      const write = (hex: string): Action => changeRow(row, hex);
      const box = { ...area, x: right(area) - 124, width: 124 };
      return colourBox(ui, state, {
        id,
        area: box,
        value: rgb && hexOf(rgb),
        write,
        clear: write(''),
        press: set({ focus: id }),
      });
    }
    case 'text':
    case 'file':
    case 'folder':
      return drawText(drawing, id, area, row);
    case 'chips': {
      const chosen = [valueOf(row, draft)].flat();
      return row.options.forEach(({ value, label }, index) => {
        const isOn = chosen.includes(value);
        const next = row.options.flatMap((each) =>
          chosen.includes(each.value) === (each.value === value) ? [] : each.value,
        );
        chip(ui, state, label, {
          id: `${id}:${value}`,
          area: controls[index] ?? area,
          isOn,
          press: changeRow(row, next),
        });
      });
    }
    case 'buttons':
      return row.buttons.forEach((each, index) =>
        formButton(ui, state, `${id}:${each.label}`, controls[index] ?? area, each),
      );
    case 'status':
      // Its label changes when the button has done its work, and the focus should stay.
      return row.button && formButton(ui, state, 'set-up', area, row.button, row.tone === 'warning');
    case 'sketch':
      return drawCaptionSketch(ui, area, draft.loaded.settings.captions);
    case 'tiles':
      return drawTiles(ui, model, row, controls);
  }
}

function drawNumber(
  { ui, model: { state }, draft }: Drawing,
  id: string,
  area: Rect,
  row: RowOf<'number'>,
): void {
  const { scale, unset } = row;
  const { stops, unit, least, most, decimals } = scale;
  const value = toShown(Number(valueOf(row, draft)) || 0, scale);
  const isUnset = unset !== undefined && draft.writtenAt(row.path) === undefined;
  const write = (shown: number): Action => changeRow(row, toWritten(shown, scale));
  const distances = stops.map((stop) => Math.abs(stop - value));
  const box = { ...area, x: right(area) - NUMBER_WIDTH, width: NUMBER_WIDTH };
  const grip = { ...area, width: area.width - NUMBER_WIDTH - 10 };
  // The box shows the value, so the slider's own number is clipped away.
  ui.clipped({ ...inset(grip, -6), width: grip.width + 12 }, () =>
    slider(ui, state, {
      id,
      area: { ...grip, width: grip.width + VALUE_WIDTH },
      ...{ label: '', labelWidth: 0, colour: isUnset ? COLOUR.faint : COLOUR.accent },
      ...{ least: 0, most: stops.length - 1, step: 1, decimals: 0 },
      value: distances.indexOf(Math.min(...distances)),
      write: (index) => write(stops[index] ?? value),
    }),
  );
  numberBox(ui, state, {
    id: `${id}:value`,
    area: box,
    press: set({ focus: `${id}:value` }),
    value: isUnset ? undefined : value,
    ...{ unit: isUnset ? '' : unit, least, most, decimals, write },
    ...(unset !== undefined && { placeholder: unset, clear: changeRow(row, undefined) }),
  });
}

function drawMenuButton(
  { ui, model: { state }, draft }: Drawing,
  id: string,
  area: Rect,
  row: RowOf<'menu'>,
): void {
  const chosen = chosenOption(row, draft);
  const { y } = centre(area);
  const isLit = state.hover === id || state.preferences?.menu === id;
  ui.box(area, isLit ? COLOUR.track : COLOUR.raised, RADIUS);
  const colour = chosen?.value === '' ? COLOUR.soft : COLOUR.text;
  ui.text(chosen?.label ?? '', { x: area.x + 11, y }, FONT.body, colour, { room: area.width - 38 });
  ui.icon('chevronDown', { x: right(area) - 16, y }, COLOUR.soft);
  focusRing(ui, state, id, area);
  ui.control({ id, area, isTabStop: true, press: openMenu(id, row, draft) });
}

function drawText(
  drawing: Drawing,
  id: string,
  area: Rect,
  row: RowOf<'text' | 'file' | 'folder' | 'colour'>,
): void {
  const {
    ui,
    model: { state },
    draft,
    env,
  } = drawing;
  const { kind, label, placeholder = '' } = row;
  const text = row.value ?? [draft.writtenAt(row.path) ?? []].flat().map(String).join(', ');
  const isPath = kind === 'file' || kind === 'folder';
  const press = set({ focus: id });
  // A relative path in the config would start at the config's folder, which nobody who types one here has in mind.
  const tidy = (typed: string): string =>
    isPath && typed.trim() !== '' ? fromHome(resolveUserPath(typed.trim(), home(env), env), env) : typed;
  const write = (typed: string): Action => changeRow(row, tidy(typed));
  const check = (typed: string): string | undefined => {
    const next = attempt(outcomeOf(row, tidy(typed), draft), draft);
    return typeof next === 'string' ? next : undefined;
  };
  const box = isPath ? { ...area, width: area.width - SQUARE - 6 } : area;
  textBox(ui, state, {
    id,
    area: box,
    placeholder,
    text,
    write,
    check,
    press,
    submit: press,
    isDeferred: true,
    limit: LONGEST_TEXT,
  });
  if (!isPath) return;
  const path = text === '' ? undefined : resolveUserPath(text, dirname(draft.loaded.file ?? '.'), env);
  const startIn = path && kind === 'file' ? dirname(path) : path;
  button(ui, state, {
    id: `${id}:browse`,
    area: rect(right(area) - SQUARE, area.y, SQUARE, area.height),
    icon: 'folder',
    isRaised: true,
    press: { browse: { kind, title: `${label} for saver`, startIn }, choose: write, fallback: press },
  });
}
