// The tables of a header or a manifest that declare parameters: `[params]` and `[sky]`.
import { dirname, resolve } from 'node:path';
import * as v from 'valibot';
import { collectionRootOf, leavesCollection, OUTSIDE_COLLECTION } from '../base/collections.ts';
import { resolveUserPath } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { problemAt, type TomlDocument } from '../base/toml.ts';
import { HOUR, NOW, SKY_WORDS, USUAL_UNDATED_HOUR } from './hour.ts';
import {
  allowedValues,
  INPUT_PATHS,
  namesFiles,
  parseValue,
  withPaths,
  type Parameter,
} from './parameters.ts';

const TYPES = ['float', 'int', 'bool', 'choice', 'color', 'text', 'path'] as const;
/** These are keys of a shader's table in the config. */
const RESERVED = ['from', 'palette', 'speed', 'zoom', 'desktop'];
/** A uniform is sent as a 32-bit float, which holds every whole number up to this. */
const LARGEST = 2 ** 24;

const bound = v.optional(v.pipe(v.number(), v.minValue(-LARGEST), v.maxValue(LARGEST)));

export const ParameterTable = v.strictObject({
  default: v.union([v.number(), v.boolean(), v.string()], 'a number, true, false or text'),
  type: v.optional(v.picklist(TYPES)),
  min: bound,
  max: bound,
  choices: v.optional(v.pipe(v.array(v.pipe(v.string(), v.nonEmpty())), v.minLength(2), v.maxLength(64))),
  list: v.optional(v.boolean()),
  description: v.optional(v.string(), ''),
});

export const SkyTable = v.strictObject({
  undated: v.optional(v.picklist(SKY_WORDS), USUAL_UNDATED_HOUR),
});

const HOUR_PARAMETER: Parameter = {
  name: HOUR,
  type: 'hour',
  description: 'The time of day that the sky shows',
  default: NOW,
};

type Written = v.InferOutput<typeof ParameterTable>;

interface Declaring {
  readonly params: Readonly<Record<string, Written>>;
  readonly sky?: v.InferOutput<typeof SkyTable> | undefined;
  readonly document: TomlDocument;
}

export const parametersOf = (header: Declaring): Parameter[] => [
  ...(header.sky ? [HOUR_PARAMETER] : []),
  ...ownParameters(header),
];

function ownParameters({ params, sky, document }: Declaring): Parameter[] {
  return Object.entries(params).map(([name, written]) => {
    const refuse = (message: string): Failure =>
      new Failure([problemAt(document, ['params', name], `parameter "${name}" ${message}`)]);
    if (RESERVED.includes(name.toLowerCase()))
      throw refuse("has the name of one of saver's own settings; choose another");
    if (sky && name.toLowerCase() === HOUR) throw refuse('is already given by [sky]; choose another name');
    const isWhole = (): boolean =>
      ['default', 'min', 'max'].every((key) =>
        /^[-+]?[\d_]+$/.test(document.textOf(['params', name, key]) ?? ''),
      );
    const parameter = withLimits(name, written.type ?? impliedType(written, isWhole), written, refuse);
    const value = parseValue(parameter, written.default);
    if (value === undefined) throw refuse(`needs a default that is ${allowedValues(parameter)}`);
    const declared = { ...parameter, default: value } as Parameter;
    return collectionRootOf(document.file)
      ? confined(declared, document.file, refuse)
      : anchored(declared, document.file);
  });
}

/** An input has no way to find the shader, so a relative default is made to start at the file that declares it. */
function anchored(parameter: Parameter, file: string): Parameter {
  if (parameter.type !== 'path' && parameter.type !== 'text') return parameter;
  const isRelative = INPUT_PATHS.includes(parameter.name) && /^[^/~]/.test(parameter.default);
  return isRelative ? { ...parameter, default: resolve(dirname(file), parameter.default) } : parameter;
}

/** In a collection, a default path starts at the file that declares it, and may not lead outside. */
function confined(parameter: Parameter, file: string, refuse: (message: string) => Failure): Parameter {
  if (!namesFiles(parameter)) return parameter;
  if (parameter.type === 'choice') throw refuse('names a file, so in a collection it must be of type path');
  const asPath = { ...parameter, type: 'path' } as Parameter;
  const value = withPaths(asPath, parameter.default, (written) => {
    const path = resolveUserPath(written, dirname(file), process.env);
    if (leavesCollection(file, path)) throw refuse(`has a default that ${OUTSIDE_COLLECTION}`);
    return path;
  });
  return { ...asPath, default: value } as Parameter;
}

function impliedType({ default: value, choices }: Written, isWhole: () => boolean): Parameter['type'] {
  if (choices) return 'choice';
  if (typeof value === 'string') return /^#[\da-f]{3,8}$/i.test(value) ? 'color' : 'text';
  if (typeof value === 'boolean') return 'bool';
  return isWhole() ? 'int' : 'float';
}

/** Its default is still to be filled in. */
function withLimits(
  name: string,
  type: Parameter['type'],
  { min, max, choices, list, description }: Written,
  refuse: (message: string) => Failure,
): Parameter {
  if (choices && type !== 'choice') throw refuse(`is of type ${type}, so it takes no choices`);
  const isText = type === 'text' || type === 'path';
  if (list && !isText) throw refuse('is not text or a path, so it takes no list');
  if (type === 'float' || type === 'int') {
    if (min === undefined || max === undefined || min >= max) throw refuse('needs a min, and a max above it');
    if (type === 'int' && !(Number.isInteger(min) && Number.isInteger(max)))
      throw refuse('needs whole numbers for min and max');
    return { name, type, description, default: min, min, max };
  }
  if (min !== undefined || max !== undefined) throw refuse('is not a number, so it takes no min or max');
  if (type === 'bool') return { name, type, description, default: false };
  if (list && isText) return { name, type, description, default: '', list };
  if (type !== 'choice') return { name, type, description, default: '' };
  if (!choices) throw refuse('needs a list of choices');
  return { name, type, description, default: '', choices };
}
