import { resolveUserPath, type Environment } from '../base/paths.ts';
import { UsageFailure } from '../base/problem.ts';
import type { ShaderLibrary } from '../shader/library.ts';
import type { TransitionLibrary } from '../shader/transitions/library.ts';
import { templateProblems } from './caption-template.ts';
import type { Catalogue, ShaderCatalogue } from './catalogue.ts';
import { ChoiceResolver, type ChoiceLayer } from './choice-resolver.ts';
import { withFlags, type Flags } from './flags.ts';
import type { NameContext } from './name-resolver.ts';
import type { Rule } from './rules.ts';
import {
  AUTO,
  DISSOLVE,
  dismissalsOf,
  ruleConditions,
  ruleSettings,
  STEADY_DEFAULT_SHADER,
  type Config,
} from './schema.ts';
import type { Choices, ContentType, Monitor, Settings } from './settings.ts';
import { ShaderTables } from './shader-tables.ts';
import { chooseTransition } from './transition-choice.ts';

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
  readonly transitions: TransitionLibrary;
  readonly env: Environment;
  readonly desktopReducesMotion: boolean;
}

export interface ResolvedSettings {
  readonly settings: Settings;
  readonly tables: ShaderTables;
  /** The folders that playlists name, and the shaders' files that are missing. */
  readonly watchedPaths: readonly string[];
}

