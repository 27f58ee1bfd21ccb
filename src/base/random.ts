/** From 0 up to but not including 1, and always the same for a seed (0 to 1), a name and some whole numbers. */
export function random(seed: number, name: string, ...keys: readonly number[]): number {
  let state = scrambled(seed * 2 ** 32);
  for (let index = 0; index < name.length; index++) state = scrambled(state + name.charCodeAt(index));
  for (const key of keys) state = scrambled(state + key);
  return (state >>> 0) / 2 ** 32;
}

/** Each bit of a 32-bit number changes about half the bits of the result. */
function scrambled(number: number): number {
  let bits = (number + 0x9e3779b9) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
