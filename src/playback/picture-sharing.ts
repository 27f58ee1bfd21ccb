import type { Size } from '../base/size.ts';
import { inputsOf, type ShaderInputs } from '../inputs/shader-inputs.ts';
import type { Gl } from '../render/gl.ts';
import { INPUTS } from '../shader/input-table.ts';
import { floorFor, type Limits } from './governor.ts';
import { Picture, type PictureSettings } from './picture.ts';
import type { Content } from './playback.ts';
import { spanPart, type Placed, type SpanPart } from './span.ts';
import type { Transition } from './transition.ts';

/** Seconds that a shader's clock may reach. A 32-bit float still resolves a quarter of a millisecond there. */
export const CLOCK_LIMIT = 3600;

/** What an output is to show, with the seconds that a change to it takes. */
export interface WantedContent {
  readonly content: Content;
  /** As the schedule has it, so `album` stays the same from one cover to the next. */
  readonly paletteName: string;
  readonly shaderCrossfade: number;
  readonly paletteCrossfade: number;
}

/** An output that has a picture. */
export interface Viewer {
  readonly output: number;
  readonly transition: Transition<Picture>;
  /** Nothing while it is loading. */
  readonly wanted: WantedContent | undefined;
  /** One that is out of sight keeps the pictures that it has. */
  readonly isInSight: boolean;
  readonly pixels: Size;
  /** Its place in the layout, if it is to share one large picture with the others that show the same. */
  readonly span: (Placed & { readonly scale: number }) | undefined;
  /** `budget` is for all pictures together. */
  readonly limits: Omit<Limits, 'floor'>;
  /** Whether a picture can be drawn smaller than the output. */
  readonly canStretch: boolean;
}

interface Wish {
  readonly viewer: Viewer;
  readonly wanted: WantedContent;
  readonly part: SpanPart | undefined;
  /** Wishes with equal keys can be met by one picture. */
  readonly key: string;
}

/** Gives each output the picture of what it is to show now. Outputs that are to show the same get the same Picture. */
export class PictureSharing {
  /** The wish that each picture last met. */
  private readonly met = new WeakMap<Picture, Wish>();

  constructor(
    private readonly gl: Gl,
    private readonly inputs: ShaderInputs,
    private readonly newSeed: () => number,
  ) {}

  /** `now` is in seconds. */
  update(viewers: readonly Viewer[], now: number, isPaused: boolean): void {
    const all = this.wishesOf(viewers, now);
    const wishes = all.filter(({ viewer }) => viewer.isInSight);
    const pictureCount = new Set(all.map(({ key }) => key)).size;
    const settingsOf = ({ viewer, wanted, part, key }: Wish): PictureSettings => ({
      content: wanted.content,
      paletteCrossfade: wanted.paletteCrossfade,
      limits: limitsOf(viewer, part?.whole ?? viewer.pixels, pictureCount),
      outputs: wishes.flatMap((each) => (each.key === key ? each.viewer.output : [])),
    });

    const chosen = new Map<Picture, Wish>();
    for (const wish of wishes) {
      const { transition } = wish.viewer;
      const existing = this.find(wish, viewers);
      const continued = existing ? undefined : this.continue(wish, wishes);
      const picture =
        existing ?? continued ?? new Picture(this.gl, this.inputs, settingsOf(wish), this.newSeed());
      transition.show({ picture, part: wish.part }, continued ? 0 : wish.wanted.shaderCrossfade, now);
      this.met.set(picture, wish);
      chosen.set(picture, wish);
    }
    // Only now, so that a picture that has just been forked fades from the palette that it had.
    for (const [picture, wish] of chosen) picture.update(settingsOf(wish), now);
    for (const { transition } of viewers)
      for (const picture of transition.pictures) picture.setPaused(isPaused);
  }

  private wishesOf(viewers: readonly Viewer[], now: number): Wish[] {
    const named = viewers.flatMap((viewer) => {
      const { transition, output } = viewer;
      const newest = transition.pictures.at(-1);
      const last = newest && this.met.get(newest)?.wanted;
      const mustWait =
        transition.isCrossfading(now) && viewer.wanted?.content.shader !== last?.content.shader;
      const wanted = mustWait ? last : (viewer.wanted ?? last);
      if (!wanted) return [];
      const { shader, scene } = wanted.content;
      const owner = inputsOf(scene).some((name) => INPUTS[name].scope === 'output') ? output : '';
      return { viewer, wanted, name: `${shader}\n${wanted.paletteName}\n${owner}` };
    });
    return named.map(({ viewer, wanted, name }) => {
      const peers = named.flatMap((each) => (each.name === name && each.viewer.span) || []);
      const part =
        viewer.span && peers.length > 1
          ? spanPart(viewer.span, peers, this.gl.driver.largestTexture)
          : undefined;
      const { width, height } = part?.whole ?? viewer.pixels;
      return { viewer, wanted, part, key: `${name}\n${part ? 'span ' : ''}${width}x${height}` };
    });
  }

  /** A picture that meets the wish already, on any output. */
  private find({ key }: Wish, viewers: readonly Viewer[]): Picture | undefined {
    const meets = (picture: Picture): boolean =>
      this.met.get(picture)?.key === key && picture.playback.time < CLOCK_LIMIT;
    return viewers.flatMap(({ transition }) => transition.pictures).find(meets);
  }

  /** A new size or palette restarts no shader: the output keeps its picture, or a fork if others still want that as it is. */
  private continue({ viewer, wanted }: Wish, wishes: readonly Wish[]): Picture | undefined {
    const own = viewer.transition.pictures.at(-1);
    if (own?.playback.content.shader !== wanted.content.shader || own.playback.time >= CLOCK_LIMIT)
      return undefined;
    return wishes.some(({ key }) => key === this.met.get(own)?.key) ? own.fork() : own;
  }
}

function limitsOf({ limits, canStretch }: Viewer, { width, height }: Size, pictureCount: number): Limits {
  return {
    fps: limits.fps,
    scale: canStretch || limits.scale === 'auto' ? limits.scale : 1,
    budget: limits.budget / pictureCount,
    floor: canStretch ? floorFor(Math.min(width, height)) : 1,
  };
}
