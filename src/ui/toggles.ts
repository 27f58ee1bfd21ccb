// Controls that are on or off.
import type { DisplayList } from './display-list.ts';
import { centre, inset, rect, right, type Rect } from './geometry.ts';
import { COLOUR, FONT } from './theme.ts';
import { focusRing, type WidgetState } from './widgets.ts';

export interface Toggle<Action> {
  readonly id: string;
  /** All that can be pressed. */
  readonly area: Rect;
  readonly isOn: boolean;
  readonly press: Action;
  readonly reveal?: Action;
}

/** A switch, at the right of its area. */
export function switchControl<Action>(
  ui: DisplayList<Action>,
  state: WidgetState,
  { isOn, ...control }: Toggle<Action>,
): void {
  const { id, area } = control;
  const track = rect(right(area) - 32, centre(area).y - 9, 32, 18);
  const isHovered = state.hover === id;
  ui.box(track, isOn ? (isHovered ? COLOUR.accentLight : COLOUR.accent) : COLOUR.track, 9);
  ui.box(
    rect(track.x + (isOn ? 17 : 3), track.y + 3, 12, 12),
    isOn || isHovered ? COLOUR.white : COLOUR.soft,
    6,
  );
  focusRing(ui, state, id, track, 9);
  ui.control({ ...control, isTabStop: true });
}

export function tickBox<Action>(
  ui: DisplayList<Action>,
  state: WidgetState,
  { isOn, ...control }: Toggle<Action>,
): void {
  const middle = centre(control.area);
  const box = rect(Math.round(middle.x - 8), Math.round(middle.y - 8), 16, 16);
  if (isOn) {
    ui.box(box, COLOUR.accent, 4);
    ui.icon('check', centre(box), COLOUR.white);
  } else {
    ui.outline(inset(box, 1), state.hover === control.id ? COLOUR.soft : COLOUR.track, 4, 1.5);
  }
  ui.control(control);
}

/** One of a set of choices. */
export function chip<Action>(
  ui: DisplayList<Action>,
  state: WidgetState,
  label: string,
  { isOn, ...control }: Toggle<Action>,
): void {
  const { id, area } = control;
  ui.box(area, isOn ? COLOUR.accent : state.hover === id ? COLOUR.track : COLOUR.raised, 6);
  ui.text(label, centre(area), FONT.label, isOn ? COLOUR.white : COLOUR.soft, {
    align: 'centre',
    room: area.width - 8,
  });
  focusRing(ui, state, id, area, 6);
  ui.control({ ...control, isTabStop: true });
}
