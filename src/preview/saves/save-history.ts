import { isDeepStrictEqual } from 'node:util';
import { closeReview, inOrder, scrollTo } from '../state-changes.ts';
import type { Change, Review, State } from '../state.ts';
import type { Toast } from '../view/model.ts';
import type { Applied, Proposal } from './proposal.ts';

/** Works a save out from the files as they are now. It writes nothing. */
export type Planner = () => Proposal | Promise<Proposal>;

export interface SaveHistoryOptions {
  readonly state: () => State;
  readonly act: (change: Change) => void;
  readonly say: (text: string, kind?: Toast['kind']) => void;
}

const CHANGED_MEANWHILE =
  'A file changed while this was shown, so nothing was saved. This is what would change now.';

/** Every write of the window goes through here: it is shown, made once the user agrees, and can be undone. */
export class SaveHistory {
  private planner: Planner | undefined;
  private readonly made: Applied[] = [];

  constructor(private readonly options: SaveHistoryOptions) {}

  async propose(planner: Planner, alternative?: Review['alternative']): Promise<void> {
    const proposal = await planner();
    this.planner = planner;
    this.show(proposal, alternative);
  }

  /** Makes the save that is shown, if it would still change just those lines. True if it did. */
  async confirm(): Promise<boolean> {
    const { state, act, say } = this.options;
    const { review } = state();
    act(closeReview);
    if (review?.verb === undefined || !this.planner) return false;
    const proposal = await this.planner();
    if (proposal.verb === undefined || !isDeepStrictEqual(proposal.changes, review.changes)) {
      this.show({ ...proposal, notes: [CHANGED_MEANWHILE, ...proposal.notes] }, review.alternative);
      return false;
    }
    say('Saving…', 'busy');
    const applied = await proposal.apply();
    this.made.push(applied);
    say(applied.message, 'saved');
    return true;
  }

  /** A save that cannot be undone stays the last one, so that it can be once its file is as it was. */
  async undo(): Promise<void> {
    const last = this.made.at(-1);
    await last?.undo();
    this.made.pop();
    if (last) this.options.say('Undone');
    else this.options.say('There is no save to undo', 'error');
  }

  private show({ title, notes, changes, verb }: Proposal, alternative: Review['alternative']): void {
    const open: Change = (state) => ({
      ...state,
      review: { title, notes, changes, verb, alternative, opener: state.focus },
      focus: undefined,
      isFullscreen: false,
      isMenuOpen: false,
      showsHelp: false,
    });
    this.options.act(inOrder(closeReview, open, scrollTo('review', 0)));
  }
}
