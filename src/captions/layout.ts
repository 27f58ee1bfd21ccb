// Where captions go, in pixels from the screen's top left.
import type { Size } from '../base/size.ts';
import { isClock } from '../config/caption-template.ts';
import { POSITIONS, type Caption } from '../config/schema.ts';

/** A caption's `size` is in pixels of a screen whose shorter side is this long. */
const NOMINAL_SIDE = 1080;
const [CLOCK_SIZE, USUAL_SIZE] = [150, 36];
/** Pixels. */
const SMALLEST_EM = 6;
/** Shares of the screen's shorter side. */
const [MARGIN, WANDER, GAP] = [0.075, 0.035, 0.024];
/** Seconds. Neither is a multiple of the other, so the path does not repeat. */
const PERIODS = { x: 311, y: 197 };
/** Pixels. Captions wander in steps too small to see, so that over a still picture most frames need not be sent. */
const STEP = 0.25;

type Position = Caption['position'];

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Size {
  readonly position: Position;
}

export interface Placement extends Point {
  /** By how much it is too wide, or it and those above and below it are too tall. It fits if this is 0 or less. */
  readonly excess: number;
}

const shorterSide = ({ width, height }: Size): number => Math.min(width, height);

/** The `size` of a caption that gives none. */
export const defaultSize = (text: string | undefined): number => (isClock(text) ? CLOCK_SIZE : USUAL_SIZE);

/** Pixels to the em on this screen, for a caption's `size`. */
export const emOf = (size: number, screen: Size): number =>
  Math.max(SMALLEST_EM, Math.round((size * shorterSide(screen)) / NOMINAL_SIDE));

/** 0 for the left or the top, 0.5 for the middle, and 1. */
export function sideOf(position: Position): Point {
  const along = (low: string, high: string): number =>
    position.includes(low) ? 0 : position.includes(high) ? 1 : 0.5;
  return { x: along('left', 'right'), y: along('top', 'bottom') };
}

/** How far all captions have moved at this time in seconds. They move together, so they stay apart. */
export function wanderAt(time: number, screen: Size): Point {
  const along = (period: number): number =>
    Math.round((WANDER * shorterSide(screen) * Math.sin((2 * Math.PI * time) / period)) / STEP) * STEP;
  return { x: along(PERIODS.x), y: along(PERIODS.y) };
}

/**
 * Gives each box its top left corner, and sorts them as they are read. Those with one position stack from the top down.
 * Where two would overlap, they move up or down until they are apart.
 */
export function arrange<Item extends Box>(boxes: readonly Item[], screen: Size): (Item & Placement)[] {
  const [margin, gap] = [MARGIN * shorterSide(screen), GAP * shorterSide(screen)];
  const room = { width: screen.width - 2 * margin, height: screen.height - 2 * margin };
  const placed = POSITIONS.flatMap((position) => {
    const side = sideOf(position);
    const stack = boxes.filter((box) => box.position === position);
    const total = stack.reduce((sum, { height }) => sum + height + gap, -gap);
    let next = margin + side.y * (room.height - total);
    return stack.map((box) => {
      const [x, y] = [margin + side.x * (room.width - box.width), next];
      next += box.height + gap;
      // `above` and `below` are the heights that other boxes need there.
      return { box, x, y, above: 0, below: 0 };
    });
  });
  const pairs = placed
    .flatMap((upper, index) => placed.slice(index + 1).map((lower) => ({ upper, lower })))
    .filter(({ upper: a, lower: b }) => a.x < b.x + b.box.width + gap && b.x < a.x + a.box.width + gap);
  for (const { upper, lower } of pairs)
    lower.above = Math.max(lower.above, upper.above + upper.box.height + gap);
  for (const { upper, lower } of pairs.toReversed())
    upper.below = Math.max(upper.below, lower.below + lower.box.height + gap);
  for (const each of placed)
    each.y = Math.max(margin, Math.min(each.y, margin + room.height - each.below - each.box.height));
  for (const { upper, lower } of pairs) lower.y = Math.max(lower.y, upper.y + upper.box.height + gap);
  return placed.map(({ box, x, y, above, below }) => ({
    ...box,
    x,
    y,
    excess: Math.max(box.width - room.width, above + box.height + below - room.height),
  }));
}
