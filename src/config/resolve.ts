import { resolveUserPath, type Environment } from '../base/paths.ts';
import { UsageFailure } from '../base/problem.ts';
import { unknownName } from '../base/suggest.ts';
import type { ShaderLibrary } from '../shader/library.ts';
import { PLACEHOLDERS, unknownPlaceholders } from './caption-template.ts';
import type { Catalogue, ShaderCatalogue } from './catalogue.ts';
import { ChoiceResolver, type ChoiceLayer, type NameContext } from './choice-resolver.ts';
import { withFlags, type Flags } from './flags.ts';
import { AUTO, dismissalsOf, type Config } from './schema.ts';
import type { Choices, ContentType, Settings } from './settings.ts';
import { ShaderTables } from './shader-tables.ts';

/** Whoever typed a flag is there to read the error, so it stops the run. */
const COMMAND_LINE: NameContext = {
  folder: '.',
  report(_path, message) {
    throw new UsageFailure(message);
  },
};

type ChoiceLayers = Readonly<Record<ContentType, ChoiceLayer>>;

interface Sources {
  readonly shader: ShaderCatalogue;
  readonly palette: Catalogue;
  readonly library: ShaderLibrary;
  readonly env: Environment;
}

export interface ResolvedSettings {
  readonly settings: Settings;
  readonly tables: ShaderTables;
  /** The folders that playlists name, and the shaders' files that are missing. */
  readonly watchedPaths: readonly string[];
}

/** Checks every name, and lays the flags over each `[[monitor]]` over `[general]`. */
export function resolveSettings(
  config: Config,
  file: NameContext,
  flags: Flags,
  { library, env, ...catalogues }: Sources,
): ResolvedSettings {
  const general = withFlags(config.general, flags);
  const shaders = new ChoiceResolver(catalogues.shader, catalogues.palette, config, file);
  const palettes = new ChoiceResolver(catalogues.palette, catalogues.shader, config, file);
  const layersOf = (...source: Parameters<ChoiceResolver['layer']>): ChoiceLayers => ({
    shader: shaders.layer(...source),
    palette: palettes.layer(...source),
  });

  const { shader, palette, playlist } = flags;
  const typed = layersOf(
    { shader, palette, shader_playlist: shaders.typedPlaylist(playlist), palette_playlist: playlist },
    COMMAND_LINE,
    [],
  );
  const base = layersOf(general, file, ['general']);
  // An unknown name keeps its place, so that the others keep their months.
  const byMonth = (general.palette_cycle ?? []).map(
    (name, index) => palettes.resolve(name, file, ['general', 'palette_cycle', index], 'warning') ?? AUTO,
  );
  const choose = (enabled: boolean, ...overrides: ChoiceLayers[]): Choices => ({
    shader: shaders.choose([base, ...overrides].map((layer) => layer.shader)),
    palette: palettes.choose(
      [base, ...overrides].map((layer) => layer.palette),
      byMonth,
    ),
    isPaletteForced: overrides.some((layer) => palettes.isDecidedBy(layer.palette)),
    enabled,
  });
  const resolvers = { shader: shaders, palette: palettes };
  const tables = new ShaderTables({ config, file, assignments: flags.set ?? [], library, resolvers, env });

  if (dismissalsOf(config.behavior) !== config.behavior.dismiss_on) {
    const [key, message] = config.behavior.exclusive_keyboard
      ? ['dismiss_on', 'a gamepad may be unplugged, so a key dismisses saver too']
      : [
          'exclusive_keyboard',
          'with exclusive_keyboard = false no key reaches saver, so a click dismisses it too',
        ];
    file.report(['behavior', key], message, 'warning');
  }

  const captions = config.caption.flatMap((caption, index) => {
    for (const name of unknownPlaceholders(caption?.text ?? '')) {
      const remedy = `use one of ${PLACEHOLDERS.join(', ')}`;
      file.report(
        ['caption', index, 'text'],
        unknownName('placeholder', name, PLACEHOLDERS, remedy),
        'warning',
      );
    }
    return caption
      ? { ...caption, file: caption.file && resolveUserPath(caption.file, file.folder, env) }
      : [];
  });

  const pairings = Object.entries(config.render_preview.palettes).flatMap(([key, value]) => {
    const path = ['render_preview', 'palettes', key];
    const [from, to] = [
      shaders.resolve(key, file, path, 'warning'),
      palettes.resolve(value, file, path, 'warning'),
    ];
    return from === undefined || to === undefined ? [] : [[from, to] as const];
  });

  const settings: Settings = {
    general,
    behavior: config.behavior,
    idle: config.idle,
    choices: choose(true, typed),
    monitors: config.monitor.flatMap((monitor, index) =>
      monitor
        ? {
            name: monitor.name,
            ...choose(monitor.enabled, layersOf(monitor, file, ['monitor', index]), typed),
          }
        : [],
    ),
    captions,
    previewPalettes: new Map(pairings),
    personalSources: (shader) =>
      tables.of(shader).isOverPhotos ? ['photos'] : catalogues.shader.personalSources(shader),
    allShaders: () => catalogues.shader.all(),
    playlists: (type) => resolvers[type].playlists(),
    writtenPlaylist: (type, name) => resolvers[type].writtenPlaylist(name),
    ofShader: (shader) => tables.of(shader),
  };
  return { settings, tables, watchedPaths: shaders.watchedPaths };
}
