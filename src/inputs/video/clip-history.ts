import type { RawPath } from '../photos/raw-path.ts';

/** How far `previous` goes back. */
const LONGEST = 100;

/** The clips that one playback has shown, for going back through them, and forward again. */
export class ClipHistory {
  /** Nothing while a new one is being dealt. */
  current: RawPath | undefined;
  /** In both, the nearest is last. */
  private past: RawPath[] = [];
  private ahead: RawPath[] = [];

  /** Call it with the clip that is on the screen. */
  shows(path: RawPath): void {
    if (path === this.current) return;
    if (this.current !== undefined) this.past = [...this.past.slice(1 - LONGEST), this.current];
    this.current = path;
    this.ahead = [];
  }

  /** Moves `current` to the nearest clip that is not hidden. False if there is none to go back to. */
  step(direction: 'next' | 'previous', isHidden: (path: RawPath) => boolean): boolean {
    const [from, to] = direction === 'next' ? [this.ahead, this.past] : [this.past, this.ahead];
    const index = from.findLastIndex((path) => !isHidden(path));
    if (index < 0 && direction === 'previous') return false;
    if (this.current !== undefined) to.push(this.current);
    [this.current] = index < 0 ? [] : from.splice(index);
    return true;
  }
}
