import { isTable, type TomlPath } from '../../../base/toml.ts';
import { MAX_DEPTH, splitKey, type Setting } from '../setting.ts';

/** The strings in a parsed document, each with the path to it. */
export function stringsIn(value: unknown, path: TomlPath = []): (Setting & { readonly path: TomlPath })[] {
  if (typeof value === 'string') return [{ path, keys: path.flatMap((key) => splitKey(`${key}`)), value }];
  if (path.length >= MAX_DEPTH || typeof value !== 'object' || value === null) return [];
  // tinct spells each colour several ways side by side.
  if (isTable(value) && typeof value.hex === 'string') return stringsIn(value.hex, path);
  return Object.entries(value).flatMap(([key, item]) =>
    stringsIn(item, [...path, Array.isArray(value) ? Number(key) : key]),
  );
}
