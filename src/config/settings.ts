import type { TomlPath } from '../base/toml.ts';
import type { Detail } from '../shader/levels.ts';
import type { ParameterValues } from '../shader/parameters.ts';
import type { PersonalSource } from '../shader/personal-sources.ts';
import { holds, type Conditions, type Rule } from './rules.ts';
import { AUTO, FAST_FPS, USUAL_FPS, type Caption, type Config, type SelectionKey } from './schema.ts';

/** What an output shows. Names are canonical: a library's own spelling, an absolute path, `auto` or `album`. */
export interface Choice {
  /** `monthly` is for palettes only, and `black` for shaders. */
  readonly mode: 'fixed' | 'random' | 'cycle' | 'monthly' | 'black';
  /** One name when fixed, and none when black. */
  readonly names: readonly string[];
  /** In lower case. Where `--next` goes from a fixed shader, if not to the default playlist. */
  readonly playlist?: string;
}

export type ContentType = 'shader' | 'palette';

export interface Choices {
  readonly shader: Choice;
  readonly palette: Choice;
  /** Whether a flag, a rule or a `[[monitor]]` chose the palette, which then beats the one in a shader's table. */
  readonly isPaletteForced: boolean;
}

/** One `[[monitor]]`. Its choices are those that it has while no rule holds. */
export interface Monitor extends Choices {
  readonly name: string;
  /** Its place among the config's `[[monitor]]` tables, which include those that are invalid. */
  readonly index: number;
  /** False for an output that is left uncovered. */
  readonly enabled: boolean;
  readonly brightness: number | undefined;
  readonly fps: number | undefined;
}

/** How a shader is set to run. */
export interface Tuning {
  /** 0 gives stills. */
  readonly speed: number;
  readonly zoom: number;
  readonly values: ParameterValues;
  readonly reducesMotion?: boolean;
}

export const UNTUNED: Tuning = { speed: 1, zoom: 1, values: new Map() };

/** What a shader's table in the config says, over that of the shader it is made from, and under `--set`. */
export interface ShaderSettings {
  /** The table's own key, as the user wrote it, if there is a table. */
  readonly key: string | undefined;
  readonly palette: string | undefined;
  /** Without `general.speed`, which `tuning` includes. */
  readonly speed: number;
  readonly tuning: Tuning;
  /** The parameters that are set for a shader that it is made from. */
  readonly inherited: ReadonlySet<string>;
  /** Whether it gets the user's photos in place of the desktop. */
  readonly isOverPhotos: boolean;
}

export interface Playlist {
  readonly name: string;
  readonly origin: 'config' | 'built-in';
  /** Without those that an `exclude` leaves out. */
  readonly members: readonly string[];
}

/** A playlist, or an `exclude`, as it stands in the config. */
export interface WrittenPlaylist {
  /** That of its list. */
  readonly path: TomlPath;
  /** For each item of the list, the names that it stands for. */
  readonly items: readonly (readonly string[])[];
}

/** `transition` and `transition_duration`. */
export interface TransitionChoice {
  /** The absolute paths of the transitions to draw from. There is at least one. */
  readonly files: readonly string[];
  readonly seconds: number;
  readonly isDissolve: boolean;
}

/** The config and the flags together, with every name checked. */
export interface Settings {
  readonly general: Readonly<Omit<Config['general'], SelectionKey | 'palette_cycle' | 'exclude'>>;
  readonly behavior: Readonly<Config['behavior']>;
  readonly idle: Readonly<Config['idle']>;
  /** For an output that no `[[monitor]]` matches, while no rule holds. */
  readonly choices: Choices;
  readonly transition: TransitionChoice;
  /** `reduce_motion`, with the desktop's answer in place of `auto`. */
  readonly reducesMotion: boolean;
  readonly monitors: readonly Monitor[];
  /** In the order of the file. */
  readonly rules: readonly Rule[];
  /** The choices while just these rules hold. It is for this file; others call `settingsFor`. */
  choicesUnder(monitor: Monitor | undefined, rules: readonly Rule[]): Choices;
  /** That of `--brightness`. */
  readonly forcedBrightness: number | undefined;
  /** Each `file` is absolute. */
  readonly captions: readonly Caption[];
  /** `[render_preview.palettes]`: a palette by shader. */
  readonly previewPalettes: ReadonlyMap<string, string>;
  readonly personalSources: (shader: string) => readonly PersonalSource[];
  /** Whether `reduce_motion` keeps it from being picked. It may read the shader's header. */
  movesTooMuch(shader: string): boolean;
  /** What `all` means. Like `playlists`, it reads every shader, so it is worked out only when called. */
  allShaders(): readonly string[];
  /** The shaders that `exclude` in `[general]` leaves out of every cycle. */
  excluded(): readonly string[];
  playlists(type: ContentType): readonly Playlist[];
  writtenPlaylist(type: ContentType, name: string): WrittenPlaylist | undefined;
  /** A playlist's own `exclude`, or with no name, that of `[general]`. */
  writtenExclude(playlist?: string): WrittenPlaylist | undefined;
  /** `speed` takes the place of `general.speed`. Each call with the same arguments gives the same object. */
  ofShader(shader: string, speed?: number): ShaderSettings;
}

export interface OutputIdentity {
  /** The connector, such as `DP-1`. */
  readonly name: string;
  readonly description?: string | undefined;
}

