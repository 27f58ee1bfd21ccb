import { isEmpty, layoutOf } from '../layout.ts';
import { faultCard } from './faults.ts';
import { help } from './help.ts';
import type { Model } from './model.ts';
import { notice, rateBadge } from './notices.ts';
import { browser, dock, status } from './panel.ts';
import type { Sketch } from './sketch.ts';

/** All that is drawn over and beside the shader, from the bottom up. It is a pure function. */
export function view(model: Model): Sketch[] {
  const { state, faults } = model;
  if (state.isFullscreen) return [];
  const layout = layoutOf(state);
  return [
    faults.length > 0 ? faultCard(faults, layout.stage) : undefined,
    state.showsRate ? rateBadge(model) : undefined,
    notice(model, layout),
    ...(layout.hasPanel ? [browser, dock, status].map((part) => part(model, layout)) : []),
    state.showsHelp ? help(state.size) : undefined,
  ].flatMap((sketch) => (sketch && !isEmpty(sketch.area) ? sketch : []));
}
