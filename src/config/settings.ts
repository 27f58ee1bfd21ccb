import type { TomlPath } from '../base/toml.ts';
import type { ParameterValues } from '../shader/parameters.ts';
import type { PersonalSource } from '../shader/personal-sources.ts';
import type { Caption, Config, SelectionKey } from './schema.ts';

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
  /** Whether a flag or a `[[monitor]]` chose the palette, which then beats the one in a shader's table. */
  readonly isPaletteForced: boolean;
  /** False for an output that is left uncovered. */
  readonly enabled: boolean;
}

/** How a shader is set to run. */
export interface Tuning {
  readonly speed: number;
  readonly zoom: number;
  readonly values: ParameterValues;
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
  /** Whether it gets the user's photos in place of the desktop. */
  readonly isOverPhotos: boolean;
}

export interface Playlist {
  readonly name: string;
  readonly origin: 'config' | 'built-in';
  readonly members: readonly string[];
}

/** A playlist as it stands in the config. */
export interface WrittenPlaylist {
  /** That of its list. */
  readonly path: TomlPath;
  /** For each item of the list, the names that it stands for. */
  readonly items: readonly (readonly string[])[];
}

/** The config and the flags together, with every name checked. */
export interface Settings {
  readonly general: Readonly<Omit<Config['general'], SelectionKey | 'palette_cycle'>>;
  readonly behavior: Readonly<Config['behavior']>;
  readonly idle: Readonly<Config['idle']>;
  /** For an output that no `[[monitor]]` matches. */
  readonly choices: Choices;
  readonly monitors: readonly (Choices & { readonly name: string })[];
  /** Each `file` is absolute. */
  readonly captions: readonly Caption[];
  /** `[render_preview.palettes]`: a palette by shader. */
  readonly previewPalettes: ReadonlyMap<string, string>;
  readonly personalSources: (shader: string) => readonly PersonalSource[];
  /** What `all` means. Like `playlists`, it reads every shader, so it is worked out only when called. */
  allShaders(): readonly string[];
  playlists(type: ContentType): readonly Playlist[];
  writtenPlaylist(type: ContentType, name: string): WrittenPlaylist | undefined;
  /** Each call with one name gives the same object. */
  ofShader(shader: string): ShaderSettings;
}

export interface OutputIdentity {
  /** The connector, such as `DP-1`. */
  readonly name: string;
  readonly description?: string | undefined;
}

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

/** A match by connector beats one by description, and then the first in the file wins. */
function choicesFor(settings: Settings, output: OutputIdentity): Choices {
  return (
    settings.monitors.find(({ name }) => words(name) === words(output.name)) ??
    settings.monitors.find(({ name }) => describes(name, output)) ??
    settings.choices
  );
}

/** What settings depend on, besides the output. */
export interface Conditions {
  readonly date: Date;
  readonly isOnBattery: boolean;
}

/** All that applies to one output now. A monthly palette has only this month's name. */
export interface OutputSettings extends Choices {
  /** False for an output that is black or uncovered. */
  readonly hasPicture: boolean;
  readonly fps: number;
  readonly renderScale: number | 'auto';
  /** For all pictures together. */
  readonly gpuBudget: number;
  readonly brightness: number;
  readonly span: boolean;
  readonly captions: readonly Caption[];
}

/** With no output, it gives the settings for a window or an export. */
export function settingsFor(
  settings: Settings,
  output: OutputIdentity | undefined,
  { date, isOnBattery }: Conditions,
): OutputSettings {
  const { shader, palette, isPaletteForced, enabled } = output
    ? choicesFor(settings, output)
    : settings.choices;
  const { general } = settings;
  const month = date.getMonth() % palette.names.length;
  return {
    shader,
    palette:
      palette.mode === 'monthly' ? { ...palette, names: palette.names.slice(month, month + 1) } : palette,
    isPaletteForced,
    enabled,
    hasPicture: enabled && shader.mode !== 'black',
    fps: isOnBattery ? Math.min(general.fps, general.battery_fps) : general.fps,
    renderScale: general.render_scale,
    gpuBudget: general.gpu_budget,
    brightness: general.brightness,
    span: general.span,
    captions: settings.captions,
  };
}

/** The present, for a caller that does not follow the power source. */
export const nowOnMains = (): Conditions => ({ date: new Date(), isOnBattery: false });
