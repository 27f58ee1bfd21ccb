import { awaitingFiles } from '../base/user-files.ts';
import type { Selection } from '../config/flags.ts';
import type { LiveSettings } from '../config/live-settings.ts';
import { ALBUM, AUTO } from '../config/schema.ts';
import { INDEPENDENT_KEYS } from '../config/selection-keys.ts';
import type { ContentType } from '../config/settings.ts';
import type { SceneCache } from '../playback/scene-cache.ts';

/** Switches a running saver to another selection once that has loaded. Where two disagree, the later request wins. */
export class Switcher {
  /** What is left of each switch that is still loading, oldest first. */
  private readonly pending: { selection: Selection }[] = [];

  constructor(
    private readonly config: LiveSettings,
    private readonly scenes: Pick<SceneCache, 'loaded'>,
    /** The config has taken up this selection. */
    private readonly onSwitched: (selection: Selection) => void,
  ) {}

  /** Switches as if the selection had been on the command line. If it cannot be shown, that throws and nothing changes. */
  async select(selection: Selection): Promise<void> {
    const request = { selection };
    this.pending.push(request);
    try {
      await this.load(selection);
      if (
        Object.values(request.selection)
          .flat()
          .every((part) => part === undefined)
      )
        return;
      this.config.select(request.selection);
      for (const earlier of this.pending.slice(0, this.pending.indexOf(request)))
        earlier.selection = without(earlier.selection, request.selection);
      this.onSwitched(request.selection);
    } finally {
      this.pending.splice(this.pending.indexOf(request), 1);
    }
  }

  /** For when the user has moved to another shader. The switches that are still loading keep all but their shaders. */
  cancelShaders(): void {
    for (const request of this.pending) request.selection = withoutShaders(request.selection);
  }

  /** Returns to the config alone. The switches that are still loading come to nothing. */
  async reset(): Promise<void> {
    for (const request of this.pending) request.selection = {};
    await this.config.reset();
  }

  private async load(selection: Selection): Promise<void> {
    const { settings, palettes } = await awaitingFiles(() => this.config.trySelection(selection));
    const named = (type: ContentType): readonly string[] =>
      selection[type] !== undefined && settings.choices[type].mode === 'fixed'
        ? settings.choices[type].names
        : [];
    for (const name of named('palette')) if (name !== AUTO && name !== ALBUM) await palettes.load(name);
    for (const name of named('shader')) await this.scenes.loaded(name);
  }
}

const withoutShaders = (selection: Selection): Selection =>
  Object.fromEntries(INDEPENDENT_KEYS.map((key) => [key, selection[key]]));

/** `earlier`, less what `later` replaces. */
function without(earlier: Selection, later: Selection): Selection {
  const replaced = INDEPENDENT_KEYS.filter((key) => later[key] !== undefined);
  const rest = {
    ...earlier,
    ...Object.fromEntries(replaced.map((key) => [key, undefined])),
    set: earlier.set?.filter(({ name }) => !later.set?.some((each) => each.name === name)),
  };
  return (later.shader ?? later.playlist) === undefined ? rest : withoutShaders(rest);
}
