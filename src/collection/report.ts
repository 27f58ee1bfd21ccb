// What `saver add` and `saver update` say of a collection.
import { ITEM_TYPES, type CollectionIndex, type CollectionItem } from '../base/collections.ts';
import type { Installation } from './install.ts';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Such as `41 shaders, 1 palette`, of those that run. */
export function contentsOf({ items }: CollectionIndex): string {
  return ITEM_TYPES.flatMap((type) => {
    const { length } = items.filter((item) => item.type === type && !item.problem);
    return length > 0 ? counted(length, type) : [];
  }).join(', ');
}

export const shortCommit = (commit: string | undefined): string =>
  commit ? ` at ${commit.slice(0, 10)}` : '';

/** A line for each item, or in an update, for each that has changed. Then a summary. They may hold a stranger's text. */
export function reportOf(
  { index, skipped, isUncompiled }: Installation,
  earlier?: CollectionIndex,
): string[] {
  const { name, items } = index;
  const label = (item: CollectionItem): string => `${item.type} ${name}/${item.name}`;
  const lineOf = (item: CollectionItem): string => {
    if (item.problem) return `FAIL  ${label(item)}: ${item.problem}`;
    const personal = item.personal?.length
      ? `it reads your ${item.personal.join(' and ')}, so it shows only where you name it`
      : '';
    const notes = [item.author && `by ${item.author}`, item.license, personal, item.warning]
      .filter(Boolean)
      .join('; ');
    return `${item.warning ? 'warn' : 'ok  '}  ${label(item)}${notes && `: ${notes}`}`;
  };
  const [before, labels] = [new Set(earlier?.items.map(lineOf)), new Set(items.map(label))];
  const failed = items.filter(({ problem }) => problem).length;
  const verb = earlier ? 'Updated' : 'Added';
  return [
    ...items
      .filter(({ problem }) => !problem)
      .map(lineOf)
      .filter((line) => !before.has(line)),
    ...items.filter(({ problem }) => problem).map(lineOf),
    ...(earlier?.items.map(label) ?? []).filter((each) => !labels.has(each)).map((each) => `gone  ${each}`),
    ...skipped.map(({ path, reason }) => `skip  ${path}: ${reason}`),
    `${verb} ${name}${shortCommit(index.commit)}: ${contentsOf(index)}${failed > 0 ? `, and ${failed} that ${failed === 1 ? 'does' : 'do'} not run` : ''}.`,
    ...(isUncompiled ? ['There is no GPU here, so the shaders were read but not compiled.'] : []),
    licenseLine(index),
    ...(earlier ? [] : firstStep(index)),
  ];
}

function licenseLine({ license, items }: CollectionIndex): string {
  const counts = new Map<string, number>();
  for (const item of items) if (item.license) counts.set(item.license, (counts.get(item.license) ?? 0) + 1);
  const own = [...counts].map(([each, count]) => `${each} (${count})`).join(', ');
  if (!own) return `Licence: ${license ?? 'none is stated, so ask before you pass it on'}.`;
  return `Licence: ${license ?? 'none for the whole'}. Stated in single files: ${own}.`;
}

function firstStep({ name, items }: CollectionIndex): string[] {
  const hasPlaylist = items.some(
    ({ type, problem, personal }) => type === 'shader' && !problem && !personal?.length,
  );
  return hasPlaylist
    ? [`To look through it: saver --preview --playlist ${name.includes(' ') ? `'${name}'` : name}`]
    : [];
}
