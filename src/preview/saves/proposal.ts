export interface ShownLine {
  /** `context` is a line that stays, or one to paste. */
  readonly kind: 'removed' | 'added' | 'context';
  readonly text: string;
}

/** What happens to one file, or a command that is run. */
export interface ShownChange {
  readonly heading: string;
  readonly lines: readonly ShownLine[];
}

/** What the user is shown of a save. */
export interface Summary {
  readonly title: string;
  readonly notes: readonly string[];
  readonly changes: readonly ShownChange[];
  /** The label of the button that makes it. With none, there is nothing that saver can write. */
  readonly verb: string | undefined;
}

/** A save that has been made. */
export interface Applied {
  readonly message: string;
  /** Throws, with nothing changed, if the file has been changed since. */
  undo(): void | Promise<void>;
}

/** A save that has been worked out and not made. */
export interface Proposal extends Summary {
  apply(): Applied | Promise<Applied>;
}

/** Both saves as one. If the second fails, the first is undone. If it has nothing to write, it is left out. */
export function combined(first: Proposal, second: Proposal): Proposal {
  return {
    ...second,
    verb: second.verb ?? first.verb,
    notes: [...first.notes, ...second.notes],
    changes: [...first.changes, ...second.changes],
    async apply() {
      const earlier = await first.apply();
      if (second.verb === undefined) return earlier;
      try {
        const later = await second.apply();
        const undo = async (): Promise<void> => {
          await later.undo();
          await earlier.undo();
        };
        return { message: later.message, undo };
      } catch (error) {
        await earlier.undo();
        throw error;
      }
    },
  };
}

/** The same save, and what the window does once it has been made or undone. */
export function withEffects(proposal: Proposal, onApplied: () => void, onUndone?: () => void): Proposal {
  return {
    ...proposal,
    async apply() {
      const applied = await proposal.apply();
      onApplied();
      const undo = async (): Promise<void> => {
        await applied.undo();
        onUndone?.();
      };
      return { message: applied.message, undo };
    },
  };
}
