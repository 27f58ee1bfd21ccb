import * as v from 'valibot';
import { anyTable } from '../base/toml.ts';
import { parseColour } from './colour.ts';
import type { Cosine, Rgb, Roles } from './palette.ts';
import type { Stop } from './ramp.ts';

/** A palette as a user writes it, in the config or in a file of its own. */
export type PaletteDefinition = { readonly description: string; readonly roles?: Partial<Roles> } & (
  | ({ readonly type: 'cosine' } & Cosine)
  | { readonly type: 'gradient'; readonly stops: readonly Stop[] }
  | { readonly type: 'lut'; readonly path: string }
);

const MAX_STOPS = 4096;
const COLOUR = 'a colour such as "#80c0ff"';

const triple = v.pipe(
  v.array(v.pipe(v.number(), v.minValue(-1e6), v.maxValue(1e6)), 'a list of three numbers'),
  v.length(3, 'a list of three numbers'),
  v.transform(([red = 0, green = 0, blue = 0]): Rgb => [red, green, blue]),
);

const colour = v.pipe(
  v.string(COLOUR),
  v.rawTransform(({ dataset, addIssue, NEVER }) => {
    const parsed = parseColour(dataset.value);
    if (!parsed) addIssue({ message: COLOUR });
    return parsed ?? NEVER;
  }),
);

const role = v.optional(colour);
const roles = v.pipe(
  anyTable,
  v.strictObject({ background: role, foreground: role, accent: role, second_accent: role }),
);

const stop = v.pipe(
  v.unknown(),
  v.transform((written) => (typeof written === 'object' ? written : { color: written })),
  v.strictObject({ position: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1))), color: colour }),
  v.metadata({ type: ['object', 'string'] }),
);

const stops = v.pipe(
  v.array(stop),
  v.nonEmpty('a list of colours'),
  v.maxLength(MAX_STOPS),
  v.transform(placeStops),
);

/** As in CSS: the ends default to 0 and 1, and other stops with no position share the room evenly. */
function placeStops(written: v.InferOutput<typeof stop>[]): Stop[] {
  const last = written.length - 1;
  const known = written.flatMap(({ position }, index) =>
    position !== undefined || index === 0 || index === last
      ? [{ index, position: position ?? Math.min(index, 1) }]
      : [],
  );
  return known
    .flatMap((from, order) => {
      const to = known[order + 1] ?? { index: from.index + 1, position: from.position };
      const step = (to.position - from.position) / (to.index - from.index);
      return written
        .slice(from.index, to.index)
        .map(({ color }, offset) => ({ position: from.position + step * offset, color }));
    })
    .sort((a, b) => a.position - b.position);
}

/** The `type` that a table's other keys imply, if they are a palette's at all. */
export function impliedType(table: Record<string, unknown>): PaletteDefinition['type'] | undefined {
  if ('stops' in table) return 'gradient';
  if ('path' in table) return 'lut';
  return ['a', 'b', 'c', 'd'].some((key) => Array.isArray(table[key])) ? 'cosine' : undefined;
}

/** The schema of a definition that also has the keys of `entries`. */
export function definitionSchema<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.GenericSchema<unknown, PaletteDefinition & v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  const shared = {
    ...(entries as object),
    description: v.optional(v.string(), ''),
    roles: v.optional(roles),
  };
  const schema: v.GenericSchema<unknown, PaletteDefinition> = v.pipe(
    anyTable,
    v.transform((table): unknown => ({ type: impliedType(table) ?? 'gradient', ...table })),
    v.variant('type', [
      v.strictObject({ ...shared, type: v.literal('cosine'), a: triple, b: triple, c: triple, d: triple }),
      v.strictObject({ ...shared, type: v.literal('gradient'), stops }),
      v.strictObject({ ...shared, type: v.literal('lut'), path: v.pipe(v.string(), v.nonEmpty()) }),
    ]),
  );
  // TypeScript cannot follow generic entries through a variant.
  return schema as ReturnType<typeof definitionSchema<Entries>>;
}
