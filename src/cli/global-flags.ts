import type { Flags } from '../config/flags.ts';

/** The flags that every command takes. */
export interface GlobalFlags extends Flags {
  readonly verbose?: boolean;
  readonly json?: boolean;
  readonly follow?: boolean;
}
