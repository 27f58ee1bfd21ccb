import { DisplayList } from '../../ui/display-list.ts';
import { bottom, centre, inset, rect, right, type Rect } from '../../ui/geometry.ts';
import { textWidth, wrapped } from '../../ui/text-layout.ts';
import { COLOUR, FONT, type Icon } from '../../ui/theme.ts';
import { button, card, SHADOW } from '../../ui/widgets.ts';
import { MARGIN } from '../layout.ts';
import type { Action } from '../state.ts';
import type { ViewModel } from './model.ts';
import { clockText, drawRates } from './panel.ts';

const HEIGHT = 30;
const LINE = 16;
const WIDEST = 640;
const UNDO = { label: 'Undo (Ctrl+Z)', width: 108, height: 24 };
const TOAST_LOOKS = {
  done: ['check', COLOUR.good],
  saved: ['check', COLOUR.good],
  busy: ['wait', COLOUR.soft],
  error: ['warning', COLOUR.error],
} as const;

function pill(id: string, area: Rect): DisplayList<Action> {
  const ui = new DisplayList<Action>(id, inset(area, -SHADOW));
  card(ui, area, COLOUR.glass, HEIGHT / 2);
  return ui;
}

function noticeOf(
  { state, toast, isBusy, readsKeys }: ViewModel,
  hasPanel: boolean,
): [Icon, string, string] | undefined {
  if (toast) return [...TOAST_LOOKS[toast.kind], toast.text];
  if (state.preferences) return undefined;
  if (isBusy) return ['wait', COLOUR.soft, 'Compiling…'];
  if (state.shaderHasKeys)
    return ['keyboard', COLOUR.accentLight, 'The shader has the keys. Esc takes them back'];
  if (state.isPaused && !hasPanel) return ['pause', COLOUR.soft, 'Paused'];
  return readsKeys && hasPanel
    ? ['keyboard', COLOUR.soft, 'Click the picture to give it the keys']
    : undefined;
}

/** At the top of the picture or the foot of a page, if there is anything to say. */
export function notice(model: ViewModel, within: Rect, hasPanel: boolean): DisplayList<Action> | undefined {
  const content = noticeOf(model, hasPanel);
  if (!content) return undefined;
  const [icon, colour, text] = content;
  const room = Math.min(WIDEST, within.width - 2 * MARGIN) - 48;
  const lines = wrapped(text, FONT.label, room, 4);
  const widest = Math.ceil(Math.max(...lines.map((line) => textWidth(line, FONT.label))));
  const undo = model.toast?.kind === 'saved' ? UNDO : { width: 0, height: 0 };
  const isBeside = widest + undo.width <= room;
  const width = 48 + (isBeside ? widest + undo.width : Math.max(widest, undo.width));
  const height = HEIGHT + LINE * (lines.length - 1) + (isBeside ? 0 : undo.height);
  const { preferences, showsRate } = model.state;
  const top = preferences ? bottom(within) - MARGIN - height : MARGIN + (showsRate ? HEIGHT + 8 : 0);
  const area = rect(within.x + Math.round((within.width - width) / 2), top, width, height);
  const ui = pill('notice', area);
  const y = top + HEIGHT / 2;
  ui.icon(icon, { x: area.x + 19, y }, colour);
  lines.forEach((line, index) =>
    ui.text(line, { x: area.x + 34, y: y + LINE * index }, FONT.label, COLOUR.text),
  );
  if ('label' in undo) {
    const place = rect(right(area) - undo.width - 6, bottom(area) - undo.height - 3, undo.width, undo.height);
    button(ui, model.state, { id: 'undo', area: place, label: undo.label, press: 'undo-save' });
  }
  return ui;
}

export function rateBadge({ stats }: ViewModel): DisplayList<Action> {
  const area = rect(MARGIN, MARGIN, 178, HEIGHT);
  const ui = pill('rate', area);
  const { y } = centre(area);
  ui.digits(clockText(stats.time), { x: area.x + 14, y }, COLOUR.text);
  drawRates(ui, stats, right(area) - 14, y);
  return ui;
}
