import { isTable, type TomlPath } from '../../../base/toml.ts';
import { MAX_DEPTH, splitKey, type Setting } from '../setting.ts';

/** The strings in a parsed document, each with the path to it. */
export function* stringsIn(
  value: unknown,
  path: TomlPath = [],
  keys: readonly string[] = [],
): Generator<Setting & { readonly path: TomlPath }> {
  if (typeof value === 'string') yield { path, keys, value };
  if (path.length >= MAX_DEPTH || typeof value !== 'object' || value === null) return;
  // tinct spells each colour several ways side by side.
  if (isTable(value) && typeof value.hex === 'string') {
    yield { path, keys, value: value.hex };
    return;
  }
  for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    yield* stringsIn(item, [...path, key], [...keys, ...splitKey(`${key}`)].slice(-MAX_DEPTH));
  }
}
