// The JSON Schemas that editors complete and check files by. Only the build runs this.
import { configSchema } from '../config/schema.ts';
import { COMMON_PARAMETERS, DESKTOP } from '../config/shader-tables.ts';
import { LEVELS } from '../shader/levels.ts';
import { openShaderLibrary } from '../shader/library.ts';
import { ManifestSchema } from '../shader/manifest.ts';
import { takesList, type Parameter } from '../shader/parameters.ts';
import { VALUE_DEPTHS } from '../shader/resolve-levels.ts';
import { CONFIG_DESCRIPTIONS } from './config-descriptions.ts';
import { convert, describe, schemasIn, type JsonSchema } from './convert.ts';
import { SCENE_DESCRIPTIONS } from './scene-descriptions.ts';

/** Every editor reads this draft. */
const $schema = 'http://json-schema.org/draft-07/schema#';

export function configJsonSchema(): JsonSchema {
  const schema = convert(configSchema);
  Object.assign(schema.properties?.shaders ?? {}, shaderTables());
  describe(schema, CONFIG_DESCRIPTIONS);
  return { $schema, title: "saver's config", ...schema };
}

export function sceneJsonSchema(): JsonSchema {
  const schema = convert(ManifestSchema);
  describe(schema, SCENE_DESCRIPTIONS);
  for (const [key, value] of Object.entries(schema.properties ?? {})) {
    for (const each of schemasIn(value)) allowLevels(each, (VALUE_DEPTHS.get(key) ?? Infinity) - 1);
  }
  return { $schema, title: "A saver shader's scene.toml", ...schema };
}

/** Lets each value that is `depth` or more keys down be given as `{ low = …, normal = …, high = … }`. */
function allowLevels(schema: JsonSchema, depth: number): void {
  const inner = [...Object.values(schema.properties ?? {}), schema.additionalProperties, schema.items];
  for (const each of inner.flatMap(schemasIn)) allowLevels(each, depth - 1);
  if (depth > 0) return;
  const value = { ...schema };
  const byLevel = LEVELS.map(
    (level) => [level, { ...value, description: `Its value at ${level} detail.` }] as const,
  );
  for (const keyword of Object.keys(value))
    if (keyword !== 'description') Reflect.deleteProperty(schema, keyword);
  schema.anyOf = [
    value,
    { type: 'object', properties: Object.fromEntries(byLevel), additionalProperties: false },
  ];
}

/** `[shaders.NAME]`, with each built-in's parameters. Any other key is allowed, since a user's shader can hide a built-in. */
function shaderTables(): JsonSchema {
  const table = (own: readonly Parameter[]): JsonSchema => ({
    type: 'object',
    properties: {
      from: { type: 'string' },
      palette: { type: 'string' },
      ...Object.fromEntries(
        [...COMMON_PARAMETERS, DESKTOP, ...own].map((each) => [
          each.name,
          { description: each.description, default: each.default, ...valuesOf(each) },
        ]),
      ),
    },
  });
  const builtIns = openShaderLibrary([]);
  const tables = builtIns
    .entries()
    .map((entry): [string, JsonSchema] => [
      entry.name,
      { description: builtIns.about(entry).description, ...table(builtIns.parameters(entry) ?? []) },
    ]);
  return { properties: Object.fromEntries(tables), additionalProperties: table([]) };
}

function valuesOf(parameter: Parameter): JsonSchema {
  switch (parameter.type) {
    case 'float':
    case 'int':
      return {
        type: parameter.type === 'int' ? 'integer' : 'number',
        minimum: parameter.min,
        maximum: parameter.max,
      };
    case 'bool':
      return { type: 'boolean' };
    case 'choice':
      return { enum: [...parameter.choices] };
    case 'hour':
      return { type: ['string', 'number'] };
    default:
      return takesList(parameter)
        ? { type: ['string', 'array'], items: { type: 'string' } }
        : { type: 'string' };
  }
}