/** One that no `[[monitor]]` matches. */
export const ANY_OUTPUT: OutputIdentity = { name: '' };

/** Padded with spaces, so that one can be sought in another as whole words. */
function words(text: string): string {
  return ` ${text
    .normalize()
    .toLowerCase()
    .replace(/[\s(),]+/g, ' ')
    .trim()} `;
}

/** Whether a `[[monitor]]`'s name is a run of whole words in the description. `desc:` is Hyprland's prefix. */
function describes(name: string, { description }: OutputIdentity): boolean {
  return description ? words(description).includes(words(name.replace(/^desc:/i, ''))) : false;
}

const isConnector = (name: string, output: OutputIdentity): boolean => words(name) === words(output.name);

/** A caption's `monitor` names outputs as a `[[monitor]]` does. */
const isShownOn = ({ monitor }: Caption, output: OutputIdentity): boolean =>
  monitor?.some((name) => isConnector(name, output) || describes(name, output)) ?? true;

/** A match by connector beats one by description, and then the first in the file wins. */
export function monitorFor({ monitors }: Settings, output: OutputIdentity): Monitor | undefined {
  return (
    monitors.find(({ name }) => isConnector(name, output)) ??
    monitors.find(({ name }) => describes(name, output))
  );
}

/** `[general]`'s rate, before `auto` has raised it. */
export const usualFps = ({ fps }: Settings['general']): number => (fps === AUTO ? USUAL_FPS : fps);

/** All that applies to one output now. A monthly palette has only this month's name. */
export interface OutputSettings extends Choices {
  /** False for an output that is left uncovered. */
  readonly enabled: boolean;
  /** False for an output that is black or uncovered. */
  readonly hasPicture: boolean;
  readonly fps: number;
  /** More than `fps` only where `fps = "auto"` applies. */
  readonly mostFps: number;
  readonly detail: Detail;
  readonly renderScale: number | 'auto';
  /** For all pictures together. */
  readonly gpuBudget: number;
  readonly brightness: number;
  readonly limitsFlashes: boolean;
  /** Times each shader's own. */
  readonly speed: number;
  /** Seconds, or 0 for never. It is the same for every output. */
  readonly blankAfter: number;
  readonly span: boolean;
  readonly captions: readonly Caption[];
}

/**
 * Flags beat rules, of which the later wins key by key, and rules beat `[general]`. A rule's shaders and palettes also beat
 * a monitor's, but where both give a brightness or a frame rate, the lower applies.
 * With no output, it gives the settings for a window or an export, which follow no rules.
 */
export function settingsFor(
  settings: Settings,
  output: OutputIdentity | undefined,
  conditions: Conditions,
): OutputSettings {
  const { general } = settings;
  const monitor = output && monitorFor(settings, output);
  const rules = output ? settings.rules.filter((rule) => holds(rule, conditions)) : [];
  const ruleFor = (key: keyof Rule): Rule | undefined => rules.findLast((rule) => rule[key] !== undefined);
  const lowerOf = (key: 'brightness' | 'fps', otherwise: number): number => {
    const given = [ruleFor(key)?.[key], monitor?.[key]].filter((value) => value !== undefined);
    return given.length > 0 ? Math.min(...given) : otherwise;
  };
  const { shader, palette, isPaletteForced } = settings.choicesUnder(monitor, rules);
  const month = conditions.date.month % palette.names.length;
  const enabled = monitor?.enabled ?? true;
  // A rule that is written for the battery says more than `battery_fps` does.
  const isCapped = conditions.isOnBattery && ruleFor('fps')?.power !== 'battery';
  const rate = (otherwise: number): number =>
    Math.min(lowerOf('fps', otherwise), isCapped ? general.battery_fps : Infinity);
  return {
    shader,
    palette:
      palette.mode === 'monthly' ? { ...palette, names: palette.names.slice(month, month + 1) } : palette,
    isPaletteForced,
    enabled,
    hasPicture: enabled && shader.mode !== 'black',
    fps: rate(usualFps(general)),
    mostFps: rate(general.fps === AUTO ? FAST_FPS : general.fps),
    detail: general.detail,
    renderScale: general.render_scale,
    gpuBudget: general.gpu_budget,
    brightness: settings.forcedBrightness ?? lowerOf('brightness', general.brightness),
    limitsFlashes: general.limit_flashes || settings.reducesMotion,
    speed: ruleFor('speed')?.speed ?? general.speed,
    blankAfter: ruleFor('blank_after')?.blank_after ?? settings.behavior.blank_after,
    span: general.span,
    captions: settings.captions.filter((caption) => !output || isShownOn(caption, output)),
  };
}

/** How bright its picture is, which for `black` is 0. */
export const pictureBrightness = ({ hasPicture, brightness }: OutputSettings): number =>
  hasPicture ? brightness : 0;

/** What an output chooses with no rule, and under each one. With no output, that of every monitor. */
export function possibleChoices(settings: Settings, output?: OutputIdentity): Choices[] {
  const monitors = output ? [monitorFor(settings, output)] : [undefined, ...settings.monitors];
  const ruleSets = [[], ...settings.rules.map((rule) => [rule])];
  return monitors.flatMap((monitor) => ruleSets.map((rules) => settings.choicesUnder(monitor, rules)));
}
