import type { Holder } from './holder.ts';

export interface IdlenessListener {
  /** A count is complete. */
  readonly onIdled: () => void;
  /** All the holders of one source, for a desktop that tells of them. */
  readonly onHolders: (source: Holder['source'], holders: readonly Holder[]) => void;
}

/** The compositor's count of time with no input. It does not count while a window inhibits that. */
export interface Idleness {
  /** Counts this many seconds from now, in place of any earlier count. Input starts the count again. */
  startCount(seconds: number): void;
  stopCount(): void;
  /** It never resolves, and rejects when the compositor goes away. */
  run(listener: IdlenessListener): Promise<never>;
}
