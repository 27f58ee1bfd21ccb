import { dirname } from 'node:path';
import { resolveUserPath, type Environment } from '../base/paths.ts';
import { problemsOf, type Problem } from '../base/problem.ts';
import { MEBIBYTE, readText } from '../base/read-file.ts';
import { byLine, problemAt } from '../base/toml.ts';
import type { PaletteDefinition } from '../palette/definition.ts';
import { openPaletteLibrary, type PaletteLibrary } from '../palette/library.ts';
import { anchored } from '../palette/palette-file.ts';
import { paletteCatalogue, shaderCatalogue, type ShaderIndex } from './catalogue.ts';
import type { NameContext } from './choice-resolver.ts';
import type { Flags } from './flags.ts';
import { configFiles, findConfigFile, paletteFolders, shaderFolders } from './locations.ts';
import { parseConfig } from './parse.ts';
import { resolveSettings } from './resolve.ts';
import { ALBUM, AUTO, type Config } from './schema.ts';
import type { Settings } from './settings.ts';

const CONFIG_LIMIT = MEBIBYTE;
const MAX_PROBLEMS = 100;

export interface LoadOptions {
  readonly env: Environment;
  /** The shader library, opened on `shaderFolders(env)`. */
  readonly shaders: ShaderIndex;
  readonly flags?: Flags;
}

export interface LoadedSettings {
  readonly settings: Settings;
  /** With the user's palette files and the config's own palettes. */
  readonly palettes: PaletteLibrary;
  /** The config file, if there is one. */
  readonly file: string | undefined;
  /** In the order of their lines. None of them stops saver. */
  readonly problems: readonly Problem[];
  /** The files and folders whose change calls for loading again. */
  readonly watchedPaths: readonly string[];
}

/** Throws only for a problem on the command line: a `-c` file that cannot be read, a bad name or a bad value. */
export function loadSettings({ env, shaders, flags = {} }: LoadOptions): LoadedSettings {
  const given = flags.config === undefined ? undefined : resolveUserPath(flags.config, '.', env);
  const file = given ?? findConfigFile(env);
  const problems: Problem[] = [];
  let text = '';
  try {
    if (file !== undefined) text = readText(file, CONFIG_LIMIT);
  } catch (error) {
    if (given !== undefined) throw error;
    problems.push(...problemsOf(error));
  }

  const { config, document, problems: parseProblems } = parseConfig(text, file ?? '');
  const context: NameContext = {
    folder: dirname(file ?? '.'),
    report: (...problem) => void problems.push(problemAt(document, ...problem)),
  };
  const definitions = definitionsOf(config, context.folder, env);
  const palettes = openPaletteLibrary({ folders: paletteFolders(env), definitions, env });
  const settings = resolveSettings(config, context, flags, {
    shader: shaderCatalogue(shaders, env),
    palette: paletteCatalogue(palettes, env),
  });
  return {
    settings,
    palettes,
    file,
    problems: abridged([...parseProblems, ...problems].sort(byLine), file),
    watchedPaths: [
      ...(given === undefined ? configFiles(env) : [given]),
      ...shaderFolders(env),
      ...paletteFolders(env),
    ],
  };
}

function definitionsOf(config: Config, folder: string, env: Environment): Map<string, PaletteDefinition> {
  const definitions = new Map<string, PaletteDefinition>();
  const listed = config.palette.flatMap((one) => (one ? [[one.name, one] as const] : []));
  for (const [name, definition] of [...Object.entries(config.palettes), ...listed]) {
    if (definition) definitions.set(name, anchored(definition, folder, env));
  }
  return definitions;
}

function abridged(problems: readonly Problem[], file: string | undefined): readonly Problem[] {
  const rest = problems.slice(MAX_PROBLEMS);
  if (rest.length === 0) return problems;
  const severity = rest.some((problem) => problem.severity === 'error') ? 'error' : 'warning';
  return [
    ...problems.slice(0, MAX_PROBLEMS),
    { severity, file, message: `and ${rest.length} more problems` },
  ];
}

/** Whether a save added an error, in which case the running settings should stay. */
export function addsErrors(running: LoadedSettings, reloaded: LoadedSettings): boolean {
  const known = new Set(running.problems.map(({ message }) => message));
  return reloaded.problems.some(({ severity, message }) => severity === 'error' && !known.has(message));
}

/** Loads every palette that the user defined or chose, and returns what is wrong with them. */
export async function checkPalettes({ settings, palettes }: LoadedSettings): Promise<Problem[]> {
  const chosen = [settings.choices, ...settings.monitors].flatMap(({ palette }) => palette.names);
  const listed = settings.playlists('palette').flatMap(({ members }) => members);
  const problems: Problem[] = [];
  for (const name of new Set([...palettes.names(), ...chosen, ...listed])) {
    if (name === AUTO || name === ALBUM) continue;
    await palettes.load(name).catch((error: unknown) => problems.push(...problemsOf(error)));
  }
  return problems;
}
