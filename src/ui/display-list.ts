import type { Pixels } from '../shader/scene.ts';
import { isEmpty, overlap, rect, type Point, type Rect } from './geometry.ts';
import { shortened, textWidth, type Font } from './text-layout.ts';
import { FONT, ICON, ICON_SIZE, type Icon } from './theme.ts';

/** An alpha mask to fill with colour: text whose baseline starts at `origin` in its area, or saver's own SVG. */
export type Stencil =
  { readonly text: string; readonly font: Font; readonly origin: Point } | { readonly svg: string };

/** A rounded rectangle of one colour, or of a picture, or showing through a stencil. */
export interface Shape {
  readonly area: Rect;
  readonly clip: Rect;
  readonly colour: string;
  readonly radius?: number;
  /** Draws only this much of the edge. */
  readonly border?: number;
  /** Fades out over this distance inside the edge. */
  readonly blur?: number;
  /** Top row first. */
  readonly picture?: Pixels;
  readonly stencil?: Stencil;
}

/** An area that turns input into the caller's Actions. Of two in one place, the later is on top. */
export interface Control<Action> {
  readonly id: string;
  /** Its visible part. */
  readonly area: Rect;
  /** All of it. */
  readonly bounds: Rect;
  readonly press?: Action;
  /** From the press until the release. */
  readonly drag?: (to: Point, from: Point) => Action;
  /** An arrow key, while it has the focus. */
  readonly nudge?: (steps: number) => Action;
  /** Logical pixels. */
  readonly scroll?: (distance: number) => Action;
  readonly field?: PlacedField<Action>;
  readonly isTabStop?: boolean;
  /** Scrolls it into view when Tab gives it the focus. */
  readonly reveal?: Action;
}

export interface Field<Action> {
  readonly text: string;
  readonly write: (text: string) => Action;
  /** It writes on Enter or when it is left, and Escape drops what was typed. By default it writes at each change. */
  readonly isDeferred?: boolean;
  /** What is wrong with a text, if anything. Such a text is never written. */
  readonly check?: (text: string) => string | undefined;
  /** Enter and Escape. */
  readonly submit: Action;
  readonly cancel?: Action;
  /** The most graphemes that can be typed. The default, 60, suits a name. */
  readonly limit?: number;
}

export type PlacedField<Action> = Field<Action> & { readonly textArea: Rect };

export interface TextOptions {
  readonly align?: 'left' | 'centre' | 'right';
  /** Longer text is shortened. */
  readonly room?: number;
  readonly truncate?: 'start' | 'end';
}

/** Inter's and JetBrains Mono's capitals are this many ems tall. */
export const CAP_HEIGHT = 0.73;
/** Room for ink that overhangs its advance. */
const BLEED = 3;

/** One part of the window, as shapes and controls. Each part is painted again only when its shapes differ. */
export class DisplayList<Action = unknown> {
  readonly shapes: Shape[] = [];
  readonly controls: Control<Action>[] = [];
  private clip: Rect;
  /** How many shapes, at the end of the list, `onTop` has drawn. */
  private topCount = 0;

  constructor(
    readonly id: string,
    readonly area: Rect,
  ) {
    this.clip = area;
  }

  clipped(area: Rect, draw: () => void): void {
    const outer = this.clip;
    this.clip = overlap(outer, area);
    draw();
    this.clip = outer;
  }

  /** What `draw` draws is not clipped, and stays over all that is drawn later. */
  onTop(draw: () => void): void {
    const { clip, topCount } = this;
    const before = this.shapes.length;
    [this.clip, this.topCount] = [this.area, 0];
    draw();
    [this.clip, this.topCount] = [clip, topCount + this.shapes.length - before];
  }

  control(control: Omit<Control<Action>, 'bounds'>): void {
    this.controls.push({ ...control, bounds: control.area, area: overlap(control.area, this.clip) });
  }

  shape(shape: Omit<Shape, 'clip'>): void {
    if (isEmpty(overlap(shape.area, this.clip))) return;
    this.shapes.splice(this.shapes.length - this.topCount, 0, { ...shape, clip: this.clip });
  }

  box(area: Rect, colour: string, radius = 0): void {
    this.shape({ area, colour, radius });
  }

  outline(area: Rect, colour: string, radius: number, border = 1): void {
    this.shape({ area, colour, radius, border });
  }

  icon(name: Icon, { x, y }: Point, colour: string): void {
    const area = rect(Math.round(x - ICON_SIZE / 2), Math.round(y - ICON_SIZE / 2), ICON_SIZE, ICON_SIZE);
    this.shape({ area, colour, stencil: { svg: ICON[name] } });
  }

  /** One line, with its capitals centred on `y`. Gives its width. */
  text(whole: string, { x, y }: Point, font: Font, colour: string, options: TextOptions = {}): number {
    const { align = 'left', room = Infinity, truncate } = options;
    const text = shortened(whole, font, room, truncate);
    const width = textWidth(text, font);
    const left = Math.round(x - width * { left: 0, centre: 0.5, right: 1 }[align]);
    const origin = { x: BLEED, y: Math.ceil(1.1 * font.size) };
    const top = Math.round(y + (CAP_HEIGHT * font.size) / 2) - origin.y;
    const area = rect(left - BLEED, top, Math.ceil(width) + 2 * BLEED, Math.ceil(1.5 * font.size));
    if (text.trim() !== '') this.shape({ area, colour, stencil: { text, font, origin } });
    return width;
  }

  /** For a number that keeps changing. It is drawn a character at a time, so a new value has nothing to rasterise. */
  digits(text: string, { x, y }: Point, colour: string, align: 'left' | 'right' = 'left'): number {
    const width = Math.round(textWidth(text, FONT.mono));
    let left = align === 'left' ? x : x - width;
    for (const character of text) left += this.text(character, { x: left, y }, FONT.mono, colour);
    return width;
  }
}
