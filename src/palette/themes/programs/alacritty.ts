import { parseToml, valueAt } from '../../../base/toml.ts';
import { accentsOf, type ThemeColour } from '../accents.ts';
import type { Include, ThemeFile, ThemeReader } from '../theme-reader.ts';
import { isToml, type ThemeProgram } from './program.ts';

/** The list moved to `general` in version 0.14. */
const IMPORT_KEYS = [['import'], ['general', 'import']];

function importsOf(from: ThemeFile, reader: ThemeReader): Omit<Include, 'candidates'>[] {
  const document = parseToml(from.text, from.path);
  const key = IMPORT_KEYS.find((one) => valueAt(document.value, one) !== undefined);
  if (!key) return [];
  const [names, line] = [valueAt(document.value, key), document.lineOf(key)];
  if (Array.isArray(names) && names.every((name) => typeof name === 'string'))
    return names.map((name) => ({ from, line, name }));
  reader.warn({ from, line }, 'import must be a list of paths, so it is left out');
  return [];
}

/** A file's own colours replace those that it imports, wherever the list stands. */
function coloursOf(file: ThemeFile, reader: ThemeReader): readonly ThemeColour[] {
  const imports = isToml(file) ? importsOf(file, reader) : [];
  const imported = imports.flatMap((include) => {
    const next = reader.open({ ...include, candidates: reader.beside(file, include.name) });
    return next ? coloursOf(next, reader) : [];
  });
  return [...imported, ...reader.coloursIn(file)];
}

export const alacritty: ThemeProgram = {
  fits: (file) => isToml(file) && /\bimport["']?[ \t]*=/.test(file.text),
  read: (file, reader) => accentsOf(coloursOf(file, reader)),
};
