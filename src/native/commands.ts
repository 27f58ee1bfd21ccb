const [TARGET, CLEAR, BLEND, USE, UNIFORM, SAMPLE, DRAW, MIPMAP, COPY, CLIP, ADD_TARGET, DEPTH, DRAW_MESH] = [
  1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13,
] as const;
const SHOW_VIDEO = 14;

// OpenGL's own numbers.
export const Factor = { zero: 0, one: 1, alpha: 0x302, oneMinusAlpha: 0x303 } as const;
const FILTERS = { nearest: 0x2600, linear: 0x2601, mipmap: 0x2703 } as const;
const WRAPS = { clamp: 0x812f, repeat: 0x2901 } as const;

/** Factors for the source's colour, the target's colour, the source's alpha and the target's alpha. */
export type Blend = readonly [number, number, number, number];
export const REPLACE: Blend = [Factor.one, Factor.zero, Factor.one, Factor.zero];
/** For premultiplied colour. */
export const OVER: Blend = [Factor.one, Factor.oneMinusAlpha, Factor.one, Factor.oneMinusAlpha];

export interface Sampling {
  readonly filter: keyof typeof FILTERS;
  readonly wrap: keyof typeof WRAPS;
}

/** In place of a texture's id: the surface being presented. */
export const WINDOW = 0;

/** A texture, a renderbuffer or the window, from its bottom left corner. */
export interface Target {
  readonly id: number;
  readonly width: number;
  readonly height: number;
}

/** Tells a target from a bare size. */
export const isTarget = (screen: Omit<Target, 'id'>): screen is Target => 'id' in screen;

/** One frame's draws, as the numbers that native/gl/commands.cpp reads. It is reused from frame to frame. */
export class Commands {
  words = new Float32Array(1024);
  length = 0;

  reset(): this {
    this.length = 0;
    return this;
  }

  /** Where draws go. `layer` is a cube's face or a volume's layer. `x` and `y` move the area from the corner, and may be negative. */
  target({ id, width, height }: Target, layer = 0, x = 0, y = 0): void {
    this.put(TARGET).put(id).put(layer).put(x).put(y).put(width).put(height);
  }

  /** After `target`, for the fragment shader's next output. There can be four in all, and none is the window. */
  addTarget(id: number, layer: number): void {
    this.put(ADD_TARGET).put(id).put(layer);
  }

  /** Until the next `target` or `copy`, what is farther than this renderbuffer says is not drawn. */
  testDepth(id: number, writes: boolean, clears: boolean): void {
    this.put(DEPTH).put(id).put(Number(writes)).put(Number(clears));
  }

  /** Fills each whole target with black of this alpha. */
  clear(alpha: number): void {
    this.put(CLEAR).put(0).put(0).put(0).put(alpha);
  }

  blend(blend: Blend): void {
    this.put(BLEND).put(blend[0]).put(blend[1]).put(blend[2]).put(blend[3]);
  }

  use(program: number): void {
    this.put(USE).put(program);
  }

  /** A scalar or a vector, of whatever type the shader declared. */
  uniform(index: number, x: number, y = 0, z = 0, w = 0): void {
    this.put(UNIFORM).put(index).put(4).put(x).put(y).put(z).put(w);
  }

  uniformList(index: number, values: ArrayLike<number>): void {
    this.put(UNIFORM).put(index).put(values.length);
    for (let i = 0; i < values.length; i++) this.put(values[i] ?? 0);
  }

  /** With texture 0, the sampler reads opaque black. */
  sample(index: number, unit: number, texture: number, { filter, wrap }: Sampling): void {
    this.put(SAMPLE).put(index).put(unit).put(texture).put(FILTERS[filter]).put(WRAPS[wrap]);
  }

  /** That many quads, or with 0, one triangle. */
  draw(quads = 0): void {
    this.put(DRAW).put(quads);
  }

  /** The vertices make one strip of triangles, or else a triangle of each three. */
  drawMesh(isStrip: boolean, vertices: number, instances: number): void {
    this.put(DRAW_MESH).put(Number(isStrip)).put(vertices).put(instances);
  }

  /** Does nothing to a texture that has no mipmaps. */
  mipmap(texture: number): void {
    this.put(MIPMAP).put(texture);
  }

  /** Stretches an area that starts at (x, y) onto another. It changes the target, so set that again before a draw. */
  copy(from: Target, to: Target, x = 0, y = 0): void {
    this.put(COPY).put(from.id).put(x).put(y).put(from.width).put(from.height);
    this.put(to.id).put(to.width).put(to.height);
  }

  /**
   * Makes a Video's id that of a texture with its frame for this time, or its newest if it is behind. The frames to come
   * are `step` seconds apart or so, and are scaled down towards the size that covers `screen`.
   */
  showVideo(id: number, time: number, step: number, screen: Omit<Target, 'id'>): void {
    this.put(SHOW_VIDEO).put(id).put(screen.width).put(screen.height).put(time).put(step);
  }

  /** Until `unclip`, draws, clears and copies change only these pixels. */
  clip(x: number, y: number, width: number, height: number): void {
    this.put(CLIP).put(x).put(y).put(width).put(height);
  }

  unclip(): void {
    this.clip(0, 0, 0, 0);
  }

  private put(word: number): this {
    if (this.length === this.words.length) {
      const larger = new Float32Array(2 * this.length);
      larger.set(this.words);
      this.words = larger;
    }
    this.words[this.length++] = word;
    return this;
  }
}
