import type { DisplayList } from './display-list.ts';
import { centre, rect, right } from './geometry.ts';
import { COLOUR } from './theme.ts';
import { numberBox } from './value-boxes.ts';
import { slider, VALUE_WIDTH, type Slider, type WidgetState } from './widgets.ts';

const BOX = { width: 62, height: 22 };

export const valueIdOf = (sliderId: string): string => `${sliderId}:value`;

export interface TypedSlider<Action> extends Slider<Action> {
  readonly focus: (id: string) => Action;
  /** For a number that may be typed beyond the ends of the track. */
  readonly typed?: { readonly least: number; readonly most: number };
}

/** A slider whose number turns into a text box when it gets the focus. It is a tab stop only then. */
export function typedSlider<Action>(
  ui: DisplayList<Action>,
  state: WidgetState,
  { focus, typed, ...spec }: TypedSlider<Action>,
): void {
  const { area, least, most, decimals = 2, value, write, reveal } = spec;
  const id = valueIdOf(spec.id);
  const box = (width: number): ReturnType<typeof rect> =>
    rect(right(area) + 4 - width, Math.round(centre(area).y - BOX.height / 2), width, BOX.height);
  if (state.hover === id) ui.box(box(VALUE_WIDTH), COLOUR.line, 5);
  slider(ui, state, spec);
  if (state.focus !== id)
    return ui.control({
      id,
      area: { ...box(VALUE_WIDTH), y: area.y, height: area.height },
      press: focus(id),
    });
  const limits = { least, most, decimals, ...typed };
  numberBox(ui, state, {
    id,
    area: box(BOX.width),
    value: Number(value.toFixed(decimals)),
    ...limits,
    write,
    reveal,
    press: focus(id),
    submit: focus(spec.id),
  });
}
