// Turns each of the window's ways to save into a Proposal.
import { Failure } from '../../base/problem.ts';
import type { LoadedSettings } from '../../config/load.ts';
import type { RgbaFrames } from '../../export/encode.ts';
import type { SetupOptions } from '../../setup/plan-setup.ts';
import { shortened } from '../../ui/text-layout.ts';
import { FONT } from '../../ui/theme.ts';
import { edit, endDraft, inOrder, keepTicks, set, setPreferences } from '../state-changes.ts';
import {
  DRAFT,
  isDirty,
  labelOf,
  type Action,
  type Draft,
  type Preferences,
  type Review,
  type SaveCommand,
  type State,
} from '../state.ts';
import { defaultName } from '../view/palette-editor.ts';
import { playlistSave, screensaverSave } from './chosen-saves.ts';
import { configProposal, type SaveContext } from './config-proposal.ts';
import { paletteProposal, screenshotProposal } from './file-proposals.ts';
import { combined, withEffects, type Proposal } from './proposal.ts';
import type { SaveHistory } from './save-history.ts';

/** Logical pixels of a shader's name on a button. */
const LONGEST_NAME = 120;

export interface SaveCommandsOptions extends SaveContext {
  readonly history: SaveHistory;
  readonly compositor: SetupOptions['compositor'];
  readonly state: () => State;
  readonly act: (action: Action) => void;
  readonly current: () => LoadedSettings;
  readonly isChosenShown: () => boolean;
  readonly capture: () => Promise<RgbaFrames | undefined>;
}

export class SaveCommands {
  /** A palette that was saved, and that the library does not list yet. */
  private awaited: { readonly draft: Draft; readonly name: string } | undefined;

  constructor(private readonly context: SaveCommandsOptions) {}

  /** Shows what it would write. */
  propose(command: SaveCommand): Promise<void> {
    const { context } = this;
    const { history } = context;
    const state = context.state();
    switch (command) {
      case 'screenshot':
        return this.proposeScreenshot(state);
      case 'save-palette':
        return history.propose(() => this.palette(state));
      case 'use-choice':
      case 'use-shader':
        return this.proposeScreensaver(state, command === 'use-choice');
      case 'save-playlist':
      case 'use-playlist': {
        const save = playlistSave(state, command === 'use-playlist');
        return history.propose(() =>
          withEffects(configProposal(save, context), () => context.act(keepTicks)),
        );
      }
      case 'save-preferences':
        return this.proposePreferences(false);
      case 'set-up': {
        const timeout = state.preferences && wantedTimeout(state.preferences);
        return history.propose(() => this.setup(timeout));
      }
    }
  }

  /** With `isLeaving`, the preferences close once they are saved or discarded. */
  async proposePreferences(isLeaving: boolean): Promise<void> {
    const { context } = this;
    const { preferences } = context.state();
    if (!preferences || !isDirty(preferences)) return;
    const leave = set({ preferences: undefined, review: undefined, focus: undefined });
    const title = isLeaving ? 'Save these changes before you leave?' : 'Save these changes';
    const plan = async (): Promise<Proposal> => {
      const { draft, lost } = preferences.draft.reread();
      const notes = (): string[] => (lost > 0 ? [lostChanges(lost)] : []);
      const config = configProposal({ title, edits: () => draft.changes.flat(), notes }, context);
      const setup = preferences.timeout === undefined ? undefined : await this.setup(preferences.timeout);
      const whole = !setup ? config : config.changes.length === 0 ? setup : combined(setup, config);
      const forget = (): void =>
        context.act(setPreferences({ draft: draft.original.reread().draft, timeout: undefined }));
      return withEffects(whole, () => (isLeaving ? context.act(leave) : forget()));
    };
    await context.history.propose(plan, isLeaving ? { label: 'Discard', press: leave } : undefined);
  }

  /** Call it when the folders may list other palettes. */
  filesChanged(): void {
    const { awaited, context } = this;
    const { draft, palette } = context.state();
    if (!awaited || !palette.names.includes(awaited.name)) return;
    this.awaited = undefined;
    if (awaited.draft === draft) context.act(endDraft(awaited.name));
  }

  private async proposeScreenshot({ shader }: State): Promise<void> {
    const { context } = this;
    const [frames, date] = [await context.capture(), new Date()];
    if (!frames) throw new Failure('There is no picture to save');
    await context.history.propose(() => screenshotProposal(frames, labelOf(shader.chosen), date, context));
  }

  private proposeScreensaver(state: State, usesPlaylists: boolean): Promise<void> {
    const { context } = this;
    const hasPlaylist = usesPlaylists && (state.shader.playlist ?? state.palette.playlist) !== undefined;
    if (!(usesPlaylists && state.shader.playlist) && !context.isChosenShown())
      throw new Failure('This shader has not loaded');
    const plan = (): Proposal => {
      const palette = state.palette.chosen === DRAFT ? this.palette(state) : undefined;
      const options = {
        usesPlaylists,
        draftName: palette?.name,
        current: context.current(),
        env: context.options.env,
      };
      const config = configProposal(screensaverSave(state, options), context);
      return palette ? combined(palette, config) : config;
    };
    const name = shortened(labelOf(state.shader.chosen), FONT.name, LONGEST_NAME);
    const single: Review['alternative'] = { label: `Only ${name}`, press: 'use-shader' };
    return context.history.propose(plan, hasPlaylist ? single : undefined);
  }

  private palette({ draft, draftName, palette }: State): Proposal & { readonly name: string } {
    const { context } = this;
    if (!draft || palette.chosen !== DRAFT) throw new Failure('Move a slider first');
    const wanted = draftName.trim() || defaultName(draft);
    const proposal = paletteProposal(wanted, draft, context.current().palettes, context);
    const { name } = proposal;
    const restore = (): void => context.act(inOrder(edit(draft), set({ draftName })));
    return { ...withEffects(proposal, () => (this.awaited = { draft, name }), restore), name };
  }

  private async setup(timeout: number | undefined): Promise<Proposal> {
    const { options, compositor, act } = this.context;
    const { setupProposal } = await import('./setup-proposal.ts');
    const proposal = await setupProposal({ env: options.env, compositor, timeout });
    return withEffects(proposal, () => act(setPreferences({ timeout: undefined })));
  }
}

export const lostChanges = (count: number): string =>
  `The config was changed elsewhere, so ${count} of the changes made here no longer ${count === 1 ? 'applies' : 'apply'}`;

/** The one that was set on the page and is not saved yet. */
function wantedTimeout({ draft, timeout }: Preferences): number | undefined {
  const [saved, wanted] = [draft.original, draft].map(({ loaded }) => loaded.settings.idle.timeout);
  return timeout ?? (wanted === saved ? undefined : wanted);
}
