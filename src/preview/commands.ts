import type { Survey, SurveyRequest } from '../inputs/photos/survey.ts';
import { levelAmong, type Level } from '../shader/levels.ts';
import { FileOpener } from './file-opener.ts';
import type { Notifier } from './notifier.ts';
import { listBans, takeBack, type Ban } from './preferences/bans.ts';
import { PhotoSurveys } from './preferences/photo-surveys.ts';
import { lostChanges, SaveCommands, type SaveCommandsOptions } from './saves/save-commands.ts';
import { SaveHistory } from './saves/save-history.ts';
import type { StartStatus } from './start-status.ts';
import { openPage, set, setPreferences } from './state-changes.ts';
import { isDirty, labelOf, type Command, type Request, type SaveCommand } from './state.ts';

export interface CommandsOptions extends Omit<SaveCommandsOptions, 'history'> {
  readonly notifier: Omit<Notifier, 'setLoading'>;
  readonly readStartStatus: () => Promise<StartStatus>;
  readonly surveyPhotos: (request: SurveyRequest) => Promise<Survey>;
  readonly quit: () => void;
  readonly reload: () => void;
  readonly restart: () => void;
  /** Those of the shader that is shown. */
  readonly levels: () => readonly Level[];
}

/** Runs the actions that have side effects. */
export class Commands {
  /** Nothing until `findStarter` has an answer. */
  start: StartStatus | undefined;
  /** Nothing until the preferences are first opened. */
  preferences: typeof import('./preferences/view/frame.ts') | undefined;
  /** They start afresh each time that the preferences are opened. */
  surveys: PhotoSurveys | undefined;
  /** They are read each time that the preferences are opened. */
  bans: readonly Ban[] = [];
  private readonly history: SaveHistory;
  private readonly saves: SaveCommands;
  private readonly files: FileOpener;
  /** How many of the preferences' unsaved changes are older than the last save, as they are after a set-up. */
  private changesBeforeSave = 0;

  constructor(private readonly options: CommandsOptions) {
    this.history = new SaveHistory({ ...options, say: (...toast) => options.notifier.say(...toast) });
    this.saves = new SaveCommands({ ...options, history: this.history });
    this.files = new FileOpener({ ...options, env: options.options.env });
  }

  async run(command: Command | Request): Promise<void> {
    const { options } = this;
    const handlers: Record<Exclude<Command, SaveCommand>, () => void | Promise<void>> = {
      quit: options.quit,
      restart: options.restart,
      reload: () => {
        options.reload();
        options.notifier.say('Reloaded');
      },
      'next-detail': () => this.nextDetail(),
      'open-preferences': () => this.openPreferences(),
      'close-preferences': () => this.closePreferences(),
      confirm: () => this.confirm(),
      undo: () => this.undo(),
      'undo-save': () => this.undoSave(),
    };
    const isHandled = (name: Command): name is keyof typeof handlers => name in handlers;
    if (typeof command !== 'object')
      await (isHandled(command) ? handlers[command]() : this.saves.propose(command));
    else if ('takeBack' in command) await this.takeBack(command.takeBack);
    else this.files.run(command);
  }

  async findStarter(): Promise<void> {
    this.start = await this.options.readStartStatus();
    this.options.act(set({}));
  }

  /** Call it when the config or the folders have changed. */
  filesChanged(): void {
    this.saves.filesChanged();
    this.rereadDraft();
  }

  /** Bans are not in the config, so this needs no Save. */
  private async takeBack(ban: Ban): Promise<void> {
    await takeBack(ban, this.options.options.env);
    this.options.notifier.say(`${labelOf(ban.name)} may show again`);
    await this.readBans();
  }

  private async readBans(): Promise<void> {
    const { options, notifier, act } = this.options;
    try {
      this.bans = await listBans(options.env);
    } catch (error) {
      notifier.report(error);
    }
    act(set({}));
  }

  private nextDetail(): void {
    const { state, act, notifier } = this.options;
    const levels = this.options.levels();
    if (levels.length === 1) return notifier.say('This shader has one level of detail');
    const detail =
      levels[(levels.indexOf(levelAmong(levels, state().detail)) + 1) % levels.length] ?? 'normal';
    act(set({ detail }));
    notifier.say(`Showing ${detail} detail`);
  }

  private rereadDraft(): void {
    const { state, act, notifier } = this.options;
    const reread = state().preferences?.draft.reread();
    if (!reread) return;
    act(setPreferences({ draft: reread.draft }));
    if (reread.lost > 0) notifier.say(lostChanges(reread.lost), 'error');
  }

  private afterWrite(): void {
    this.rereadDraft();
    void this.findStarter();
  }

  private async openPreferences(): Promise<void> {
    const { options, act } = this.options;
    const [view, { ConfigDraft }] = await Promise.all([
      import('./preferences/view/frame.ts'),
      import('./preferences/config-draft.ts'),
    ]);
    this.preferences = view;
    this.surveys = new PhotoSurveys(this.options.surveyPhotos, () => act(set({})));
    this.changesBeforeSave = 0;
    const blank = { page: 0, menu: undefined, refusal: undefined, timeout: undefined };
    const preferences = { ...blank, draft: ConfigDraft.read(options) };
    act(set({ preferences, focus: undefined, isMenuOpen: false, showsHelp: false, shaderHasKeys: false }));
    act(openPage(0));
    void this.findStarter();
    await this.readBans();
  }

  private async closePreferences(): Promise<void> {
    const { preferences } = this.options.state();
    if (preferences && isDirty(preferences)) await this.saves.proposePreferences(true);
    else this.options.act(set({ preferences: undefined, focus: undefined }));
  }

  private async confirm(): Promise<void> {
    if (!(await this.history.confirm())) return;
    this.afterWrite();
    this.changesBeforeSave = this.options.state().preferences?.draft.changes.length ?? 0;
  }

  /** The last unsaved change or the last save, whichever is the later. */
  private async undo(): Promise<void> {
    const { state, act } = this.options;
    const { draft, timeout } = state().preferences ?? {};
    if (draft && draft.changes.length > this.changesBeforeSave)
      act(setPreferences({ draft: draft.previous, refusal: undefined }));
    else if (timeout !== undefined) act(setPreferences({ timeout: undefined }));
    else await this.undoSave();
  }

  private async undoSave(): Promise<void> {
    this.changesBeforeSave = 0;
    await this.history.undo();
    this.afterWrite();
  }
}
