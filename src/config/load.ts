import { dirname } from 'node:path';
import { collectionsFolder, openCollections } from '../base/collections.ts';
import { resolveUserPath, type Environment } from '../base/paths.ts';
import { problemsOf, UsageFailure, type Problem } from '../base/problem.ts';
import { MEBIBYTE, readBytes, statOf } from '../base/read-file.ts';
import { byLine, problemAt } from '../base/toml.ts';
import type { PaletteDefinition } from '../palette/definition.ts';
import { openPaletteLibrary, type PaletteLibrary } from '../palette/library.ts';
import { anchored } from '../palette/palette-file.ts';
import { openShaderLibrary, type ShaderLibrary } from '../shader/library.ts';
import { withPhotosFor } from '../shader/load-scene.ts';
import { openTransitionLibrary, type TransitionLibrary } from '../shader/transitions/library.ts';
import { canonicalName, paletteCatalogue, shaderCatalogue } from './catalogue.ts';
import { configText } from './config-text.ts';
import { showingFile, type FileViewer, type Flags } from './flags.ts';
import {
  configFiles,
  findConfigFile,
  paletteFolders,
  shaderFolders,
  transitionFolders,
} from './locations.ts';
import type { NameContext } from './name-resolver.ts';
import { MAX_MISTAKES, parseConfig, TooManyMistakes, type ConfigProblem } from './parse.ts';
import { presetsOf, withPresets } from './presets.ts';
import { resolveSettings } from './resolve.ts';
import { ALBUM, AUTO, type Config } from './schema.ts';
import { possibleChoices, type Settings } from './settings.ts';
import type { ShaderTables } from './shader-tables.ts';

export const CONFIG_LIMIT = MEBIBYTE;
const MAX_PROBLEMS = 100;

export interface LoadOptions {
  readonly env: Environment;
  /** The shader library, from `openShaders`. */
  readonly shaders: ShaderLibrary;
  readonly flags?: Flags;
  /** What shows a picture or a video, going by its name. `-s` may name one. */
  readonly viewerOf?: (name: string) => FileViewer | undefined;
  /** What `reduce_motion = "auto"` stands for. An export leaves it out, so that it is the same on every desktop. */
  readonly desktopReducesMotion?: boolean;
}

/** What was read of the config. */
export interface ConfigSource {
  readonly file: string | undefined;
  readonly text: string;
  /** Why there is no text, if the file could not be read. */
  readonly problems: readonly Problem[];
}

export interface LoadedSettings {
  readonly settings: Settings;
  readonly tables: Pick<ShaderTables, 'assigned' | 'checkAssignments'>;
  /** With the config's presets and pictures, and with photos for a shader that is to have them as its desktop. */
  readonly shaders: ShaderLibrary;
  /** With the user's palette files and the config's own palettes. */
  readonly palettes: PaletteLibrary;
  readonly transitions: TransitionLibrary;
  /** The config file, if there is one. */
  readonly file: string | undefined;
  /** For making the same settings with other flags. */
  readonly source: ConfigSource;
  /** In the order of their lines. None of them stops saver. */
  readonly problems: readonly Problem[];
  /** The messages of those errors for which a running saver keeps its settings. */
  readonly blockingErrors: ReadonlySet<string>;
  /** The files and folders whose change calls for loading again. */
  readonly watchedPaths: readonly string[];
}

/** The built-ins, the user's own and the collections'. `given` is the file of `-c`. */
export function openShaders(env: Environment, given?: string): ShaderLibrary {
  return openShaderLibrary(shaderFolders(env, given), openCollections(env));
}

/** Throws only for a problem on the command line: a `-c` file that cannot be read, a bad name or a bad value. */
export function loadSettings(options: LoadOptions, source = readConfig(options)): LoadedSettings {
  try {
    return settingsFrom(source.text, source.file, options, source.problems);
  } catch (error) {
    if (!(error instanceof TooManyMistakes)) throw error;
    return settingsFrom('', source.file, options, error.problems);
  }
}

/** Throws for a `-c` file that cannot be read. */
function readConfig(options: LoadOptions): ConfigSource {
  const file = givenFile(options) ?? findConfigFile(options.env);
  try {
    return { file, text: file === undefined ? '' : configText(readBytes(file, CONFIG_LIMIT)), problems: [] };
  } catch (error) {
    if (givenFile(options) !== undefined) throw error;
    return { file, text: '', problems: problemsOf(error) };
  }
}

