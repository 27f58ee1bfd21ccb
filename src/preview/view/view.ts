import type { DisplayList } from '../../ui/display-list.ts';
import { isEmpty } from '../../ui/geometry.ts';
import { layoutOf } from '../layout.ts';
import type { Action } from '../state.ts';
import { debuggerPanel } from './debugger-panel.ts';
import { help } from './help.ts';
import type { ViewModel } from './model.ts';
import { notice, rateBadge } from './notices.ts';
import { browser, dock, status } from './panel.ts';
import { problemCard } from './problem-card.ts';
import { readingCard } from './reading-card.ts';
import { reviewCard } from './review-card.ts';
import { startWarning } from './start-warning.ts';

/** Over a narrower picture, a notice spreads across the panel too. */
const NARROWEST_FOR_NOTICE = 200;

type Lists = readonly (DisplayList<Action> | undefined)[];

/** All that is drawn over and beside the shader, from the bottom up. It is a pure function. `preferences` take the panel's place. */
export function view(model: ViewModel, preferences?: Lists): DisplayList<Action>[] {
  const { state } = model;
  if (state.isFullscreen) return [];
  return [
    ...(preferences ?? besidePicture(model)),
    state.showsHelp ? help(state) : undefined,
    state.review && reviewCard(state, state.review),
  ].flatMap((ui) => (ui && !isEmpty(ui.area) ? ui : []));
}

function besidePicture(model: ViewModel): Lists {
  const { state, start } = model;
  const layout = layoutOf(state);
  const { pictureArea, hasPanel } = layout;
  // A shader with warnings still works, so they go when the panel does.
  const problems = model.problems.filter(({ severity }) => severity === 'error' || hasPanel);
  const warnsOfStart =
    start &&
    !start.starter &&
    state.showsStartWarning &&
    hasPanel &&
    !state.showsDebugger &&
    problems.length === 0;
  return [
    problems.length > 0 ? problemCard(problems, pictureArea) : undefined,
    state.showsRate ? rateBadge(model) : undefined,
    ...(hasPanel
      ? [...(state.showsDebugger ? [debuggerPanel] : [browser, dock]), status].map((part) =>
          part(model, layout),
        )
      : []),
    notice(
      model,
      pictureArea.width < NARROWEST_FOR_NOTICE ? { ...pictureArea, ...state.size } : pictureArea,
      hasPanel,
    ),
    warnsOfStart ? startWarning(state, pictureArea) : undefined,
    model.debug?.reading && readingCard(model.debug.reading, pictureArea),
  ];
}
