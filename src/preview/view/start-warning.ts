import { DisplayList } from '../../ui/display-list.ts';
import { bottom, centre, inset, rect, right, type Rect } from '../../ui/geometry.ts';
import { wrapped } from '../../ui/text-layout.ts';
import { COLOUR, FONT } from '../../ui/theme.ts';
import { button, card, SHADOW } from '../../ui/widgets.ts';
import { MARGIN } from '../layout.ts';
import { set } from '../state-changes.ts';
import type { Action, State } from '../state.ts';

const TEXT = 'Nothing will start saver. Set it up here, or run saver setup.';
const WIDEST = 512;
const LINE = 17;
const BUTTON = { width: 80, height: 28 };
const BUTTONS_WIDTH = BUTTON.width + 4 + BUTTON.height;

/** At the foot of the picture. Where that is narrow, its buttons go below its text. */
export function startWarning(state: State, picture: Rect): DisplayList<Action> {
  const width = Math.min(WIDEST, picture.width - 2 * MARGIN);
  const isBeside = width > 400;
  const lines = wrapped(TEXT, FONT.label, width - 48 - (isBeside ? BUTTONS_WIDTH + 8 : 0), 7);
  const textHeight = LINE * lines.length;
  const height = isBeside ? Math.max(textHeight, BUTTON.height) + 18 : textHeight + BUTTON.height + 24;
  const area = rect(
    Math.round((picture.width - width) / 2),
    bottom(picture) - MARGIN - height,
    width,
    height,
  );
  const ui = new DisplayList<Action>('start-warning', inset(area, -SHADOW));
  const top = isBeside ? centre(area).y - textHeight / 2 : area.y + 9;
  card(ui, area, COLOUR.glass, 12);
  ui.control({ id: 'start-warning', area });
  ui.icon('warning', { x: area.x + 20, y: top + LINE / 2 }, COLOUR.warning);
  lines.forEach((line, index) =>
    ui.text(line, { x: area.x + 37, y: top + LINE * (index + 0.5) }, FONT.label, COLOUR.text),
  );

  const y = isBeside ? Math.round(centre(area).y - BUTTON.height / 2) : bottom(area) - 9 - BUTTON.height;
  const setUp = { ...BUTTON, x: right(area) - 9 - BUTTONS_WIDTH, y };
  button(ui, state, { id: 'set-up', area: setUp, label: 'Set up…', isPrimary: true, press: 'set-up' });
  const close = rect(right(setUp) + 4, y, BUTTON.height, BUTTON.height);
  button(ui, state, {
    id: 'close-warning',
    area: close,
    icon: 'close',
    press: set({ showsStartWarning: false }),
  });
  return ui;
}
