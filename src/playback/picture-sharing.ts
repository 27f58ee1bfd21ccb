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

interface PictureRequest {
  readonly viewer: Viewer;
  readonly wanted: WantedContent;
  readonly part: SpanPart | undefined;
  /** Requests with equal keys can be served by one picture. */
  readonly key: string;
}

/** Gives each output the picture of what it is to show now. Outputs that are to show the same get the same Picture. */
export class PictureSharing {
  /** The request that each picture was last given to. */
  private readonly lastRequest = new WeakMap<Picture, PictureRequest>();

  constructor(
    private readonly gl: Gl,
    private readonly inputs: ShaderInputs,
    private readonly newSeed: () => number,
  ) {}

  /** `now` is in seconds. */
  update(viewers: readonly Viewer[], now: number, isPaused: boolean): void {
    for (const { transition } of viewers) transition.settle(now);
    const all = this.requestsOf(viewers);
    const requests = all.filter(({ viewer }) => viewer.isInSight);
    const pictureCount = new Set(all.map(({ key }) => key)).size;
    const settingsOf = ({ viewer, wanted, part, key }: PictureRequest): PictureSettings => {
      const peers = requests.flatMap((each) => (each.key === key ? each.viewer : []));
      const fps = Math.max(...peers.map(({ limits }) => limits.fps));
      return {
        content: wanted.content,
        paletteCrossfade: wanted.paletteCrossfade,
        limits: limitsOf(viewer, fps, part?.whole ?? viewer.pixels, pictureCount),
        outputs: peers.map(({ output }) => output),
      };
    };

    const chosen = new Map<Picture, PictureRequest>();
    for (const request of requests) {
      const { transition } = request.viewer;
      const existing = this.find(request, viewers);
      const reused = existing ? undefined : this.reuseOrFork(request, requests);
      const picture =
        existing ?? reused ?? new Picture(this.gl, this.inputs, settingsOf(request), this.newSeed());
      transition.show({ picture, part: request.part }, reused ? 0 : request.wanted.shaderCrossfade);
      this.lastRequest.set(picture, request);
      chosen.set(picture, request);
    }
    // Only now, so that a picture that has just been forked fades from the palette that it had.
    for (const [picture, request] of chosen) picture.update(settingsOf(request), now);
    for (const { transition } of viewers)
      for (const picture of transition.pictures) picture.setPaused(isPaused);
  }

  private requestsOf(viewers: readonly Viewer[]): PictureRequest[] {
    const named = viewers.flatMap((viewer) => {
      const { transition, output } = viewer;
      const newest = transition.pictures.at(-1);
      const last = newest && this.lastRequest.get(newest)?.wanted;
      const mustWait = transition.isCrossfading && viewer.wanted?.content.shader !== last?.content.shader;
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
      // A picture is drawn at the highest rate of its outputs, which only the parts of a span have to accept.
      return {
        viewer,
        wanted,
        part,
        key: `${name}\n${width}x${height} ${part ? 'span' : viewer.limits.fps}`,
      };
    });
  }

  /** A picture that already serves an equal request, on any output. */
  private find({ key }: PictureRequest, viewers: readonly Viewer[]): Picture | undefined {
    const serves = (picture: Picture): boolean =>
      this.lastRequest.get(picture)?.key === key && picture.playback.time < CLOCK_LIMIT;
    return viewers.flatMap(({ transition }) => transition.pictures).find(serves);
  }

  /** A new size, rate or palette restarts no shader: the output keeps its picture, or a fork if others still want that as it is. */
  private reuseOrFork(
    { viewer, wanted }: PictureRequest,
    requests: readonly PictureRequest[],
  ): Picture | undefined {
    const own = viewer.transition.pictures.at(-1);
    if (own?.playback.content.shader !== wanted.content.shader || own.playback.time >= CLOCK_LIMIT)
      return undefined;
    return requests.some(({ key }) => key === this.lastRequest.get(own)?.key) ? own.fork() : own;
  }
}

function limitsOf(
  { limits, canStretch }: Viewer,
  fps: number,
  { width, height }: Size,
  pictureCount: number,
): Limits {
  return {
    fps,
    scale: canStretch || limits.scale === 'auto' ? limits.scale : 1,
    budget: limits.budget / pictureCount,
    floor: canStretch ? floorFor(Math.min(width, height)) : 1,
  };
}
