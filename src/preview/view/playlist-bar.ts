import type { DisplayList } from '../../ui/display-list.ts';
import { inset, rect, right, type Rect } from '../../ui/geometry.ts';
import { COLOUR, FONT } from '../../ui/theme.ts';
import { button, divider, textBox } from '../../ui/widgets.ts';
import { MARGIN } from '../layout.ts';
import { set } from '../state-changes.ts';
import { tickedNames, USUAL_PLAYLIST, type Action, type State } from '../state.ts';

const BUTTON_WIDTH = 52;

/** Names and saves the playlist that the ticks are for. */
export function drawPlaylistBar(ui: DisplayList<Action>, state: State, area: Rect): void {
  const { x, y, width } = inset(area, MARGIN, 0);
  const counts = (['shader', 'palette'] as const).map(
    (type) => [tickedNames(state[type]).length, type] as const,
  );
  const summary = counts.map(([count, type]) => `${count} ${type}${count === 1 ? '' : 's'}`).join(' and ');
  divider(ui, area);
  ui.text(`A playlist of ${summary}`, { x, y: y + 15 }, FONT.small, COLOUR.soft);

  const row = rect(x, y + 28, width, 28);
  const use = { ...row, x: right(row) - BUTTON_WIDTH, width: BUTTON_WIDTH };
  const save = { ...use, x: use.x - BUTTON_WIDTH - 5 };
  const isChanged = state.shader.ticks.size + state.palette.ticks.size > 0;
  textBox(ui, state, {
    id: 'playlist-name',
    press: set({ focus: 'playlist-name' }),
    area: { ...row, width: save.x - 5 - x },
    placeholder: USUAL_PLAYLIST,
    text: state.playlistName,
    write: (playlistName) => set({ playlistName }),
    submit: 'save-playlist',
  });
  button(ui, state, {
    id: 'save-playlist',
    area: save,
    label: 'Save',
    isRaised: true,
    press: isChanged ? 'save-playlist' : undefined,
  });
  const hasMembers = counts.some(([count]) => count > 0);
  button(ui, state, {
    id: 'use-playlist',
    area: use,
    label: 'Use',
    isRaised: true,
    press: hasMembers ? 'use-playlist' : undefined,
  });
}
