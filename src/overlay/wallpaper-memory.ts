import { join } from 'node:path';
import type { Log } from '../base/log.ts';
import { stateHome } from '../base/paths.ts';
import { headlineOf } from '../base/problem.ts';
import { MEBIBYTE, readText, statOf } from '../base/read-file.ts';
import { awaitingFiles, transfer } from '../base/user-files.ts';
import { withSelection, type Selection } from '../config/flags.ts';
import type { LiveSettings } from '../config/live-settings.ts';
import { isSelection } from '../instance/protocol.ts';
import { readBans } from '../schedule/ban-file.ts';

const VERSION = 1;

/** With `remember_wallpaper`, it keeps what the wallpaper was last told to show, for the next start. */
export class WallpaperMemory {
  private readonly file: string;
  private selection: Selection = {};
  /** Writes to a remote home folder could otherwise overtake each other. */
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly config: LiveSettings,
    private readonly log: Log,
    /** What this start's flags say. They win over what was remembered. */
    private readonly given: Selection | undefined,
  ) {
    this.file = join(stateHome(config.options.env), 'saver/wallpaper.json');
  }

  /** Gives the config what was remembered. A part that cannot be shown any more is reported, and left to the config. */
  async restore(): Promise<void> {
    const saved = this.isEnabled ? await this.withoutBanned(await this.read()) : {};
    this.selection = withSelection(saved, this.given ?? {});
    const { shader, playlist, set, palette, ...rest } = this.selection;
    if (Object.keys(saved).length === 0) return;
    if (await this.trySelect({ shader, playlist })) await this.trySelect({ set });
    await this.trySelect({ palette });
    await this.trySelect(rest);
  }

  /** Call it once there is a picture, so that flags which fail are not kept. */
  keepFlags(): void {
    if (this.given) this.write();
  }

  record(change: Selection | 'reset'): void {
    this.selection = change === 'reset' ? {} : withSelection(this.selection, change);
    this.write();
  }

  private get isEnabled(): boolean {
    return this.config.current.settings.behavior.remember_wallpaper;
  }

  private async trySelect(part: Selection): Promise<boolean> {
    try {
      await awaitingFiles(() => this.config.trySelection(part));
      this.config.select(part);
      return true;
    } catch (error) {
      this.log.warn(`cannot bring back the last wallpaper: ${headlineOf(error)}`);
      return false;
    }
  }

  /** A remembered shader counts as named with `-s`, and so would show in spite of a ban. */
  private async withoutBanned(saved: Selection): Promise<Selection> {
    // LiveBans warns of a file that cannot be read.
    const bans = await awaitingFiles(() => readBans(this.config.options.env)).catch((): string[] => []);
    return bans.includes(saved.shader ?? '') ? { ...saved, shader: undefined, set: undefined } : saved;
  }

  private async read(): Promise<Selection> {
    const { file } = this;
    try {
      const text = await awaitingFiles(() => statOf(file) && readText(file, MEBIBYTE));
      if (text === undefined) return {};
      const { version, selection } = JSON.parse(text) as Record<string, unknown>;
      if (version === VERSION && isSelection(selection)) return selection;
      throw new Error('this version of saver did not write it');
    } catch (error) {
      this.log.warn(`cannot bring back the last wallpaper from ${file}: ${headlineOf(error)}`);
      return {};
    }
  }

  private write(): void {
    if (!this.isEnabled) return;
    const text = `${JSON.stringify({ version: VERSION, selection: this.selection })}\n`;
    this.writing = this.writing
      .then(() => transfer('replaceState', this.file, text))
      .catch((error: unknown) => this.log.warn(`cannot remember the wallpaper: ${headlineOf(error)}`));
  }
}
