import type { Rgb } from './palette.ts';

const HEX = /^(?:#|0x)?([\da-f]{6})$|^#?([\da-f]{6})[\da-f]{2}$|^0x[\da-f]{2}([\da-f]{6})$/;
const SHORT_HEX = /^#([\da-f]{3})[\da-f]?$/;
const HYPRLAND_HEX = /^rgba?\(([\da-f]{6})(?:[\da-f]{2})?\)$/;
const DECIMAL = /^rgba?\((\d{1,3})[, ]+(\d{1,3})[, ]+(\d{1,3})(?:[, /]+[\d.]+%?)?\)$/;

/**
 * Reads hex (`#fff`, `#80c0ff`, `80c0ffee`), `rgb(128, 192, 255)`, and Hyprland's `rgb(80c0ff)` and
 * `0xee80c0ff`, which no colour library knows. Alpha is dropped.
 */
export function parseColour(written: string): Rgb | undefined {
  const text = written.trim().toLowerCase().split(/\s+/).join(' ').replace('( ', '(').replace(' )', ')');
  const hex =
    (HEX.exec(text) ?? HYPRLAND_HEX.exec(text))?.slice(1).join('') ??
    SHORT_HEX.exec(text)?.[1]?.replace(/./g, '$&$&');
  const bytes = hex === undefined ? DECIMAL.exec(text)?.slice(1).map(Number) : [...Buffer.from(hex, 'hex')];
  return bytes?.every((byte) => byte <= 255) ? colourAt(bytes, 0) : undefined;
}

/** As `#rrggbb`. */
export function hexOf(colour: Rgb): string {
  return `#${Buffer.from(colour.map((value) => Math.round(value * 255))).toString('hex')}`;
}

export function byChannel(value: (channel: 0 | 1 | 2) => number): Rgb {
  return [value(0), value(1), value(2)];
}

export function mixColours(from: Rgb, to: Rgb, share: number): Rgb {
  return byChannel((i) => from[i] + (to[i] - from[i]) * share);
}

export const distanceBetween = (a: Rgb, b: Rgb): number => Math.hypot(...byChannel((i) => a[i] - b[i]));

/** The colour whose three bytes start at `offset`. */
export function colourAt(bytes: ArrayLike<number>, offset: number): Rgb {
  return byChannel((channel) => (bytes[offset + channel] ?? 0) / 255);
}
