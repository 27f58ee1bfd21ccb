import { distance } from 'fastest-levenshtein';

/** The known name that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const name of known) {
    const candidate = name.toLowerCase();
    const isAbbreviation = wanted.length >= 3 && candidate.startsWith(wanted);
    const apart = Math.min(distance(wanted, candidate), isAbbreviation ? 2 : Infinity);
    if (apart < bestDistance) [best, bestDistance] = [name, apart];
  }
  return best;
}

/** What to add to a message about a missing file, if its path may have been meant as `COLLECTION/name`. */
export function collectionAdvice(typed: string, known: readonly string[]): string {
  if (!/^[^/.~]+\/[^/.]+$/.test(typed)) return '';
  const guess = nearest(
    typed,
    known.filter((name) => name.includes('/')),
  );
  return guess === undefined
    ? '; for a collection, see saver --list-collections'
    : `; did you mean ${JSON.stringify(guess)}?`;
}

/** `unknown palette "frots"; did you mean "frost"?`, or `remedy` when nothing is close. */
export function unknownName(kind: string, typed: string, known: Iterable<string>, remedy?: string): string {
  const guess = nearest(typed, known);
  const advice = guess === undefined ? remedy : `did you mean ${JSON.stringify(guess)}?`;
  return `unknown ${kind} ${JSON.stringify(typed)}${advice === undefined ? '' : `; ${advice}`}`;
}
