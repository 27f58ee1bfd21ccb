// The preferences fill the window: a sidebar of pages, the open page, and a bar that saves.
import { basename } from 'node:path';
import { DisplayList } from '../../../ui/display-list.ts';
import { centre, rect, right, type Rect } from '../../../ui/geometry.ts';
import { wrapped } from '../../../ui/text-layout.ts';
import { COLOUR, FONT, type Icon } from '../../../ui/theme.ts';
import { button, divider, focusRing, keycap } from '../../../ui/widgets.ts';
import { PAGE } from '../../focus.ts';
import { fromHome } from '../../saves/shown-paths.ts';
import { inOrder, openPage, set, setPreferences } from '../../state-changes.ts';
import { isDirty, type Action, type Preferences, type State } from '../../state.ts';
import type { ViewModel } from '../../view/model.ts';
import { notice } from '../../view/notices.ts';
import type { PageInput } from '../form.ts';
import { PAGES } from '../pages/all.ts';
import { columnOf, pageLists } from './page.ts';

const SIDEBAR = { wide: 216, narrow: 52 };
/** In a narrower window, the sidebar has only icons. */
const NARROWEST_WITH_NAMES = 760;
const SHORTEST_WITH_KEYS = 520;
const KEYS = Object.entries({
  [`1–${PAGES.length}`]: 'Go to a page',
  'Ctrl S': 'Save',
  'Ctrl Z': 'Undo',
  Esc: 'Go back',
});

export function preferencesView(
  model: ViewModel,
  preferences: Preferences,
  rest: Omit<PageInput, 'draft' | 'timeout'>,
): DisplayList<Action>[] {
  const { state } = model;
  const { width, height } = state.size;
  const input = { ...rest, draft: preferences.draft, timeout: preferences.timeout };
  const side = width < NARROWEST_WITH_NAMES ? SIDEBAR.narrow : SIDEBAR.wide;
  const barHeight = height < 400 ? 44 : 58;
  const page = PAGES[preferences.page];
  const area = rect(side, 0, width - side, height - barHeight);
  const [content, menu] = page ? pageLists(model, page, input, area) : [];
  return [
    sidebar(state, preferences, input, rect(0, 0, side, height)),
    content,
    saveBar(state, preferences, input, { ...area, y: area.height, height: barHeight }),
    notice(model, area, true),
    menu,
  ].flatMap((ui) => ui ?? []);
}

function sidebar(state: State, { page }: Preferences, { start }: PageInput, area: Rect): DisplayList<Action> {
  const ui = new DisplayList<Action>('sidebar', area);
  const hasNames = area.width === SIDEBAR.wide;
  const pitch = Math.min(38, Math.floor((area.height - 20) / (PAGES.length + 1)));
  const margin = hasNames ? 10 : 8;
  const item = (id: string, y: number, icon: Icon, name: string, isOpen: boolean): Rect => {
    const place = rect(margin, y, area.width - 2 * margin, pitch - 2);
    const middle = centre(place);
    const colour = isOpen || state.hover === id ? COLOUR.text : COLOUR.soft;
    if (isOpen || state.hover === id) ui.box(place, isOpen ? COLOUR.selection : COLOUR.hover, 8);
    ui.icon(icon, { x: place.x + 18, y: middle.y }, isOpen ? COLOUR.accentLight : colour);
    if (hasNames) ui.text(name, { x: place.x + 38, y: middle.y }, FONT.name, colour);
    focusRing(ui, state, id, place, 8);
    return place;
  };
  ui.box(area, COLOUR.sunken);
  ui.box({ ...area, x: right(area) - 1, width: 1 }, COLOUR.line);
  ui.control({ id: 'sidebar', area });

  const spare = Math.min(24, area.height - pitch * (PAGES.length + 1) - 8);
  const back = item('back', spare / 2, 'left', 'Back to the preview', false);
  ui.control({ id: 'back', area: back, isTabStop: true, press: 'close-preferences' });
  PAGES.forEach(({ icon, title }, index) => {
    const id = `${PAGE}${index}`;
    const place = item(id, spare + pitch * (index + 1), icon, title, index === page);
    if (index === 0 && start && !start.starter) {
      const dot = hasNames
        ? { x: right(place) - 18, y: centre(place).y - 3 }
        : { x: right(place) - 9, y: place.y + 3 };
      ui.box(rect(dot.x, Math.round(dot.y), 6, 6), COLOUR.warning, 3);
    }
    ui.control({ id, area: place, isTabStop: index === page, press: openPage(index) });
  });
  if (hasNames && area.height >= SHORTEST_WITH_KEYS) drawKeys(ui, area);
  return ui;
}

function drawKeys(ui: DisplayList<Action>, area: Rect): void {
  KEYS.forEach(([key, meaning], index) => {
    const y = area.height - 29 - 26 * (KEYS.length - 1 - index);
    keycap(ui, 18, y, key);
    ui.text(meaning, { x: 78, y }, FONT.label, COLOUR.faint);
  });
}

/** What the bar says, and in which colour. */
function statusOf({ draft, timeout, refusal }: Preferences, { env }: PageInput): [string, string] {
  const length = draft.changes.length + Number(timeout !== undefined);
  const { file, problems } = draft.loaded;
  const [problem] = problems;
  if (refusal) return [refusal, COLOUR.error];
  if (length > 0) return [`${length} unsaved change${length === 1 ? '' : 's'}`, COLOUR.text];
  if (!problem) return [file ? fromHome(file, env) : 'No config yet. The first save makes one', COLOUR.faint];
  const place = [basename(problem.file ?? ''), problem.line ?? []].flat().join(':');
  return [`${place}: ${problem.message}`, COLOUR[problem.severity]];
}

function saveBar(state: State, preferences: Preferences, input: PageInput, area: Rect): DisplayList<Action> {
  const ui = new DisplayList<Action>('save-bar', area);
  const { draft } = preferences;
  const column = columnOf(area);
  const { y } = centre(area);
  const isChanged = isDirty(preferences);
  const save = rect(right(column) - 72, y - 15, 72, 30);
  const discard = rect(save.x - 82, save.y, 76, save.height);
  ui.box(area, COLOUR.dock);
  divider(ui, area);
  ui.control({ id: 'save-bar', area });

  const [text, colour] = statusOf(preferences, input);
  const lines = wrapped(
    text,
    FONT.label,
    (isChanged ? discard.x : save.x) - 10 - column.x,
    area.height < 50 ? 2 : 3,
  );
  lines.forEach((line, index) =>
    ui.text(line, { x: column.x, y: y + 15 * (index - (lines.length - 1) / 2) }, FONT.label, colour),
  );
  if (isChanged) {
    const press = inOrder(
      setPreferences({ draft: draft.original, timeout: undefined, refusal: undefined }),
      set({ focus: `${PAGE}${preferences.page}` }),
    );
    button(ui, state, { id: 'discard', area: discard, label: 'Discard', isRaised: true, press });
  }
  button(ui, state, {
    id: 'save-preferences',
    area: save,
    label: 'Save…',
    isPrimary: true,
    press: isChanged ? 'save-preferences' : undefined,
  });
  return ui;
}