/** Checks every name, and lays the flags over the rules, over each `[[monitor]]`, over `[general]`. */
export function resolveSettings(
  config: Config,
  file: NameContext,
  flags: Flags,
  { library, transitions, env, desktopReducesMotion, ...catalogues }: Sources,
): ResolvedSettings {
  const general = withFlags(config.general, flags);
  const reducesMotion = general.reduce_motion === AUTO ? desktopReducesMotion : general.reduce_motion;
  const fallback = reducesMotion ? STEADY_DEFAULT_SHADER : catalogues.shader.fallback;
  const shaders = new ChoiceResolver({ ...catalogues.shader, fallback }, catalogues.palette, config, file);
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
    (name, index) =>
      palettes.names.resolve(name, file, ['general', 'palette_cycle', index], 'warning') ?? AUTO,
  );
  const choose = (own: ChoiceLayers | undefined, ruled: readonly ChoiceLayers[]): Choices => {
    const [below, above] = [own ? [own] : [], [...ruled, typed]];
    // A rule is for the monitors that show something, so it does not light one that is set to black.
    const overShader = own?.shader.pick?.mode === 'black' ? [typed] : above;
    return {
      shader: shaders.choose([base, ...below, ...overShader].map((layer) => layer.shader)),
      palette: palettes.choose(
        [base, ...below, ...above].map((layer) => layer.palette),
        byMonth,
      ),
      isPaletteForced: [...below, ...above].some((layer) => palettes.isDecidedBy(layer.palette)),
    };
  };
  const layers = new Map<Monitor | Rule | undefined, ChoiceLayers>();
  const monitors = config.monitor.flatMap((written, index) => {
    if (!written) return [];
    const own = layersOf(written, file, ['monitor', index]);
    const { name, enabled, brightness, fps } = written;
    const monitor: Monitor = { name, index, enabled, brightness, fps, ...choose(own, []) };
    layers.set(monitor, own);
    return monitor;
  });
  const rules = config.when.flatMap((written, index) => (written ? { ...written, index } : []));
  for (const rule of rules) {
    warnIfIncomplete(rule, file);
    layers.set(rule, layersOf(rule, file, ['when', rule.index]));
  }
  const choicesByKey = new Map<string, Choices>();
  const choicesUnder: Settings['choicesUnder'] = (monitor, holding) => {
    const key = `${monitor?.index ?? ''} ${holding.map(({ index }) => index).join()}`;
    const choices =
      choicesByKey.get(key) ??
      choose(
        layers.get(monitor),
        holding.flatMap((rule) => layers.get(rule) ?? []),
      );
    choicesByKey.set(key, choices);
    return choices;
  };
  // What a rule needs from the shaders' files is read now, and not at its boundary, between two frames.
  for (const rule of rules) choicesUnder(undefined, [rule]);

  const playlists = { shader: shaders.playlists, palette: palettes.playlists };
  const resolvers = { shader: shaders.names, palette: palettes.names };
  const tables = new ShaderTables({
    config,
    file,
    assignments: flags.set ?? [],
    library,
    resolvers,
    env,
    reducesMotion,
  });

  warnOfInputClashes(config.behavior, file);

  const captions = config.caption.flatMap((caption, index) => {
    for (const problem of templateProblems(caption?.text ?? ''))
      file.report(['caption', index, 'text'], problem, 'warning');
    return caption
      ? { ...caption, file: caption.file && resolveUserPath(caption.file, file.folder, env) }
      : [];
  });

  const pairings = Object.entries(config.render_preview.palettes).flatMap(([key, value]) => {
    const path = ['render_preview', 'palettes', key];
    const [from, to] = [
      shaders.names.resolve(key, file, path, 'warning'),
      palettes.names.resolve(value, file, path, 'warning'),
    ];
    return from === undefined || to === undefined ? [] : [[from, to] as const];
  });

  const isTyped = flags.transition !== undefined;
  const written = chooseTransition(general, transitions, isTyped ? COMMAND_LINE : file, env);
  const transition =
    reducesMotion && !isTyped
      ? chooseTransition({ ...general, transition: DISSOLVE }, transitions, file, env)
      : written;

  const settings: Settings = {
    general,
    behavior: config.behavior,
    idle: config.idle,
    choices: choicesUnder(undefined, []),
    transition,
    reducesMotion,
    monitors,
    rules,
    choicesUnder,
    forcedBrightness: flags.brightness,
    captions,
    previewPalettes: new Map(pairings),
    personalSources: (shader) =>
      tables.of(shader).isOverPhotos ? ['photos'] : catalogues.shader.personalSources(shader),
    movesTooMuch: (shader) => reducesMotion && catalogues.shader.movesViewpoint(shader),
    allShaders: () => catalogues.shader.all(),
    excluded: () => playlists.shader.excluded(),
    playlists: (type) => playlists[type].list(),
    writtenPlaylist: (type, name) => playlists[type].written(name),
    writtenExclude: (playlist) => playlists.shader.writtenExclude(playlist),
    ofShader: (shader, speed) => tables.of(shader, speed),
  };
  return { settings, tables, watchedPaths: shaders.names.watchedPaths };
}

function warnOfInputClashes(behavior: Config['behavior'], file: NameContext): void {
  const { controls, exclusive_keyboard, dismiss_on } = behavior;
  const warn = (key: string, message: string): void => file.report(['behavior', key], message, 'warning');
  const noKeys = 'with exclusive_keyboard = false no key reaches saver';
  if (controls && !exclusive_keyboard) warn('controls', `${noKeys}, so none steers it`);
  if (dismissalsOf(behavior) === dismiss_on) return;
  if (!exclusive_keyboard) warn('exclusive_keyboard', `${noKeys}, so a click dismisses it too`);
  else if (controls) warn('dismiss_on', 'with controls = true, a key that does not steer saver dismisses it');
  else warn('dismiss_on', 'a gamepad may be unplugged, so a key dismisses saver too');
}

function warnIfIncomplete(rule: Rule, file: NameContext): void {
  const lacks = (entries: object): boolean => Object.keys(entries).every((key) => !Object.hasOwn(rule, key));
  const path = ['when', rule.index];
  if (lacks(ruleConditions))
    file.report(path, 'this rule has no hours, days, months or power, so it always holds', 'warning');
  if (lacks(ruleSettings)) file.report(path, 'this rule sets nothing', 'warning');
}