/** That of `-c`. */
export function givenFile({ flags, env }: LoadOptions): string | undefined {
  return flags?.config === undefined ? undefined : resolveUserPath(flags.config, '.', env);
}

/** What shows a picture or a video that is named where a shader could be. Nothing for any other name. */
export function viewerFor(name: string, { viewerOf, shaders }: LoadOptions): FileViewer | undefined {
  const viewer = viewerOf?.(name);
  return viewer && !shaders.has(name) ? viewer : undefined;
}

function flagsOf(options: LoadOptions): Flags {
  const { flags = {}, env } = options;
  const { shader = '' } = flags;
  const viewer = viewerFor(shader, options);
  if (!viewer) return flags;
  const path = resolveUserPath(shader, '.', env);
  if (!statOf(path)) throw new UsageFailure(`there is no file ${path}`);
  return showingFile(flags, viewer, path);
}

/** The settings that `file` would give if it held `text`. */
export function settingsFrom(
  text: string,
  file: string | undefined,
  options: LoadOptions,
  earlier: readonly Problem[] = [],
): LoadedSettings {
  const { env, shaders: files, desktopReducesMotion = false } = options;
  const flags = flagsOf(options);
  const given = givenFile(options);
  const problems: ConfigProblem[] = [...earlier];
  const { config, document, paletteNames, problems: parseProblems } = parseConfig(text, file ?? '');
  const context: NameContext = {
    folder: dirname(file ?? '.'),
    report(path, ...rest) {
      if (problems.push({ ...problemAt(document, path, ...rest), path }) > MAX_MISTAKES)
        throw new TooManyMistakes(file ?? '');
    },
  };
  const definitions = definitionsOf(config, context.folder, env);
  const collections = openCollections(env);
  const palettes = openPaletteLibrary({ folders: paletteFolders(env, given), definitions, collections, env });
  const shaders = withPresets(files, presetsOf(config.shaders, files, shaderCatalogue(files, env), context));
  const transitions = openTransitionLibrary(transitionFolders(env, given), collections);
  const { settings, tables, watchedPaths } = resolveSettings(config, context, flags, {
    library: shaders,
    transitions,
    env,
    desktopReducesMotion,
    shader: shaderCatalogue(shaders, env),
    palette: paletteCatalogue(palettes, paletteNames, shaders, env),
  });
  const all = [...parseProblems, ...problems].sort(byLine);
  return {
    settings,
    tables,
    shaders: {
      ...shaders,
      load(entry, level, valuesOf) {
        const { isOverPhotos, tuning } = tables.of(canonicalName(shaders, entry));
        const scene = shaders.load(entry, level, valuesOf ?? (() => tuning.values));
        return isOverPhotos ? withPhotosFor('desktop', scene) : scene;
      },
    },
    palettes,
    transitions,
    file,
    source: { file, text, problems: earlier },
    problems: abridged(all, file),
    blockingErrors: new Set(all.filter(isBlocking).map(({ message }) => message)),
    watchedPaths: [
      ...(given === undefined ? configFiles(env) : [given]),
      ...shaderFolders(env, given),
      ...paletteFolders(env, given),
      ...transitionFolders(env, given),
      collectionsFolder(env),
      ...watchedPaths,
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

/** People try out a shader's settings while it runs, so a mistake there costs only its line. */
function isBlocking({ severity, path: [table, key] = [] }: ConfigProblem): boolean {
  const isTuning = table === 'shaders' || (table === 'general' && (key === 'speed' || key === 'brightness'));
  return severity === 'error' && !isTuning;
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
  return [...reloaded.blockingErrors].some((message) => !running.blockingErrors.has(message));
}

/** Loads every palette that the user defined or chose, and returns what is wrong with them. */
export async function checkPalettes({ settings, palettes }: LoadedSettings): Promise<Problem[]> {
  const chosen = possibleChoices(settings).flatMap(({ palette }) => palette.names);
  const listed = settings.playlists('palette').flatMap(({ members }) => members);
  const problems: Problem[] = [];
  for (const name of new Set([...palettes.names(), ...chosen, ...listed])) {
    if (name === AUTO || name === ALBUM) continue;
    await palettes.load(name).catch((error: unknown) => problems.push(...problemsOf(error)));
  }
  return problems;
}
