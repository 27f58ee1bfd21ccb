import * as v from 'valibot';
import { anyTable } from '../base/toml.ts';
import { parseColour } from '../palette/colour.ts';
import { definitionSchema } from '../palette/definition.ts';
import { DETAILS } from '../shader/levels.ts';
import { itemsOf, parseDays, parseHours, parseMonths } from './calendar-text.ts';
import { DEFAULT_KEYS, expectedKey, KEY_ACTIONS, keyNamed, sharedKey, type KeyAction } from './keys.ts';
import { parseLocation } from './location.ts';

/*
 * Every key of the config, with its type, limits and default. To add one, add it here, to examples/config.toml,
 * to docs/configuration.md and to json-schema/config-descriptions.ts; it then appears in Settings.
 *
 * An invalid value is replaced by `undefined` and parsed again, so the nearest `v.optional` around it
 * decides how much is lost: a key takes its default, and an optional list item leaves a hole.
 */

export const DEFAULT_SHADER = 'mandelbrot';
/** Takes its place under `reduce_motion`, since that one is a dive. */
export const STEADY_DEFAULT_SHADER = 'galaxy';
export const DEFAULT_PLAYLIST = 'default';
/** The palette that the shader suggests. */
export const AUTO = 'auto';
/** The colours of the cover of what is playing, and with no cover, the same as `auto`. */
export const ALBUM = 'album';

export const DISSOLVE = 'dissolve';
/** In place of a transition: another for each change. */
export const RANDOM = 'random';
/** Seconds. */
export const LONGEST_TRANSITION = 60;

/** In place of a shader: the output is covered, and only captions are drawn. */
export const BLACK = 'black';
/** The default, and where `fps = "auto"` starts from. */
export const USUAL_FPS = 30;
/** What that may rise to. */
export const FAST_FPS = 60;
export const SPEED = { min: 0, max: 10 } as const;
export const ZOOM = { min: 0.1, max: 10 } as const;

const DISMISSALS = ['key', 'mouse_move', 'mouse_click', 'touch', 'gamepad'] as const;
export type Dismissal = (typeof DISMISSALS)[number];

/** A number in quotes can mean only that number. */
const number = v.pipe(
  v.unknown(),
  v.transform((value) => (typeof value === 'string' && /^-?\d*\.?\d+$/.test(value) ? Number(value) : value)),
  v.number(),
);

/* eslint-disable @typescript-eslint/explicit-function-return-type -- valibot's inferred types are the point */
const between = (least: number, most: number) => v.pipe(number, v.minValue(least), v.maxValue(most));
const inRange = ({ min, max }: { min: number; max: number }) =>
  v.message(between(min, max), `a number from ${min} to ${max}`);
const oneOf = <const Options extends readonly string[]>(options: Options) =>
  v.pipe(v.string(), v.trim(), v.toLowerCase(), v.picklist(options));
const table = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.pipe(anyTable, v.strictObject(entries));
const tableOf = <Value extends v.GenericSchema>(value: Value) =>
  v.optional(v.pipe(anyTable, v.record(v.string(), v.optional(value))), {});
const repeated = <Item extends v.GenericSchema>(key: string, item: Item) =>
  v.optional(v.array(v.optional(item), `written [[${key}]], with two brackets`), []);
/** A single name stands for a list of one. */
const listOf = <Item extends v.GenericSchema>(item: Item) =>
  v.pipe(
    v.unknown(),
    v.transform((value) => (typeof value === 'string' ? [value] : value)),
    v.array(item),
    v.metadata({ type: ['array', 'string'] }),
  );
/** Text or a number, or a list of those. Commas separate items too. */
const calendarList = <Item>(parse: (item: string) => Item | Item[] | undefined, expected: string) =>
  v.pipe(
    v.unknown(),
    v.rawTransform(({ dataset: { value }, addIssue }) => {
      const written = [value].flat();
      const isText = written.every((each) => typeof each === 'string' || typeof each === 'number');
      const items = isText ? itemsOf(written.join()) : [];
      const wrong = items.length === 0 ? value : items.find((item) => parse(item) === undefined);
      if (wrong !== undefined) addIssue({ message: expected, input: items.length > 1 ? wrong : value });
      return items.flatMap((item) => parse(item) ?? []);
    }),
  );
/* eslint-enable @typescript-eslint/explicit-function-return-type */

const name = v.pipe(v.string(), v.trim(), v.nonEmpty('a name'), v.maxLength(4096));
const names = v.optional(listOf(v.optional(name)));
const interval = v.pipe(number, v.finite(), v.minValue(0.1));
const fps = between(1, 1000);
const blankAfter = v.pipe(number, v.minValue(0));
const brightness = inRange({ min: 0, max: 1 });
const pixels = v.pipe(between(1, 16384), v.integer());

