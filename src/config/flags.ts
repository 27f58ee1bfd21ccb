import * as v from 'valibot';
import { UsageFailure } from '../base/problem.ts';
import { expectation } from '../base/toml.ts';
import type { Detail } from '../shader/levels.ts';
import { generalEntries, type Config } from './schema.ts';
import { INDEPENDENT_KEYS } from './selection-keys.ts';

/** One `--set NAME=VALUE`. */
export interface Assignment {
  readonly name: string;
  readonly text: string;
  /** Where a relative path starts. */
  readonly folder: string;
}

/** The flags that say what to show, which a running saver can be given. */
export interface Selection {
  readonly shader?: string | undefined;
  readonly palette?: string | undefined;
  readonly playlist?: string | undefined;
  readonly set?: readonly Assignment[] | undefined;
  readonly brightness?: number | undefined;
  readonly detail?: Detail | undefined;
  readonly shaderCycleInterval?: string | number | undefined;
  readonly paletteCycleInterval?: string | number | undefined;
  readonly cycleOrder?: string | undefined;
  readonly synced?: boolean | undefined;
}

/** The flags that bear on Settings, as typed. */
export interface Flags extends Selection {
  readonly config?: string | undefined;
  readonly transition?: string | undefined;
}

/** What is not named stays, except that other shaders do not inherit the earlier `--set`. */
export function withSelection(flags: Flags, selection: Selection): Flags {
  const { shader, playlist, set = [] } = selection;
  const isSameShader = shader === undefined || shader.toLowerCase() === flags.shader?.toLowerCase();
  const keepsShaders = isSameShader && (playlist ?? flags.playlist) === flags.playlist;
  const earlier = keepsShaders ? (flags.set ?? []) : [];
  return {
    ...flags,
    ...Object.fromEntries(INDEPENDENT_KEYS.map((key) => [key, selection[key] ?? flags[key]])),
    shader: shader ?? (playlist === undefined ? flags.shader : undefined),
    playlist: playlist ?? flags.playlist,
    set: [...earlier.filter((old) => set.every(({ name }) => name !== old.name)), ...set],
  };
}

/** The built-ins that show a user's file, with the parameters that make them show only that. A picture holds still. */
const FILE_VIEWERS = {
  photos: (file: string) => ({ folder: file, motion: '0', interval: '86400' }),
  video: (file: string) => ({ file }),
};
export type FileViewer = keyof typeof FILE_VIEWERS;

/** What `-s picture.jpg` or `-s clip.mp4` stands for. `--set` overrides it. */
export function showingFile(flags: Flags, shader: FileViewer, file: string): Flags {
  const own = Object.entries(FILE_VIEWERS[shader](file));
  const set = [...own.map(([name, text]) => ({ name, text, folder: '.' })), ...(flags.set ?? [])];
  return { ...flags, shader, set };
}

type General = Config['general'];

/** `[general]` with the flags that override its plain values, which pass the same checks as the keys. */
export function withFlags(general: General, flags: Flags): General {
  function checked<Key extends keyof General>(key: Key, typed: unknown): General[Key] {
    if (typed === undefined) return general[key];
    const result = v.safeParse(generalEntries[key], typed, { message: expectation });
    if (result.success) return result.output as General[Key];
    const flag = `--${key.replaceAll('_', '-')}`;
    throw new UsageFailure(`${flag} must be ${result.issues[0].message}, not ${JSON.stringify(typed)}`);
  }
  return {
    ...general,
    shader_cycle_interval: checked('shader_cycle_interval', flags.shaderCycleInterval),
    palette_cycle_interval: checked('palette_cycle_interval', flags.paletteCycleInterval),
    cycle_order: checked('cycle_order', flags.cycleOrder),
    transition: checked('transition', flags.transition),
    detail: checked('detail', flags.detail),
    synced: checked('synced', flags.synced),
  };
}
