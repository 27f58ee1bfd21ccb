// The palette and the settings that a collection gives each of its shaders.
import { dirname, join, parse } from 'node:path';
import type { CollectionItem } from '../base/collections.ts';
import { problemsOf } from '../base/problem.ts';
import { readText } from '../base/read-file.ts';
import { isTable, parseToml, valueAt } from '../base/toml.ts';
import { CONFIG_LIMIT } from '../config/load.ts';
import { nameProblem } from '../config/name-problem.ts';
import { isSameName } from './list-file.ts';

export const CONFIG_NAME = 'config.toml';

/**
 * Of a config.toml beside a `shaders` folder, as `saver pack` writes it, only the table `[shaders.NAME]` is read. So its
 * captions, commands and rules have no effect.
 */
export function withSettings(
  items: readonly CollectionItem[],
  collection: string,
  root: string,
  paths: readonly string[],
  onUnreadable: (path: string, reason: string) => void,
): CollectionItem[] {
  /** A path, or a keyword such as `album`, would make a palette out of something of the user's. */
  function paletteFor(written: unknown, shader: string): string | undefined {
    if (typeof written !== 'string') return undefined;
    const namesakes = items.filter(
      ({ type, path, problem }) => type === 'palette' && !problem && isSameName(parse(path).name, written),
    );
    // Several packed folders may each have a palette of one name.
    const own =
      namesakes.find(({ path }) => shader.startsWith(join(dirname(path), '../shaders/'))) ?? namesakes[0];
    if (own) return `${collection}/${own.name}`;
    return nameProblem(written) ? undefined : written;
  }

  function read(file: string): unknown {
    try {
      return parseToml(readText(join(root, file), CONFIG_LIMIT), file).value;
    } catch (error) {
      onUnreadable(file, problemsOf(error)[0]?.message ?? '');
      return undefined;
    }
  }

  const configs = new Map<string, unknown>();
  function tableFor(path: string): Record<string, unknown> {
    const [, folder = '', name] = /^(.*\/)?shaders\/([^/]+?)(?:\.\w+)?$/.exec(path) ?? [];
    const file = join(folder, CONFIG_NAME);
    if (name === undefined || !paths.includes(file)) return {};
    if (!configs.has(file)) configs.set(file, read(file));
    const table = valueAt(configs.get(file), ['shaders', name]);
    return isTable(table) ? table : {};
  }

  return items.map((item) => {
    if (item.type !== 'shader') return { ...item, palette: undefined };
    const { palette = item.palette, ...settings } = tableFor(item.path);
    return {
      ...item,
      palette: paletteFor(palette, item.path),
      settings: Object.keys(settings).length > 0 ? settings : undefined,
    };
  });
}
