import type { DisplayList } from '../../ui/display-list.ts';
import { centre, type Rect } from '../../ui/geometry.ts';
import { COLOUR } from '../../ui/theme.ts';
import { picture, swatch } from '../../ui/widgets.ts';
import type { ShaderSummary } from './model.ts';

export function markBroken(ui: DisplayList, area: Rect, radius: number): void {
  ui.box(area, COLOUR.dimmer, radius);
  ui.icon('warning', centre(area), COLOUR.error);
}

export function drawThumbnail(
  ui: DisplayList,
  area: Rect,
  about: ShaderSummary | undefined,
  radius: number,
): void {
  if (about?.picture) {
    picture(ui, area, about.picture, radius);
  } else {
    swatch(ui, area, about?.palette, radius);
    ui.box(area, COLOUR.dimmer, radius);
  }
  if (about?.isBroken) markBroken(ui, area, radius);
}
