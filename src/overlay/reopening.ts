/** A compositor closes a layer just before it removes the output, so even the first try waits. */
const FIRST_DELAY_MS = 500;
const LONGEST_DELAY_MS = 30_000;
/** The first and the last of these are 1.5 s apart. */
const CLOSINGS_FOR_REFUSAL = 3;

/**
 * When to cover an output again whose surface the compositor has closed. The wait doubles until a surface is shown
 * there. river closes each layer as it opens, for as long as it has no window manager that supports layers.
 */
export class Reopening {
  /** By output: how many surfaces have been closed since one was last shown. */
  private readonly closings = new Map<number, number>();
  private readonly timers = new Map<number, NodeJS.Timeout>();

  constructor(private readonly onDue: () => void) {}

  /** Whether an output has lost its surface, and may well have one again in a moment. */
  get isExpected(): boolean {
    return [...this.timers.keys()].some((output) => (this.closings.get(output) ?? 0) < CLOSINGS_FOR_REFUSAL);
  }

  isWaiting(output: number): boolean {
    return this.timers.has(output);
  }

  /** Gives true once, when so many have been closed in a row that the compositor must be refusing them. */
  closed(output: number): boolean {
    const before = this.closings.get(output) ?? 0;
    this.closings.set(output, before + 1);
    const onDue = (): void => {
      this.timers.delete(output);
      this.onDue();
    };
    this.timers.set(output, setTimeout(onDue, Math.min(FIRST_DELAY_MS * 2 ** before, LONGEST_DELAY_MS)));
    return before + 1 === CLOSINGS_FOR_REFUSAL;
  }

  /** For an output that has shown a surface, or has gone. */
  reset(output: number): void {
    clearTimeout(this.timers.get(output));
    this.timers.delete(output);
    this.closings.delete(output);
  }
}
