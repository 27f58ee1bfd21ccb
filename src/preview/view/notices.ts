import { DisplayList } from '../../ui/display-list.ts';
import { centre, inset, rect, right, type Rect } from '../../ui/geometry.ts';
import { textWidth } from '../../ui/text-layout.ts';
import { COLOUR, FONT, type Icon } from '../../ui/theme.ts';
import { card, SHADOW } from '../../ui/widgets.ts';
import { MARGIN, type Layout } from '../layout.ts';
import type { ViewModel } from './model.ts';
import { clockText, drawRates } from './panel.ts';

const HEIGHT = 30;

function pill(id: string, area: Rect): DisplayList<never> {
  const ui = new DisplayList<never>(id, inset(area, -SHADOW));
  card(ui, area, COLOUR.glass, HEIGHT / 2);
  return ui;
}

function noticeOf(
  { state, toast, isBusy, readsKeys }: ViewModel,
  layout: Layout,
): [Icon, string, string] | undefined {
  if (toast)
    return toast.isError ? ['warning', COLOUR.error, toast.text] : ['check', COLOUR.good, toast.text];
  if (isBusy) return ['wait', COLOUR.soft, 'Compiling…'];
  if (state.shaderHasKeys)
    return ['keyboard', COLOUR.accentLight, 'The shader has the keys. Esc takes them back'];
  if (state.isPaused && !layout.hasPanel) return ['pause', COLOUR.soft, 'Paused'];
  return readsKeys && layout.hasPanel
    ? ['keyboard', COLOUR.soft, 'Click the picture to give it the keys']
    : undefined;
}

/** One line at the top of the picture, if there is anything to say. */
export function notice(model: ViewModel, layout: Layout): DisplayList<never> | undefined {
  const content = noticeOf(model, layout);
  if (!content) return undefined;
  const [icon, colour, text] = content;
  const { pictureArea } = layout;
  const width = Math.min(Math.ceil(textWidth(text, FONT.label)) + 48, pictureArea.width - 2 * MARGIN);
  const top = MARGIN + (model.state.showsRate ? HEIGHT + 8 : 0);
  const area = rect(Math.round((pictureArea.width - width) / 2), top, width, HEIGHT);
  const ui = pill('notice', area);
  const { y } = centre(area);
  ui.icon(icon, { x: area.x + 19, y }, colour);
  ui.text(text, { x: area.x + 34, y }, FONT.label, COLOUR.text, { room: width - 48 });
  return ui;
}

export function rateBadge({ stats }: ViewModel): DisplayList<never> {
  const area = rect(MARGIN, MARGIN, 178, HEIGHT);
  const ui = pill('rate', area);
  const { y } = centre(area);
  ui.digits(clockText(stats.time), { x: area.x + 14, y }, COLOUR.text);
  drawRates(ui, stats, right(area) - 14, y);
  return ui;
}
