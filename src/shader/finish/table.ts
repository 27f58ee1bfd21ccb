import * as v from 'valibot';
import type { BufferSize } from '../scene.ts';

/** A number, or a product of numbers and of the names of parameters and variables, such as "0.25 * glow". */
export type Amount = number | string;

export const LARGEST_AMOUNT = 1000;

const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const whole = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(between(least, most), v.integer());
const amount: v.GenericSchema<Amount> = v.lazy((value) =>
  typeof value === 'string' ? v.string() : between(0, LARGEST_AMOUNT),
);

export const FinishTable = v.strictObject({
  input: v.optional(v.picklist(['linear', 'display']), 'linear'),
  exposure: v.optional(amount, 1),
  tone: v.optional(v.picklist(['film', 'hue', 'none']), 'film'),
  dither: v.optional(amount, 1),

  glow: v.optional(amount, 0),
  haze: v.optional(amount, 0),
  bloom_size: v.optional(between(0.25, 4), 1),
  bloom_from: v.optional(v.string()),
  // With false, one level can do without the backdrop that normal has.
  backdrop: v.optional(
    v.lazy((value) =>
      value === false
        ? v.pipe(
            v.literal(false),
            v.transform(() => undefined),
          )
        : v.string(),
    ),
  ),

  samples: v.optional(whole(1, 64), 1),
  shutter: v.optional(between(0, 0.25), 0),

  scale: v.optional(between(0.1, 2), 1),
  max_short: v.optional(whole(1, 8192)),
  direct: v.optional(v.boolean(), false),
});

export type Finish = v.InferOutput<typeof FinishTable>;

/** The size that the passes with no target draw at. */
export function lightSize(finish: Finish | undefined): BufferSize {
  const maxShort = finish?.max_short;
  return { scale: finish?.scale ?? 1, ...(maxShort !== undefined && { maxShort }) };
}
