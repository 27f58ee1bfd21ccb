/** A value in a theme file, as it is written. It need not be a colour. */
export interface Setting {
  /** The sections that hold it and then its name, in lower case. A row of a plain list has none. */
  readonly keys: readonly string[];
  readonly value: string;
  /** Looked up only for a message, since that is slow in TOML. */
  readonly line?: () => number | undefined;
  /** Whether the file is refused unless this is a colour. Theme files hold other settings too. */
  readonly mustBeColour?: boolean;
}

/** One syntax. Which settings are accents is no concern of its own. */
export interface ThemeFormat {
  fits(text: string, file: string): boolean;
  /** In the file's order. Throws a Failure for bad syntax. */
  read(text: string, file: string): Iterable<Setting>;
}

/** Deeper nesting is ignored, which keeps the work in proportion to the file's size. */
export const MAX_DEPTH = 8;
const MAX_KEY_LENGTH = 200;

/** `URxvt*color1` and `colors.normal.red` are several keys each. */
export const splitKey = (key: string): string[] =>
  key
    .slice(-MAX_KEY_LENGTH)
    .toLowerCase()
    .split(/[.*]/)
    .filter((part) => part !== '')
    .slice(-MAX_DEPTH);

/** Whether a key is of no use for anything but a colour. */
export const isColourKey = (key: string): boolean => /^(base[01][\da-f]|colou?r\d+|accent\d+)$/i.test(key);

/** Keeps the line breaks of a comment, so that lines keep their numbers. */
export const blankOut = (comment: string): string => comment.replace(/[^\n]+/g, ' ');
