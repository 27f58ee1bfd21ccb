// The changes to a config that keep what was chosen in the preview. What it says already is left alone.
import type { TomlEdit } from '../base/toml-edit.ts';
import type { Parameter, ParameterValues } from '../shader/parameters.ts';
import { COMMON_PARAMETERS } from './shader-tables.ts';
import type { Choice, ContentType, Settings } from './settings.ts';

export interface Screensaver {
  readonly shader: string;
  readonly palette: string;
  readonly parameters: readonly Parameter[];
  /** Those that the user has changed, with `speed` and `zoom`. */
  readonly values: ParameterValues;
}

/** By name, whether it was ticked or unticked. */
export type Ticks = Readonly<Record<ContentType, ReadonlyMap<string, boolean>>>;

const isFixedTo = ({ mode, names }: Choice, name: string): boolean => mode === 'fixed' && names[0] === name;

export function screensaverEdits(
  settings: Settings,
  { shader, palette, parameters, values }: Screensaver,
): TomlEdit[] {
  const own = settings.ofShader(shader);
  const table = ['shaders', own.key ?? shader];
  const edits: TomlEdit[] = [];
  if (!isFixedTo(settings.choices.shader, shader)) edits.push({ path: ['general', 'shader'], set: shader });
  if (own.palette === undefined) {
    if (!isFixedTo(settings.choices.palette, palette))
      edits.push({ path: ['general', 'palette'], set: palette });
  } else if (own.palette !== palette) {
    edits.push({ path: [...table, 'palette'], set: palette });
  }
  for (const { name, default: usual } of [...parameters, ...COMMON_PARAMETERS]) {
    const value = values.get(name);
    if (value !== undefined && value !== (own.tuning.values.get(name) ?? usual))
      edits.push({ path: [...table, name], set: value });
  }
  return edits;
}

/** With `isUsed`, the screensaver then cycles through each of the playlist's lists that has something in it. */
export function playlistEdits(settings: Settings, name: string, ticks: Ticks, isUsed: boolean): TomlEdit[] {
  return (['shader', 'palette'] as const).flatMap((type) => {
    const { path = ['playlists', name, `${type}s`], items = [] } = settings.writtenPlaylist(type, name) ?? {};
    const list = path.map(String);
    const isUnticked = (member: string): boolean => ticks[type].get(member) === false;
    // An item that stands for several, such as a folder, gives way to those of them that stay.
    const kept = items.filter((members) => !members.some(isUnticked)).flat();
    const members = [...items.flat(), ...ticks[type].keys()].filter((member) => !isUnticked(member));
    const removals = items.flatMap((each, index) =>
      each.some(isUnticked) ? { path: list, removeAt: index } : [],
    );
    const additions = [...new Set(members)].flatMap((member) =>
      kept.includes(member) ? [] : { path: list, append: member },
    );
    const use = [
      { path: ['general', type], set: 'cycle' },
      { path: ['general', `${type}_playlist`], set: name },
    ];
    return [...removals.reverse(), ...additions, ...(isUsed && members.length > 0 ? use : [])];
  });
}
