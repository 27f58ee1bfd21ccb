// The `[variables]`, `[drift]` and `[[shot]]` tables of a header or a manifest.
import * as v from 'valibot';
import { anyTable, isTable } from '../../base/toml.ts';

const MAX_SHOTS = 64;
const MAX_ITEMS = 64;
/** A uniform is sent as a 32-bit float. */
const LARGEST = 1e30;

const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));

/** What it must be depends on what it sets, so read-plan.ts checks it. */
const value = v.unknown();
const values = (least: number): v.GenericSchema<unknown[]> =>
  v.pipe(v.array(value), v.minLength(least), v.maxLength(MAX_ITEMS));

const ValueTable = v.pipe(
  v.unknown(),
  v.transform((written) => (isTable(written) ? written : { choices: [written] })),
  v.strictObject({
    min: v.optional(value),
    max: v.optional(value),
    choices: v.optional(values(1)),
    path: v.optional(values(2)),
    spread: v.optional(value),
  }),
  v.metadata({ type: ['object', 'array', 'number', 'string', 'boolean'] }),
);

const valueTables = v.optional(v.pipe(anyTable, v.record(v.string(), ValueTable)), {});

const ShotTable = v.strictObject({
  name: v.optional(v.string()),
  seconds: v.optional(between(5, 3600), 90),
  move: v.optional(between(1, 3600)),
  set: valueTables,
  camera: valueTables,
});

const DriftTable = v.strictObject({ min: value, max: value, minutes: v.optional(between(0.1, 1440), 10) });

const number = between(-LARGEST, LARGEST);
const VariableValue = v.union(
  [number, v.pipe(v.array(number), v.minLength(2), v.maxLength(4))],
  'a number, or a list of 2 to 4 numbers',
);

export const SHOT_KEYS = {
  variables: v.optional(v.pipe(anyTable, v.record(v.string(), VariableValue)), {}),
  drift: v.optional(v.pipe(anyTable, v.record(v.string(), DriftTable)), {}),
  shot: v.optional(
    v.pipe(
      v.array(ShotTable, 'written [[shot]], with two brackets'),
      v.maxLength(MAX_SHOTS, `written at most ${MAX_SHOTS} times`),
    ),
    [],
  ),
};

export type WrittenValue = v.InferOutput<typeof ValueTable>;
export type WrittenShot = v.InferOutput<typeof ShotTable>;
