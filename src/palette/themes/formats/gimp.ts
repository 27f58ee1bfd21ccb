import type { ThemeFormat } from '../setting.ts';

/** Rows such as `128 192 255 Sky`. */
export const gimp: ThemeFormat = {
  fits: (text) => text.trimStart().startsWith('GIMP Palette'),
  read: (text) =>
    text.split('\n').flatMap((row, index) => {
      if (!/^\s*-?\d/.test(row)) return [];
      const value = row
        .trim()
        .split(/[\s,]+/, 3)
        .join(', ');
      return [{ keys: [], value, line: () => index + 1, mustBeColour: true }];
    }),
};
