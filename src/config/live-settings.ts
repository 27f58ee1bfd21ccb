import type { Log } from '../base/log.ts';
import { formatProblem, messageOf, problemsOf, type Problem } from '../base/problem.ts';
import { unlessUnreadable } from '../base/read-file.ts';
import { reloadTimeZone, timeZoneFiles } from '../base/time-zone.ts';
import { awaitingFiles, NotAnswering, onLateAnswers } from '../base/user-files.ts';
import { PathWatcher } from '../base/watch.ts';
import { cachedReducesMotion, followDesktopMotion } from './desktop-motion.ts';
import { withSelection, type Flags, type Selection } from './flags.ts';
import {
  addsErrors,
  givenFile,
  loadSettings,
  type ConfigSource,
  type LoadedSettings,
  type LoadOptions,
} from './load.ts';
import { AUTO } from './schema.ts';
import { possibleChoices } from './settings.ts';

/** The kernel dates a write by its last tick, which can be this much before the write. */
const FILE_CLOCK_LAG_MS = 10;

/** For a start whose flags name what cannot be reached: the flags to leave out, one attempt after another. */
const OMISSIONS: readonly Flags[] = [
  {},
  { palette: undefined },
  { palette: undefined, shader: undefined, playlist: undefined, set: undefined },
];

/** The settings, loaded again whenever a file that matters changes. A broken save leaves them as they were. */
export class LiveSettings {
  private watcher: PathWatcher | undefined;
  private watchedAt = Date.now();
  private isFollowingDesktop = false;
  private reported: readonly string[] = [];

  /** Throws for a problem on the command line. */
  constructor(
    public options: LoadOptions,
    private readonly log: Log,
    public current: LoadedSettings = loadChecked(options),
  ) {
    this.reportNew(current.problems);
  }

  /** Like the constructor, but it starts without any remote file that does not answer, and takes that up once it does. */
  static async open(given: LoadOptions, log: Log): Promise<LiveSettings> {
    const desktopReducesMotion = await awaitingFiles(() => cachedReducesMotion(given.env));
    const options = { ...given, desktopReducesMotion };
    const unread: ConfigSource = { file: givenFile(options), text: '', problems: [] };
    let cause: unknown;
    for (const source of [undefined, unread]) {
      for (const omitted of OMISSIONS) {
        const load = (): LoadedSettings =>
          loadChecked({ ...options, flags: { ...options.flags, ...omitted } }, source);
        try {
          return new LiveSettings(options, log, await awaitingFiles(load));
        } catch (error) {
          // With no config, a flag may name a playlist or a palette that only the config defines.
          if (!(error instanceof NotAnswering) && !source) throw error;
          cause = error instanceof NotAnswering ? error.cause : error;
        }
      }
    }
    throw cause;
  }

  /** The settings as they would be with this selection. Throws for a problem with it. */
  trySelection(selection: Selection): LoadedSettings {
    return this.loadWith(this.optionsWith(selection));
  }

  /** As if the selection had been on the command line. */
  select(selection: Selection): void {
    this.current = this.trySelection(selection);
    this.options = this.optionsWith(selection);
  }

  /** As if the command line had had no flag but `-c`. */
  async reset(): Promise<void> {
    const options = { ...this.options, flags: { config: this.options.flags?.config } };
    this.current = await awaitingFiles(() => this.loadWith(options));
    this.options = options;
  }

  /**
   * Watches the config, the time zone, the desktop's motion setting and these other files. A later call replaces the files, and keeps the first listener.
   * It examines every one of them, so leave it until there is a picture.
   */
  watch(files: readonly string[], onChange: (changed: readonly string[]) => void): void {
    const zoneFiles = timeZoneFiles(this.options.env);
    if (!this.watcher) {
      const warn = (error: unknown): void => this.log.warn(`cannot watch for changes: ${messageOf(error)}`);
      const reload = (changed: readonly string[], isLate: boolean): void => {
        this.log.debug(`changed: ${changed.join(', ')}`);
        if (zoneFiles.some((file) => changed.includes(file))) reloadTimeZone();
        this.reload(isLate)
          .then(() => {
            this.followDesktop(() => onChange([]));
            onChange(changed);
          })
          .catch(warn);
      };
      this.watcher = new PathWatcher((changed) => reload(changed, false), warn);
      onLateAnswers((paths) => reload(paths, true));
      this.followDesktop(() => onChange([]));
    }
    // New files were read at some time since the last call, and may have been saved again since then.
    void this.watcher.replace([...this.current.watchedPaths, ...zoneFiles, ...files], this.watchedAt);
    this.watchedAt = Date.now() - FILE_CLOCK_LAG_MS;
  }

  /** It begins once `reduce_motion` is `auto`, so that any other value costs no connection. */
  private followDesktop(onChange: () => void): void {
    if (this.isFollowingDesktop || this.current.settings.general.reduce_motion !== AUTO) return;
    this.isFollowingDesktop = true;
    const report = (error: unknown): void =>
      this.log.debug(`the desktop's motion setting is unknown: ${messageOf(error)}`);
    const { env, desktopReducesMotion: known = false } = this.options;
    followDesktopMotion(env, known, (desktopReducesMotion) => {
      this.log.debug(`the desktop asks for ${desktopReducesMotion ? 'less' : 'full'} motion`);
      this.options = { ...this.options, desktopReducesMotion };
      awaitingFiles(() => this.loadWith(this.options))
        .then((loaded) => {
          this.current = loaded;
          onChange();
        })
        .catch(report);
    }).catch(report);
  }

  private loadWith(options: LoadOptions): LoadedSettings {
    // The config may have been saved just now, with what the flags name. As in a reload, a broken one is refused.
    const saved = unlessUnreadable(() => loadChecked(options));
    return saved && !addsErrors(this.current, saved) ? saved : loadChecked(options, this.current.source);
  }

  private optionsWith(selection: Selection): LoadOptions {
    return { ...this.options, flags: withSelection(this.options.flags ?? {}, selection) };
  }

  /** `isLate` is for files that have come within reach, as opposed to a save. */
  private async reload(isLate: boolean): Promise<void> {
    try {
      const reloaded = await awaitingFiles(() => loadSettings(this.options));
      this.reportNew(reloaded.problems);
      // A start that had reached these files would have run with their errors.
      const completesStart = isLate && ['', reloaded.source.text].includes(this.current.source.text);
      if (completesStart || !addsErrors(this.current, reloaded)) this.current = reloaded;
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
function loadChecked(options: LoadOptions, source?: ConfigSource): LoadedSettings {
  const loaded = loadSettings(options, source);
  if (!options.flags?.set?.length) return loaded;
  const shaders = possibleChoices(loaded.settings).flatMap(({ shader }) => shader.names);
  loaded.tables.checkAssignments([...new Set(shaders)]);
  return loaded;
}
