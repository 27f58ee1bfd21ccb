import { graphemeSegments } from 'unicode-segmenter/grapheme';

/** What comes before the character at this index, and an ellipsis. A letter keeps its accents, and an emoji its parts. */
export function shortened(text: string, index: number): string {
  let kept = '';
  for (const { segment } of graphemeSegments(text)) {
    if (kept.length + segment.length > index) break;
    kept += segment;
  }
  return kept && `${kept}…`;
}
