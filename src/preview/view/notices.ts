import { textWidth } from '../../ui/text-layout.ts';
import { centre, inset, MARGIN, rect, right, type Layout, type Rect } from '../layout.ts';
import type { Model } from './model.ts';
import { clockText, drawRates } from './panel.ts';
import { Sketch } from './sketch.ts';
import { COLOUR, FONT, type Icon } from './theme.ts';
import { card, SHADOW } from './widgets.ts';

const HEIGHT = 30;

function pill(id: string, area: Rect): Sketch {
  const sketch = new Sketch(id, inset(area, -SHADOW));
  card(sketch, area, COLOUR.glass, HEIGHT / 2);
  return sketch;
}

function noticeOf(
  { state, toast, isBusy, readsKeys }: Model,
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
export function notice(model: Model, layout: Layout): Sketch | undefined {
  const content = noticeOf(model, layout);
  if (!content) return undefined;
  const [icon, colour, text] = content;
  const { stage } = layout;
  const width = Math.min(Math.ceil(textWidth(text, FONT.label)) + 48, stage.width - 2 * MARGIN);
  const top = MARGIN + (model.state.showsRate ? HEIGHT + 8 : 0);
  const area = rect(Math.round((stage.width - width) / 2), top, width, HEIGHT);
  const sketch = pill('notice', area);
  const { y } = centre(area);
  sketch.icon(icon, { x: area.x + 19, y }, colour);
  sketch.text(text, { x: area.x + 34, y }, FONT.label, COLOUR.text, { room: width - 48 });
  return sketch;
}

export function rateBadge({ readings }: Model): Sketch {
  const area = rect(MARGIN, MARGIN, 178, HEIGHT);
  const sketch = pill('rate', area);
  const { y } = centre(area);
  sketch.figures(clockText(readings.time), { x: area.x + 14, y }, COLOUR.text);
  drawRates(sketch, readings, right(area) - 14, y);
  return sketch;
}
