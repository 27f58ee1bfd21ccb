import type { DisplayList } from '../../ui/display-list.ts';
import { isEmpty } from '../../ui/geometry.ts';
import { layoutOf } from '../layout.ts';
import type { Action } from '../state.ts';
import { help } from './help.ts';
import type { ViewModel } from './model.ts';
import { notice, rateBadge } from './notices.ts';
import { browser, dock, status } from './panel.ts';
import { pasteCard } from './paste-card.ts';
import { problemCard } from './problem-card.ts';

/** All that is drawn over and beside the shader, from the bottom up. It is a pure function. */
export function view(model: ViewModel): DisplayList<Action>[] {
  const { state } = model;
  if (state.isFullscreen) return [];
  const layout = layoutOf(state);
  // A shader with warnings still works, so they go when the panel does.
  const problems = model.problems.filter(({ severity }) => severity === 'error' || layout.hasPanel);
  return [
    problems.length > 0 ? problemCard(problems, layout.pictureArea) : undefined,
    state.showsRate ? rateBadge(model) : undefined,
    notice(model, layout),
    ...(layout.hasPanel ? [browser, dock, status].map((part) => part(model, layout)) : []),
    state.toPaste && pasteCard(state.size, state.toPaste),
    state.showsHelp ? help(state.size) : undefined,
  ].flatMap((ui) => (ui && !isEmpty(ui.area) ? ui : []));
}
