// What a user may set in a shader without editing it.
import { hexOf, parseColour } from '../palette/colour.ts';
import { encodeHour, HOUR_WORDS, parseHour } from './hour.ts';

/** A list has two items or more: one item is plain text, and none is empty text. */
export type ParameterValue = number | boolean | string | readonly string[];
/** By name. One that is missing has its default. */
export type ParameterValues = ReadonlyMap<string, ParameterValue>;

/** By name. Null takes a value away, so that the parameter has its default and follows the shader's shots again. */
export type ParameterChanges = ReadonlyMap<string, ParameterValue | null>;

export type Parameter = { readonly name: string; readonly description: string } & (
  | { readonly type: 'float' | 'int'; readonly default: number; readonly min: number; readonly max: number }
  | { readonly type: 'bool'; readonly default: boolean }
  | { readonly type: 'choice'; readonly default: string; readonly choices: readonly string[] }
  | { readonly type: 'color' | 'hour'; readonly default: string }
  | { readonly type: 'text' | 'path'; readonly default: string; readonly list?: true }
);

export const takesList = (parameter: Parameter): boolean => 'list' in parameter;

/** The logo, photos and video take these for paths, whatever type of text they are declared as. */
export const INPUT_PATHS = ['file', 'folder'];

export const namesFiles = ({ name, type, default: usual }: Parameter): boolean =>
  type === 'path' || (typeof usual === 'string' && INPUT_PATHS.includes(name));

/** The items of a parameter that takes a list. None for a value of another type. */
export const itemsOf = (value: ParameterValue | undefined): string[] =>
  [value].flat().filter((item): item is string => typeof item === 'string' && item !== '');

export const LONGEST_TEXT = 4096;

/** Text, paths and the hour are for the inputs that a shader reads, and have no uniform. */
export const GLSL_TYPES: Readonly<Partial<Record<Parameter['type'], string>>> = {
  float: 'float',
  int: 'int',
  bool: 'bool',
  choice: 'int',
  color: 'vec3',
};

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const SWITCH_WORDS = new Map([
  ...['true', 'on', 'yes', '1'].map((word) => [word, true] as const),
  ...['false', 'off', 'no', '0'].map((word) => [word, false] as const),
]);

/** What was written, in TOML or as a flag's text, in the parameter's own form. Nothing if it does not allow that. */
export function parseValue(parameter: Parameter, written: unknown): ParameterValue | undefined {
  if (Array.isArray(written) && takesList(parameter)) {
    const values = written.map((item) => (Array.isArray(item) ? undefined : parseValue(parameter, item)));
    if (values.includes(undefined)) return undefined;
    const items = values.flatMap(itemsOf);
    return items.length > 1 ? items : (items[0] ?? '');
  }
  if (typeof written !== 'string' && typeof written !== 'number' && typeof written !== 'boolean')
    return undefined;
  const word = String(written).trim().toLowerCase();
  switch (parameter.type) {
    case 'float':
    case 'int': {
      const value = NUMBER.test(word) ? Number(word) : NaN;
      const isInRange = value >= parameter.min && value <= parameter.max;
      return isInRange && (parameter.type === 'float' || Number.isInteger(value)) ? value : undefined;
    }
    case 'bool':
      return SWITCH_WORDS.get(word);
    case 'choice':
      return parameter.choices.find((choice) => choice.toLowerCase() === word);
    case 'color': {
      const colour = typeof written === 'string' ? parseColour(written) : undefined;
      return colour && hexOf(colour);
    }
    case 'text':
    case 'path':
      return String(written).length <= LONGEST_TEXT ? String(written) : undefined;
    case 'hour':
      return parseHour(word);
  }
}

const quoted = (words: readonly string[]): string => words.map((word) => JSON.stringify(word)).join(', ');

/** Completes "NAME must be …". */
export function allowedValues(parameter: Parameter): string {
  switch (parameter.type) {
    case 'float':
    case 'int':
      return `a ${parameter.type === 'int' ? 'whole ' : ''}number from ${parameter.min} to ${parameter.max}`;
    case 'bool':
      return 'true or false';
    case 'choice':
      return `one of ${quoted(parameter.choices)}`;
    case 'color':
      return 'a colour, such as "#ffb070"';
    case 'text':
    case 'path':
      return `${parameter.type === 'text' ? 'text' : 'a path'} of at most ${LONGEST_TEXT} characters${parameter.list ? ', or a list of such' : ''}`;
    case 'hour':
      return `a time such as 18.5 or "18:30", or one of ${quoted(HOUR_WORDS)}`;
  }
}

/** The value with each path in it changed by `resolve`. Any other type of value stays as it is. */
export function withPaths(
  parameter: Parameter,
  value: ParameterValue,
  resolve: (path: string) => string,
): ParameterValue {
  if (parameter.type !== 'path' || value === '') return value;
  return typeof value === 'object' ? value.map((path) => resolve(path)) : resolve(String(value));
}

/** The numbers that its uniform gets. A value that an edit of the shader has made invalid gives way to the default. */
export function uniformOf(parameter: Parameter, chosen?: ParameterValue): number[] {
  const value = parseValue(parameter, chosen) ?? parameter.default;
  if (typeof value === 'object') return [];
  if (typeof value !== 'string') return [Number(value)];
  if (parameter.type === 'choice') return [parameter.choices.indexOf(value)];
  if (parameter.type === 'hour') return [encodeHour(value)];
  return parameter.type === 'color' ? [...(parseColour(value) ?? [])] : [];
}
