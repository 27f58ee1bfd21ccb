import { problemsOf, type Problem } from '../base/problem.ts';
import type { PaletteLibrary } from '../palette/library.ts';
import type { Palette } from '../palette/palette.ts';

export interface CachedPalette {
  /** The last version that loaded. */
  palette: Palette | undefined;
  /** Why the latest version does not, if it does not. */
  errors: readonly Problem[];
  /** Whether it is worked out from a picture. */
  readonly isSlow: boolean;
}

interface Entry extends CachedPalette {
  /** Counts loads, so that a slow one cannot replace a newer one. */
  version: number;
}

/** The palettes in use, by name or path. */
export class PaletteCache {
  private readonly entries = new Map<string, Entry>();

  constructor(
    private library: PaletteLibrary,
    /** After each load, whether or not it worked. */
    private readonly onLoaded: (name: string, result: CachedPalette) => void,
  ) {}

  /** Starts loading it if need be. */
  get(name: string): Readonly<CachedPalette> {
    const known = this.entries.get(name);
    if (known) return known;
    const entry: Entry = { palette: undefined, errors: [], isSlow: this.library.isSlow(name), version: 0 };
    this.entries.set(name, entry);
    void this.load(name, entry);
    return entry;
  }

  /** Those that never loaded are remembered, so that their files stay watched. */
  keepOnly(names: ReadonlySet<string | undefined>): void {
    for (const [name, { palette }] of this.entries)
      if (palette && !names.has(name)) this.entries.delete(name);
  }

  files(): string[] {
    return [...this.entries.keys()].flatMap((name) => this.library.watchedPaths(name));
  }

  /** Loads them all again. */
  refresh(library: PaletteLibrary): void {
    this.library = library;
    for (const [name, entry] of this.entries) void this.load(name, entry);
  }

  private async load(name: string, entry: Entry): Promise<void> {
    const version = ++entry.version;
    const result = await this.library.load(name).then(
      (palette) => ({ palette, errors: [] }),
      (error: unknown) => ({ errors: problemsOf(error) }),
    );
    if (version === entry.version) this.onLoaded(name, Object.assign(entry, result));
  }
}
