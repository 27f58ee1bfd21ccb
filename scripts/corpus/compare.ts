import sharp from 'sharp';

/** Of 255. Less is rounding, or a float that was summed in another order. */
export const TOLERANCE = 8;
/** The share of pixels that may differ in pictures that match. */
export const STRAY_PIXELS = 0.02;

/** The share of pixels that are more than the tolerance apart in some channel. */
export async function difference(first: string, second: string): Promise<number> {
  const [a, b] = await Promise.all([first, second].map((file) => sharp(file).removeAlpha().raw().toBuffer()));
  if (!a || !b || a.length !== b.length) return 1;
  const differs = (at: number): boolean => Math.abs(a.readUInt8(at) - b.readUInt8(at)) > TOLERANCE;
  let count = 0;
  for (let at = 0; at < a.length; at += 3) if (differs(at) || differs(at + 1) || differs(at + 2)) count++;
  return count / (a.length / 3);
}
