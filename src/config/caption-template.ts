// The placeholders in a caption's text.

export const PLACEHOLDERS = ['time', 'date', 'title', 'artist', 'battery'] as const;
export type Placeholder = (typeof PLACEHOLDERS)[number];

const BRACED = /\{(\w+)\}/g;

const isPlaceholder = (name: string): name is Placeholder => PLACEHOLDERS.some((each) => each === name);

export const unknownPlaceholders = (template: string): string[] =>
  Array.from(template.matchAll(BRACED), ([, name = '']) => name).filter((name) => !isPlaceholder(name));

/** A line whose placeholders are all empty is left out. What they stand for is not searched for more of them. */
export function fillTemplate(template: string, valueOf: (name: Placeholder) => string): string {
  const lines = template.split('\n').flatMap((line) => {
    const values: string[] = [];
    const filled = line.replace(BRACED, (whole, name: string) => {
      if (!isPlaceholder(name)) return whole;
      values.push(valueOf(name));
      return values.at(-1) ?? '';
    });
    return values.length > 0 && values.every((value) => value === '') ? [] : filled;
  });
  return lines.join('\n');
}
