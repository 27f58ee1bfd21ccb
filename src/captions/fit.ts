// Makes all of a screen's captions fit on it.
import { clamp } from '../base/math.ts';
import type { Size } from '../base/size.ts';
import type { Caption } from '../config/schema.ts';
import type { Lettering } from './lettering.ts';
import { arrange, defaultSize, emOf, sideOf, type Box, type Placement } from './layout.ts';
import { shortened } from './shortened.ts';

/** As a caption's `size`. Text is cut short in place of being made smaller than this. */
const SMALLEST_SIZE = 18;
/** Text above this size is light, and may take the width that it would on a tall screen. */
const LARGE_SIZE = 56;
/** The share of the screen's width at which lines wrap, when it is wide and when it is tall. */
const [WIDE_WRAP, TALL_WRAP] = [0.42, 0.8];
/** Square ems. Few characters take less. */
const LEAST_CHARACTER_AREA = 0.25;

export interface CaptionText {
  readonly caption: Caption;
  readonly text: string;
}

export type Fitted<Item> = Box & Placement & { readonly item: Item; readonly lettering: Lettering };

const inSize = (em: number, screen: Size): Pick<Lettering, 'em' | 'weight'> => ({
  em,
  weight: em > emOf(LARGE_SIZE, screen) ? 'Light' : 'Regular',
});

function letteringOf({ caption, text }: CaptionText, screen: Size): Lettering {
  const wanted = emOf(caption.size ?? defaultSize(caption.text), screen);
  const isLarge = wanted > emOf(LARGE_SIZE, screen);
  // Without this, long text in large letters would need a huge picture only to be measured.
  const largest = Math.sqrt((screen.width * screen.height) / (LEAST_CHARACTER_AREA * text.length));
  return {
    text,
    font: caption.font,
    ...inSize(Math.min(wanted, Math.max(Math.floor(largest), emOf(SMALLEST_SIZE, screen))), screen),
    wrap: screen.width * (screen.width > screen.height && !isLarge ? WIDE_WRAP : TALL_WRAP),
    side: sideOf(caption.position).x,
  };
}

/** With about this share of its height: in smaller letters, or once those are small, with less text. */
function reduced(lettering: Lettering, share: number, screen: Size): Lettering {
  const { em, text } = lettering;
  const smallest = emOf(SMALLEST_SIZE, screen);
  // Text that wraps gets both shorter lines and fewer of them.
  if (em > smallest)
    return { ...lettering, ...inSize(Math.max(smallest, Math.floor(em * Math.sqrt(share))), screen) };
  return { ...lettering, text: shortened(text, Math.floor(share * (text.length - 1))) };
}

/**
 * Places captions so that none overlaps another or leaves the screen. Where they are too large for that, the tallest
 * gives way. `measure` gives nothing for text with no ink, and that is left out, as is text that has been cut to nothing.
 */
export async function fit<Item extends CaptionText>(
  items: readonly Item[],
  screen: Size,
  measure: (lettering: Lettering) => Promise<Size | undefined>,
): Promise<{ readonly fitted: Fitted<Item>[]; readonly isCut: boolean }> {
  const letterings = new Map(items.map((item) => [item, letteringOf(item, screen)]));
  for (;;) {
    const boxes = [];
    for (const [item, lettering] of letterings) {
      const size = await measure(lettering);
      if (size) boxes.push({ ...size, position: item.caption.position, item, lettering });
    }
    const fitted = arrange(boxes, screen);
    const tallest = fitted
      .filter(({ excess }) => excess > 0)
      .sort((a, b) => a.height - b.height)
      .at(-1);
    if (!tallest) return { fitted, isCut: [...letterings].some(([item, { text }]) => text !== item.text) };
    const { item, lettering, excess, height } = tallest;
    letterings.set(item, reduced(lettering, clamp(1 - excess / height, 0.6, 0.95), screen));
  }
}
