import { keyName, type KeyEvent } from '../native/input-names.ts';
import type { Control } from '../ui/display-list.ts';
import { focusOn, nextStop } from './focus.ts';
import type { Action } from './state.ts';

export interface KeyResponse {
  readonly actions: readonly Action[];
  /** Whether holding the key does it again. */
  readonly repeats: boolean;
}

export const once = (...actions: Action[]): KeyResponse => ({ actions, repeats: false });
export const repeating = (...actions: Action[]): KeyResponse => ({ actions, repeats: true });

export const VERTICAL = new Map(Object.entries({ Up: -1, Down: 1 }));
export const HORIZONTAL = new Map(Object.entries({ Left: -1, Right: 1 }));
const TABS = new Map(Object.entries({ ISO_Left_Tab: -1, Tab: 1 }));

export const tabDirection = (event: KeyEvent): number | undefined => TABS.get(keyName(event));

export const isPress = (name: string): boolean => name === 'Return' || name === 'space';

export const moveFocus = (
  controls: readonly Control<Action>[],
  focus: string | undefined,
  by: number,
): KeyResponse => repeating(...focusOn(nextStop(controls, focus, by)));
