// Where captions go, in pixels from the screen's bottom left.
import type { Size } from '../base/size.ts';
import type { Caption } from '../config/schema.ts';

/** A caption's `size` is in pixels of a screen whose shorter side is this long. */
const NOMINAL_SIDE = 1080;
const [CLOCK_SIZE, USUAL_SIZE] = [150, 36];
/** Shares of the screen's shorter side. */
const [MARGIN, WANDER, GAP] = [0.075, 0.035, 0.024];
/** Seconds. Neither is a multiple of the other, so the path does not repeat. */
const PERIODS = { x: 311, y: 197 };

type Position = Caption['position'];

export function emOf({ size, text }: Caption, { width, height }: Size): number {
  const nominal = size ?? (text?.trim() === '{time}' ? CLOCK_SIZE : USUAL_SIZE);
  return Math.max(6, (nominal * Math.min(width, height)) / NOMINAL_SIDE);
}

/** 0 for the left or the bottom, 0.5 for the middle, and 1. */
export function sideOf(position: Position): { readonly x: number; readonly y: number } {
  const along = (low: string, high: string): number =>
    position.includes(low) ? 0 : position.includes(high) ? 1 : 0.5;
  return { x: along('left', 'right'), y: along('bottom', 'top') };
}

/** The height of a stack of captions that are this tall, and how far below its top each begins. */
export function stackOf(heights: readonly number[], screen: Size): { total: number; tops: number[] } {
  const gap = GAP * Math.min(screen.width, screen.height);
  let next = 0;
  const tops = heights.map((height) => (height > 0 ? (next += height + gap) - height - gap : next));
  return { total: Math.max(0, next - gap), tops };
}

/** The bottom left corner of a box of this size, which wanders with the time in seconds. */
export function placeOf(position: Position, box: Size, screen: Size, time: number): { x: number; y: number } {
  const short = Math.min(screen.width, screen.height);
  const side = sideOf(position);
  const along = (axis: 'x' | 'y', room: number): number =>
    MARGIN * short +
    side[axis] * (room - 2 * MARGIN * short) +
    WANDER * short * Math.sin((2 * Math.PI * time) / PERIODS[axis]);
  return { x: along('x', screen.width - box.width), y: along('y', screen.height - box.height) };
}
