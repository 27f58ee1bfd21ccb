import type { Holder } from './holder.ts';
import type { IdleState } from './idle-rule.ts';

export const IDLE_COMMANDS = ['hold', 'release', 'toggle', 'status', 'quit'] as const;
/** A client sends `{ command }` as a line of JSON, and gets an IdleStatus back. */
export type IdleCommand = (typeof IDLE_COMMANDS)[number];

export interface IdleStatus {
  /** In seconds. */
  readonly timeout: number;
  readonly state: IdleState;
  readonly holders: readonly (Holder & { readonly ignored: boolean })[];
  /** Whether saver serves org.freedesktop.ScreenSaver. If not, it cannot see who holds it off that way. */
  readonly servesDbus: boolean;
}

/** After `follow`, another IdleStatus comes at each change. */
export function parseIdleRequest(line: string): IdleCommand | 'follow' | undefined {
  try {
    const { command } = JSON.parse(line) as Record<string, unknown>;
    return command === 'follow' ? command : IDLE_COMMANDS.find((each) => each === command);
  } catch {
    return undefined;
  }
}
