/** The levels of detail, from the cheapest. */
export const LEVELS = ['low', 'normal', 'high'] as const;

export type Level = (typeof LEVELS)[number];

/** What a user may ask for. */
export const DETAILS = ['auto', ...LEVELS] as const;

export type Detail = (typeof DETAILS)[number];

/** For pictures that must be repeatable, `auto` is `normal` on every GPU. */
export function fixedLevel(detail: Detail = 'auto'): Level {
  return detail === 'auto' ? 'normal' : detail;
}

/** The level at which a shader that has these `levels` is drawn, when `asked` is asked for. */
export function levelAmong(levels: readonly Level[], asked: Level): Level {
  return levels.includes(asked) ? asked : 'normal';
}
