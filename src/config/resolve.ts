import { UsageFailure } from '../base/problem.ts';
import type { Catalogue, ShaderCatalogue } from './catalogue.ts';
import { ChoiceResolver, type ChoiceLayer, type NameContext } from './choice-resolver.ts';
import { withFlags, type Flags } from './flags.ts';
import { AUTO, type Config } from './schema.ts';
import type { Choices, Settings } from './settings.ts';

/** Whoever typed a flag is there to read the error, so it stops the run. */
const COMMAND_LINE: NameContext = {
  folder: '.',
  report(_path, message) {
    throw new UsageFailure(message);
  },
};

type ChoiceLayers = Readonly<Record<keyof Choices, ChoiceLayer>>;

/** Checks every name, and lays the flags over each `[[monitor]]` over `[general]`. */
export function resolveSettings(
  config: Config,
  file: NameContext,
  flags: Flags,
  catalogues: { readonly shader: ShaderCatalogue; readonly palette: Catalogue },
): Settings {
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
  const choose = (...layers: ChoiceLayers[]): Choices => ({
    shader: shaders.choose(layers.map((layer) => layer.shader)),
    palette: palettes.choose(
      layers.map((layer) => layer.palette),
      byMonth,
    ),
  });

  const pairings = Object.entries(config.render_preview.palettes).flatMap(([key, value]) => {
    const path = ['render_preview', 'palettes', key];
    const [from, to] = [
      shaders.resolve(key, file, path, 'warning'),
      palettes.resolve(value, file, path, 'warning'),
    ];
    return from === undefined || to === undefined ? [] : [[from, to] as const];
  });

  return {
    general,
    behavior: config.behavior,
    choices: choose(base, typed),
    monitors: config.monitor.flatMap((monitor, index) =>
      monitor
        ? { name: monitor.name, ...choose(base, layersOf(monitor, file, ['monitor', index]), typed) }
        : [],
    ),
    previewPalettes: new Map(pairings),
    readsDesktop: catalogues.shader.readsDesktop,
    allShaders: () => catalogues.shader.all(),
    playlists: (type) => (type === 'shader' ? shaders : palettes).playlists(),
  };
}
