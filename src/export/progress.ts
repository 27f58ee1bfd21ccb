import { printable } from '../base/log.ts';

export interface Terminal {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const CLEAR_LINE = '\r\x1b[K';
const BAR = 24;

/** A bar on one line of a terminal. Anywhere else it writes nothing. */
export class Progress {
  private done = 0;
  private line = '';

  constructor(
    private readonly terminal: Terminal,
    private readonly total: number,
  ) {}

  /** Moves on by `steps`, and says what is happening now. */
  advance(steps: number, label: string): void {
    this.done += steps;
    const share = Math.min(1, this.done / this.total);
    const bar = '━'.repeat(Math.round(share * BAR)).padEnd(BAR, '─');
    const line = `${bar} ${String(Math.floor(100 * share)).padStart(3)}%  ${printable(label)}`;
    // A line that wrapped could not be cleared. A terminal that does not know its width says 0.
    this.show(line.slice(0, (this.terminal.columns || 80) - 1));
  }

  /** Moves to `done` steps without drawing. */
  skipTo(done: number): void {
    this.done = done;
  }

  /** Call it before printing anything else. */
  clear(): void {
    this.show('');
  }

  private show(line: string): void {
    if (this.terminal.isTTY && line !== this.line) this.terminal.write(CLEAR_LINE + line);
    this.line = line;
  }
}
