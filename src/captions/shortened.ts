/** What comes before the character at this index, and an ellipsis. A letter keeps its accents, and an emoji its parts. */
export function shortened(text: string, index: number): string {
  const kept = text.slice(0, new Intl.Segmenter().segment(text).containing(index)?.index);
  return kept && `${kept}…`;
}
