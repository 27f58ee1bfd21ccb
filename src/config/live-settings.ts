import type { Log } from '../base/log.ts';
import { formatProblem, messageOf, problemsOf, type Problem } from '../base/problem.ts';
import { PathWatcher } from '../base/watch.ts';
import { withSelection, type Selection } from './flags.ts';
import { addsErrors, loadSettings, type LoadedSettings, type LoadOptions } from './load.ts';

/** The settings, loaded again whenever a file that matters changes. A broken save leaves them as they were. */
export class LiveSettings {
  current: LoadedSettings;
  private watcher: PathWatcher | undefined;
  private watchedAt = Date.now();
  private reported: readonly string[] = [];

  /** Throws for a problem on the command line. */
  constructor(
    public options: LoadOptions,
    private readonly log: Log,
  ) {
    this.current = loadChecked(options);
    this.reportNew(this.current.problems);
  }

  /** The settings as they would be with this selection. Throws for a problem with it. */
  trySelection(selection: Selection): LoadedSettings {
    return loadChecked(this.optionsWith(selection));
  }

  /** As if the selection had been on the command line. */
  select(selection: Selection): void {
    this.current = this.trySelection(selection);
    this.options = this.optionsWith(selection);
  }

  /**
   * Watches the config and these other files. A later call replaces the files, and keeps the first listener.
   * Starting costs a few tens of milliseconds, so leave it until there is a picture.
   */
  watch(files: readonly string[], onChange: (changed: readonly string[]) => void): void {
    this.watcher ??= new PathWatcher(
      (changed) => {
        this.log.debug(`changed: ${changed.join(', ')}`);
        this.reload();
        onChange(changed);
      },
      (error) => this.log.warn(`cannot watch for changes: ${messageOf(error)}`),
    );
    // New files were read at some time since the last call, and may have been saved again since then.
    void this.watcher.replace([...this.current.watchedPaths, ...files], this.watchedAt);
    this.watchedAt = Date.now();
  }

  private optionsWith(selection: Selection): LoadOptions {
    return { ...this.options, flags: withSelection(this.options.flags ?? {}, selection) };
  }

  private reload(): void {
    try {
      const reloaded = loadSettings(this.options);
      this.reportNew(reloaded.problems);
      if (!addsErrors(this.current, reloaded)) this.current = reloaded;
    } catch (error) {
      this.reportNew(problemsOf(error));
    }
  }

  private reportNew(problems: readonly Problem[]): void {
    this.log.report(problems.filter((problem) => !this.reported.includes(formatProblem(problem))));
    this.reported = problems.map(formatProblem);
  }
}

/** `--set` is checked only when it is given, since a shader's header may be edited later. */
function loadChecked(options: LoadOptions): LoadedSettings {
  const loaded = loadSettings(options);
  const { choices, monitors } = loaded.settings;
  loaded.tables.checkAssignments([...new Set([choices, ...monitors].flatMap(({ shader }) => shader.names))]);
  return loaded;
}