/** Nothing for `auto`, which is the time zone's place. */
const location = v.pipe(
  v.unknown(),
  v.check(
    (value) => v.is(oneOf([AUTO]), value) || parseLocation(value) !== undefined,
    '"auto", or a latitude and a longitude such as [48.9, 2.3] or "33.9 S, 151.2 E"',
  ),
  v.transform(parseLocation),
);

/** What to show. These have no defaults here, because it matters whether they were set. */
const selection = {
  shader: v.optional(name),
  palette: v.optional(name),
  shader_playlist: v.optional(name),
  palette_playlist: v.optional(name),
};

export const generalEntries = {
  ...selection,
  exclude: v.optional(listOf(v.optional(name)), []),
  palette_cycle: names,
  fps: v.optional(v.union([oneOf([AUTO]), fps], '"auto" or a number from 1 to 1000'), USUAL_FPS),
  detail: v.optional(oneOf(DETAILS), AUTO),
  battery_fps: v.optional(fps, 20),
  render_scale: v.optional(
    v.union([oneOf([AUTO]), between(0.1, 1)], '"auto" or a number from 0.1 to 1'),
    AUTO,
  ),
  speed: v.optional(inRange(SPEED), 1),
  brightness: v.optional(brightness, 1),
  reduce_motion: v.optional(v.union([oneOf([AUTO]), v.boolean()], '"auto", true or false'), AUTO),
  limit_flashes: v.optional(v.boolean(), false),
  span: v.optional(v.boolean(), false),
  location: v.optional(location, AUTO),
  gpu_budget: v.optional(between(0.01, 1), 0.5),
  shader_cycle_interval: v.optional(interval, 300),
  palette_cycle_interval: v.optional(interval, 60),
  cycle_order: v.optional(oneOf(['random', 'sequential']), 'random'),
  synced: v.optional(v.boolean(), true),
  transition: v.optional(name, DISSOLVE),
  transition_duration: v.optional(
    v.union(
      [oneOf([AUTO]), between(0, LONGEST_TRANSITION)],
      `"auto" or a number from 0 to ${LONGEST_TRANSITION}`,
    ),
    AUTO,
  ),
  palette_transition_duration: v.optional(between(0, 3600), 2),
  preview_width: v.optional(pixels, 1280),
  preview_height: v.optional(pixels, 720),
};

/** What a locked session shows only if the user has asked for it. The desktop's picture is never among them. */
const PERSONAL_INPUTS = [
  'album_art',
  'photos',
  'video',
  'track',
  'caption_files',
  'caption_commands',
] as const;
export type PersonalInput = (typeof PERSONAL_INPUTS)[number];

const keyList = listOf(
  v.pipe(
    v.string(),
    v.check(
      (written) => keyNamed(written) !== undefined,
      ({ input }) => expectedKey(input),
    ),
    v.transform((written) => keyNamed(written) ?? written),
  ),
);
const keyEntries = Object.fromEntries(
  KEY_ACTIONS.map((action) => [action, v.optional(keyList, DEFAULT_KEYS[action])]),
) as Record<KeyAction, v.OptionalSchema<typeof keyList, readonly string[]>>;
const keys = v.pipe(
  anyTable,
  v.strictObject(keyEntries),
  v.rawCheck(({ dataset, addIssue }) => {
    const shared = dataset.typed ? sharedKey(dataset.value) : undefined;
    const message = `free of clashes, but "${shared?.key}" is both ${shared?.actions.join(' and ')}`;
    if (shared) addIssue({ message, input: undefined });
  }),
);

export const behaviorEntries = {
  fade_in_ms: v.optional(between(0, 600_000), 800),
  fade_out_ms: v.optional(between(0, 10_000), 400),
  dismiss_on: v.optional(
    v.pipe(listOf(oneOf(DISMISSALS)), v.nonEmpty('at least one kind of input, so that there is a way out')),
    DISMISSALS,
  ),
  exclusive_keyboard: v.optional(v.boolean(), true),
  controls: v.optional(v.boolean(), false),
  keys: v.optional(keys, {}),
  blank_after: v.optional(blankAfter, 0),
  download_album_art: v.optional(v.boolean(), false),
  remember_wallpaper: v.optional(v.boolean(), false),
  over_lock: v.optional(v.boolean(), false),
  show_when_locked: v.optional(listOf(oneOf(PERSONAL_INPUTS)), []),
};

/** Seconds. A week at most. */
export const IDLE_TIMEOUT = { min: 1, max: 604_800 } as const;

export const idleEntries = {
  timeout: v.optional(inRange(IDLE_TIMEOUT), 300),
  ignore: v.optional(listOf(name), []),
};

