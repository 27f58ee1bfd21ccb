import { toJsonSchema, type JsonSchema } from '@valibot/to-json-schema';
import type * as v from 'valibot';
import { anyTable } from '../base/toml.ts';

export type { JsonSchema };

/** A `v.lazy` picks its schema by the value, so it is asked about one of each type. */
const SAMPLES = [0, '', false];

/**
 * What may be written for a parser's schema. Checks and transforms have no equivalent and are left out. Where a transform
 * takes another type, as one name for a list, the parser says so in `v.metadata({ type })`.
 */
export function convert(schema: v.GenericSchema): JsonSchema {
  const converted = toJsonSchema(schema, {
    errorMode: 'ignore',
    overrideSchema({ valibotSchema, jsonSchema }) {
      if (valibotSchema === anyTable) return { type: 'object' };
      if (valibotSchema.type === 'variant') return withImpliedType(jsonSchema);
      if (valibotSchema.type !== 'lazy') return undefined;
      const { getter } = valibotSchema as v.LazySchema<v.GenericSchema>;
      const options = new Map(
        SAMPLES.map((sample) => convert(getter(sample))).map((one) => [one.type ?? 'const', one]),
      );
      return { anyOf: [...options.values()] };
    },
  });
  delete converted.$schema;
  delete converted.$defs;
  return converted;
}

/** A palette's other keys imply its `type`. */
function withImpliedType({ oneOf }: JsonSchema): JsonSchema {
  const options = schemasIn(oneOf);
  for (const option of options) option.required = option.required?.filter((key) => key !== 'type') ?? [];
  return { anyOf: options };
}

/** The schemas that a keyword holds. `true` and `false` are left out. */
export const schemasIn = (held: JsonSchema['items']): JsonSchema[] =>
  [held ?? []].flat().filter((each) => typeof each === 'object');

/** Every key's schema, with a path such as `buffers.*.format`. A list's items have the path of the list. */
export function keysOf(schema: JsonSchema, path: readonly string[] = []): [string, JsonSchema][] {
  return [
    ...Object.entries(schema.properties ?? {}).flatMap(([key, held]) =>
      schemasIn(held).flatMap((value): [string, JsonSchema][] => [
        [[...path, key].join('.'), value],
        ...keysOf(value, [...path, key]),
      ]),
    ),
    ...schemasIn(schema.additionalProperties).flatMap((value) => keysOf(value, [...path, '*'])),
    ...[...schemasIn(schema.items), ...schemasIn(schema.anyOf)].flatMap((inner) => keysOf(inner, path)),
  ];
}

/** By a key's path, or by the end of one for a key that several tables have. */
export type Descriptions = Readonly<Record<string, string>>;

/** Gives each key the description that matches the most of its path. */
export function describe(schema: JsonSchema, descriptions: Descriptions): void {
  for (const [path, value] of keysOf(schema)) {
    const endings = path.split('.').map((_, index, keys) => keys.slice(index).join('.'));
    const description = endings.map((ending) => descriptions[ending]).find(Boolean);
    if (description) value.description = description;
  }
}
