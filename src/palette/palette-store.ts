import type { PaletteLibrary } from './library.ts';
import type { Palette } from './palette.ts';

interface Entry {
  /** The last version that loaded. */
  palette: Palette | undefined;
  readonly isSlow: boolean;
  version: number;
}

/** The palettes in use, loaded in the background and kept in step with their files. */
export class PaletteStore {
  private readonly entries = new Map<string, Entry>();

  constructor(
    private library: PaletteLibrary,
    /** After each load. `isUsable` if it worked, or an earlier version did. */
    private readonly onSettled: (name: string, isUsable: boolean, error?: unknown) => void,
  ) {}

  /** Starts loading it if need be. */
  get(name: string): Readonly<Pick<Entry, 'palette' | 'isSlow'>> {
    const known = this.entries.get(name);
    if (known) return known;
    const entry: Entry = { palette: undefined, isSlow: this.library.isSlow(name), version: 0 };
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

  refresh(library: PaletteLibrary): void {
    this.library = library;
    for (const [name, entry] of this.entries) void this.load(name, entry);
  }

  private async load(name: string, entry: Entry): Promise<void> {
    const version = ++entry.version;
    try {
      const palette = await this.library.load(name);
      if (version !== entry.version) return;
      entry.palette = palette;
    } catch (error) {
      if (version === entry.version) this.onSettled(name, entry.palette !== undefined, error);
      return;
    }
    this.onSettled(name, true);
  }
}
