import { parseToml } from '../../../base/toml.ts';
import { isColourKey, type ThemeFormat } from '../setting.ts';
import { stringsIn } from './tree.ts';

/** Omarchy, alacritty and wezterm. */
export const toml: ThemeFormat = {
  fits: (_, file) => file.endsWith('.toml'),
  *read(text, file) {
    const document = parseToml(text, file);
    for (const { path, keys, value } of stringsIn(document.value)) {
      const mustBeColour = isColourKey(keys.at(-1) ?? '');
      yield { keys, value, line: () => document.lineOf(path), mustBeColour };
    }
  },
};
