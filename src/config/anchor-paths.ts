// A relative path starts at the config's folder, so a copy in another folder needs them absolute.
import { dirname, isAbsolute, resolve } from 'node:path';
import { formatValue } from '../base/toml-format.ts';
import { indexToml, type Span, type TomlPath } from '../base/toml-index.ts';
import { parseToml, valueAt } from '../base/toml.ts';
import { shaderCatalogue } from './catalogue.ts';
import { settingsFrom, type LoadOptions } from './load.ts';
import { isTransitionPath } from './transition-choice.ts';

type Meaning = 'path' | 'shader' | 'shader list' | 'palette' | 'transition' | 'parameter';

/** The values that can be paths, as TABLE.KEY. Indices and the names that users give to tables are left out. */
const MEANINGS: readonly (readonly [RegExp, Meaning])[] = [
  [/^(caption\.file|palettes?\.path)$/, 'path'],
  [/^((general|monitor|when)\.shader|shaders\.from)$/, 'shader'],
  [/^((shader_)?playlists\.(shaders|exclude)|general\.exclude)$/, 'shader list'],
  [
    /^((general|monitor|when|shaders)\.palette|general\.palette_cycle|(palette_)?playlists\.palettes)$/,
    'palette',
  ],
  [/^general\.transition$/, 'transition'],
  [/^render_preview\./, 'palette'],
  [/^shaders\./, 'parameter'],
];

/** They mean something else, even beside a file or a folder of that name. */
const KEYWORDS = /^(all|cycle|random)$/i;

function meaningOf([table, ...rest]: TomlPath): Meaning | undefined {
  const key = `${table}.${rest.findLast((each) => typeof each === 'string')}`;
  return MEANINGS.find(([pattern]) => pattern.test(key))?.[1];
}

const isShaderKey = ([table, ...rest]: TomlPath): boolean =>
  table === 'shaders' ? rest.length === 1 : table === 'render_preview' && rest.length === 2;

/** The text of `file`, with every relative path made absolute, and nothing else changed. Throws if it is not valid TOML. */
export function anchorPaths(text: string, file: string, { env, shaders: files }: LoadOptions): string {
  const root = parseToml(text, file).value;
  const folder = dirname(file);
  const { shaders, palettes, transitions } = settingsFrom(text, file, { env, shaders: files });
  const catalogue = shaderCatalogue(shaders, env);

  function isPath(written: string, meaning: Meaning | undefined, [, shader, key]: TomlPath): boolean {
    if (written === '' || isAbsolute(written) || /^~(\/|$)/.test(written)) return false;
    switch (meaning) {
      case 'shader':
        return (
          (written.includes('/') && !shaders.has(written)) ||
          (!KEYWORDS.test(written) &&
            catalogue.resolve(written, folder) !== catalogue.resolve(written, '/nonexistent'))
        );
      case 'shader list':
        return (
          isPath(written, 'shader', []) ||
          (!KEYWORDS.test(written) && catalogue.folder?.(written, folder) !== undefined)
        );
      case 'palette':
        return palettes.find(written)?.origin === 'path';
      case 'transition':
        return isTransitionPath(written) && !transitions.find(written)?.collection;
      case 'parameter': {
        const entry = shaders.find(catalogue.resolve(String(shader), folder) ?? '');
        const parameters = (entry && shaders.parameters(entry)) ?? [];
        return parameters.some(
          ({ name, type }) => type === 'path' && name.toLowerCase() === String(key).toLowerCase(),
        );
      }
      default:
        return meaning === 'path';
    }
  }

  const anchors: (Span & { readonly path: string })[] = [];
  const consider = (
    span: Span | undefined,
    value: unknown,
    meaning: Meaning | undefined,
    at: TomlPath,
  ): void => {
    if (!span || typeof value !== 'string') return;
    // Names are read without the spaces around them.
    const written = meaning === 'path' || meaning === 'parameter' ? value : value.trim();
    if (isPath(written, meaning, at)) anchors.push({ ...span, path: resolve(folder, written) });
  };
  const { places, names } = indexToml(text);
  for (const [id, { value: span }] of places) {
    const path = JSON.parse(id) as TomlPath;
    consider(span, valueAt(root, path), meaningOf(path), path);
  }
  for (const { path, span } of names) if (isShaderKey(path)) consider(span, path.at(-1), 'shader', path);

  // From the end, so that the earlier offsets stay right.
  return anchors
    .sort((a, b) => b.start - a.start)
    .reduce(
      (result, { start, end, path }) => result.slice(0, start) + formatValue(path) + result.slice(end),
      text,
    );
}
