import type { DisplayList } from '../../../ui/display-list.ts';
import { bottom, centre, isEmpty, overlap, rect, right, type Rect } from '../../../ui/geometry.ts';
import { COLOUR, FONT } from '../../../ui/theme.ts';
import { focusRing } from '../../../ui/widgets.ts';
import { TILE } from '../../focus.ts';
import { labelOf, type Action } from '../../state.ts';
import type { ViewModel } from '../../view/model.ts';
import { drawThumbnail } from '../../view/thumbnail.ts';
import { changeDraft, type Row } from '../form.ts';
import { TILE_SIZE } from './page-layout.ts';

const RADIUS = 7;
const DIMMED = `${COLOUR.card}80`;

export function drawTiles(
  ui: DisplayList<Action>,
  { state, aboutShader }: ViewModel,
  { shaders, ticked, write }: Row & { readonly kind: 'tiles' },
  areas: readonly Rect[],
): void {
  const tickedNames = new Set(ticked);
  areas.forEach((area, index) => {
    const name = shaders[index] ?? '';
    const id = TILE + name;
    const isOn = tickedNames.has(name);
    ui.control({ id, area, isTabStop: true, press: changeDraft(() => write(name, !isOn)) });
    if (isEmpty(overlap(area, ui.area))) return;

    const frame = { ...area, height: area.height - TILE_SIZE.caption };
    const isLit = isOn || state.hover === id || state.focus === id;
    drawThumbnail(ui, frame, aboutShader(name), RADIUS);
    if (!isLit) ui.box(frame, DIMMED, RADIUS);
    focusRing(ui, state, id, rect(area.x - 2, area.y - 2, area.width + 4, area.height + 2), RADIUS + 2);

    const tick = rect(area.x + 1, bottom(frame) + 6, 16, 16);
    if (isOn) ui.box(tick, COLOUR.accent, 4);
    if (isOn) ui.icon('check', centre(tick), COLOUR.white);
    else ui.outline(tick, isLit ? COLOUR.soft : COLOUR.track, 4, 1.5);
    const place = { x: right(tick) + 8, y: centre(tick).y };
    ui.text(labelOf(name), place, FONT.label, isLit ? COLOUR.text : COLOUR.soft, { room: area.width - 28 });
  });
}
