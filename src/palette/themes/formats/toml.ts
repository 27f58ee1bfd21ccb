import { parseToml } from '../../../base/toml.ts';
import { isColourKey, type ThemeFormat } from '../setting.ts';
import { stringsIn } from './tree.ts';

/** Omarchy, alacritty and wezterm. */
export const toml: ThemeFormat = {
  fits: (_, file) => file.endsWith('.toml'),
  read(text, file) {
    const document = parseToml(text, file);
    return stringsIn(document.value).map(({ path, keys, value }) => ({
      keys,
      value,
      line: () => document.lineOf(path),
      mustBeColour: isColourKey(keys.at(-1) ?? ''),
    }));
  },
};
