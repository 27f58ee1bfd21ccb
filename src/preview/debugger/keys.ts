import { repeating, type KeyResponse } from '../key-response.ts';
import { stepSeed } from '../state-changes.ts';

/** With Ctrl, while the debugger is open. */
export const DEBUGGER_CHORDS = new Map<string, KeyResponse>(
  Object.entries({
    Left: repeating({ clock: 'frame', by: -1 }),
    Right: repeating({ clock: 'frame', by: 1 }),
    Prior: repeating({ clock: 'shot', by: -1 }),
    Next: repeating({ clock: 'shot', by: 1 }),
    Up: repeating({ viewBuffer: -1 }),
    Down: repeating({ viewBuffer: 1 }),
    bracketleft: repeating(stepSeed(-1)),
    bracketright: repeating(stepSeed(1)),
  }),
);
