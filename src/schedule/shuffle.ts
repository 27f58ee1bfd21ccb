/** From 0 up to but not including 1. */
export type Random = () => number;

/** Remembers what has shown in this round, so that nothing repeats until all have. */
export class Shuffle {
  /** The latest is last. */
  private names: readonly string[];

  constructor(
    shown: readonly string[],
    private readonly random: Random,
    private readonly onChange: () => void,
  ) {
    this.names = shown;
  }

  get shown(): readonly string[] {
    return this.names;
  }

  any(pool: readonly string[]): string | undefined {
    return pool[Math.floor(this.random() * pool.length)];
  }

  /**
   * Picks without recording, since what is picked ahead of time may never show. It avoids, as far as the pool
   * allows and in this order: what is `taken`, what has shown, and what is `onScreen` or showed last.
   */
  pick(
    pool: readonly string[],
    taken: readonly (string | undefined)[],
    onScreen: readonly string[],
  ): string | undefined {
    let candidates = pool;
    for (const names of [...taken.map((name) => [name]), this.names, onScreen, this.names.slice(-1)]) {
      const avoided = new Set(names);
      const others = candidates.filter((name) => !avoided.has(name));
      if (others.length > 0) candidates = others;
    }
    return this.any(candidates);
  }

  /** A name's second showing starts a new round of its pool. Other pools' rounds go on. */
  record(name: string, pool: readonly string[]): void {
    const forgotten = new Set(this.names.includes(name) ? pool : []);
    this.names = [...this.names.filter((shown) => !forgotten.has(shown)), name];
    this.onChange();
  }
}
