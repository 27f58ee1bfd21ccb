// Values as TOML text.
import { stringify } from 'smol-toml';
import { isTable, valueAt, type TomlPath } from './toml.ts';

const isTableList = (value: unknown): value is Record<string, unknown>[] =>
  Array.isArray(value) && value.length > 0 && value.every(isTable);

/** On one line. */
export function formatValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(formatValue).join(', ')}]`;
  if (!isTable(value)) return stringify({ key: value }).slice('key = '.length).trimEnd();
  const pairs = pairsOf(value);
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

/** A header names no index, so those are left out. */
export function formatKey(path: TomlPath): string {
  return path
    .filter((key) => typeof key === 'string')
    .map((key) => (/^[\w-]+$/.test(key) ? key : formatValue(key)))
    .join('.');
}

export const formatPair = (path: TomlPath, value: unknown): string =>
  `${formatKey(path)} = ${formatValue(value)}`;

function pairsOf(table: Record<string, unknown>): string[] {
  return Object.entries(table).flatMap(([key, value]) =>
    value === undefined ? [] : formatPair([key], value),
  );
}

/** The value at `path` under a header: its own for a table or a list of them, and else its parent's. No last newline. */
export function formatSection(path: TomlPath, value: unknown): string {
  if (isTable(value)) return [`[${formatKey(path)}]`, ...pairsOf(value)].join('\n');
  if (isTableList(value))
    return value.map((table) => [`[[${formatKey(path)}]]`, ...pairsOf(table)].join('\n')).join('\n\n');
  return `[${formatKey(path.slice(0, -1))}]\n${formatPair(path.slice(-1), value)}`;
}

/** What to paste into a file by hand to give it the values that `root` has at these paths. A list is given whole. */
export function excerptOf(root: unknown, paths: readonly TomlPath[]): string {
  const sections = new Map<string, Set<string>>();
  for (const full of paths) {
    const index = full.findIndex((key) => typeof key === 'number');
    const path = index < 0 ? full : full.slice(0, index);
    const value = valueAt(root, path);
    if (value === undefined || isTableList(value)) {
      const text = value
        ? `# In place of every [[${formatKey(path)}]]:\n${formatSection(path, value)}`
        : `# Remove ${formatKey(path)}`;
      sections.set(text, new Set([text]));
    } else {
      const lines = formatSection(path, value).split('\n');
      const [header = ''] = lines;
      sections.set(header, new Set([...(sections.get(header) ?? []), ...lines]));
    }
  }
  return [...sections.values()].map((lines) => `${[...lines].join('\n')}\n`).join('\n');
}