export const monitorEntries = {
  name,
  ...selection,
  brightness: v.optional(brightness),
  fps: v.optional(fps),
  enabled: v.optional(v.boolean(), true),
};

/** When a `[[when]]` holds. */
export const ruleConditions = {
  hours: v.optional(calendarList(parseHours, 'a range such as "22:00-07:00" or "10pm-7am"')),
  days: v.optional(calendarList(parseDays, 'days such as "mon-fri", "weekends" or "tue, thu"')),
  months: v.optional(calendarList(parseMonths, 'months such as "dec-feb", "october" or 12')),
  power: v.optional(oneOf(['battery', 'mains', 'ac'])),
};

/** What it then sets. */
export const ruleSettings = {
  ...selection,
  brightness: v.optional(brightness),
  speed: v.optional(inRange(SPEED)),
  fps: v.optional(fps),
  blank_after: v.optional(blankAfter),
};

const rule = table({ ...ruleConditions, ...ruleSettings });

export const POSITIONS = [
  ...['top-left', 'top', 'top-right', 'left', 'center', 'right'],
  ...['bottom-left', 'bottom', 'bottom-right'],
] as const;

/** The colours of a palette that a caption can take. */
const ROLES = ['foreground', 'accent', 'second_accent'] as const;
export const isRole = (text: string): text is (typeof ROLES)[number] => ROLES.some((role) => role === text);

const line = v.pipe(v.string(), v.nonEmpty(), v.maxLength(4096));
const caption = v.pipe(
  table({
    text: v.optional(line),
    file: v.optional(line),
    command: v.optional(line),
    interval: v.optional(inRange({ min: 1, max: 86_400 })),
    position: v.optional(
      v.pipe(
        v.string(),
        v.transform((text) =>
          text
            .replace(/(?<=\w)[ _](?=\w)/, '-')
            .replace(/centre/i, 'center')
            .replace(/-center$|^center-/i, ''),
        ),
        oneOf(POSITIONS),
      ),
      'bottom-left',
    ),
    size: v.optional(inRange({ min: 8, max: 600 })),
    font: v.optional(name),
    color: v.optional(
      v.pipe(
        v.string(),
        v.transform(
          (text) => ROLES.find((role) => role === text.trim().toLowerCase().replace(/[- ]/, '_')) ?? text,
        ),
        v.check(
          (text) => isRole(text) || parseColour(text) !== undefined,
          `a colour such as "#ffb070", or one of the palette's: ${ROLES.join(', ')}`,
        ),
      ),
      '#f5f3ef',
    ),
    monitor: v.optional(v.pipe(listOf(name), v.nonEmpty('at least one name'))),
  }),
  v.check(
    ({ text, file, command }) => [text, file, command].filter(Boolean).length === 1,
    'given exactly one of text, file and command',
  ),
);

export const configSchema = v.strictObject({
  general: v.optional(table(generalEntries), {}),
  behavior: v.optional(table(behaviorEntries), {}),
  idle: v.optional(table(idleEntries), {}),
  monitor: repeated('monitor', table(monitorEntries)),
  when: repeated('when', rule),
  caption: repeated('caption', caption),
  // Its keys depend on each shader's header, so shader-tables.ts checks them.
  shaders: tableOf(anyTable),
  palettes: tableOf(definitionSchema({})),
  palette: repeated('palette', definitionSchema({ name })),
  playlists: tableOf(table({ shaders: names, exclude: names, palettes: names })),
  shader_playlists: tableOf(table({ shaders: names, exclude: names })),
  palette_playlists: tableOf(table({ palettes: names })),
  render_preview: v.optional(table({ palettes: tableOf(name) }), {}),
});

/** The file's content with defaults filled in. Its names are still as the user wrote them. */
export type Config = v.InferOutput<typeof configSchema>;
export type Caption = v.InferOutput<typeof caption>;
export type WrittenRule = v.InferOutput<typeof rule>;
export type SelectionKey = keyof typeof selection;

/**
 * What ends the screensaver. Without the keyboard, the mouse must be able to. A gamepad is never the only way out:
 * it may be unplugged, and is not read while JavaScript hangs. Where some keys steer, the others always dismiss.
 */
export function dismissalsOf({
  dismiss_on,
  exclusive_keyboard,
  controls,
}: Config['behavior']): readonly Dismissal[] {
  if (exclusive_keyboard) {
    const isEnough = (kind: Dismissal): boolean => (controls ? kind === 'key' : kind !== 'gamepad');
    return dismiss_on.some(isEnough) ? dismiss_on : [...dismiss_on, 'key'];
  }
  const hasMouse = dismiss_on.includes('mouse_move') || dismiss_on.includes('mouse_click');
  return hasMouse ? dismiss_on : [...dismiss_on, 'mouse_click'];
}
