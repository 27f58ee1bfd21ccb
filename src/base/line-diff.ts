import { diffArrays } from 'diff';

/** A run of items that gives way to another. Either may be empty. */
export interface Hunk<Item> {
  /** The index of the first removed item, or of the one that the added ones go before. */
  readonly start: number;
  readonly removed: readonly Item[];
  readonly added: readonly Item[];
}

/** The fewest changes that turn one list into the other, in order. */
export function hunksOf<Item>(before: Item[], after: Item[]): Hunk<Item>[] {
  const hunks: { start: number; removed: Item[]; added: Item[] }[] = [];
  let start = 0;
  for (const { added, removed, value } of diffArrays(before, after)) {
    if (added || removed) {
      let hunk = hunks.at(-1);
      if (!hunk || hunk.start + hunk.removed.length < start)
        hunks.push((hunk = { start, removed: [], added: [] }));
      hunk[added ? 'added' : 'removed'] = value;
    }
    if (!added) start += value.length;
  }
  return hunks;
}

export interface LineChange {
  readonly kind: 'removed' | 'added';
  /** From 1: in the old text for a removed line, and in the new text for an added one. */
  readonly line: number;
  /** Without its ending. */
  readonly text: string;
}

export const linesOf = (text: string): string[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));

/** What a change does to a text, for showing to the user. Both texts have `\n` between their lines. */
export function lineChanges(before: string, after: string): LineChange[] {
  let growth = 0;
  return hunksOf(linesOf(before), linesOf(after)).flatMap(({ start, removed, added }) => {
    const changes = [
      ...removed.map((text, index): LineChange => ({ kind: 'removed', line: start + index + 1, text })),
      ...added.map((text, index): LineChange => ({ kind: 'added', line: start + growth + index + 1, text })),
    ];
    growth += added.length - removed.length;
    return changes;
  });
}
