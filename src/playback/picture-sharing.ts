import type { Size } from '../base/size.ts';
import { inputsOf, type ShaderInputs } from '../inputs/shader-inputs.ts';
import type { Gl } from '../render/gl.ts';
import { INPUTS } from '../shader/input-table.ts';
import type { Level } from '../shader/levels.ts';
import type { Demand } from './auto-detail.ts';
import { floorFor, type Limits } from './governor.ts';
import { contentFor, reviewDetail, type DetailControl, type LeveledContent } from './picture-detail.ts';
import { Picture, type PictureSettings } from './picture.ts';
import type { Content } from './playback.ts';
import { spanPart, type Placed, type SpanPart } from './span.ts';
import type { Transition } from './transition.ts';

/** Seconds that a shader's clock may reach. A 32-bit float still resolves a quarter of a millisecond there. */
export const CLOCK_LIMIT = 3600;

/** Seconds that one level of detail takes to dissolve into another. */
const LEVEL_CROSSFADE = 3;

/** What an output is to show, with the seconds that a change to it takes. */
export interface WantedContent extends LeveledContent {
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
  readonly limits: Pick<Limits, 'fps' | 'scale' | 'budget'> & Pick<Demand, 'mostFps'>;
  /** Whether a picture can be drawn smaller than the output. */
  readonly canStretch: boolean;
}

interface PictureRequest {
  readonly viewer: Viewer;
  readonly wanted: WantedContent;
  readonly part: SpanPart | undefined;
  /** Requests with equal keys, at one level of detail, can be served by one picture. */
  readonly key: string;
}

/** A request whose level of detail has been chosen, and has loaded. */
interface ReadyRequest extends PictureRequest {
  readonly demand: Demand;
  readonly content: Content;
}

/** Gives each output the picture of what it is to show now. Outputs that are to show the same get the same Picture. */
export class PictureSharing {
  /** The request that each picture was last given to. */
  private readonly lastRequest = new WeakMap<Picture, ReadyRequest>();

  constructor(
    private readonly gl: Gl,
    private readonly inputs: ShaderInputs,
    private readonly newSeed: () => number,
    private readonly detail: DetailControl,
  ) {}

  /** `now` is in seconds. */
  update(viewers: readonly Viewer[], now: number, isPaused: boolean): void {
    for (const { transition } of viewers) transition.settle(now);
    const all = this.requestsOf(viewers);
    const requests = all.filter(({ viewer }) => viewer.isInSight);
    const pictureCount = new Set(all.map(({ key }) => key)).size;
    const peersOf = ({ key }: PictureRequest): Viewer[] =>
      requests.flatMap((each) => (each.key === key ? each.viewer : []));
    const settingsOf = (request: ReadyRequest): PictureSettings => ({
      content: request.content,
      paletteCrossfade: request.wanted.paletteCrossfade,
      limits: { ...scaleLimitsOf(request), ...this.detail.auto.limitsFor(request.demand, levelOf(request)) },
      outputs: peersOf(request).map(({ output }) => output),
    });

    const chosen = new Map<Picture, ReadyRequest>();
    for (const unready of requests) {
      const request = this.ready(unready, demandOf(unready, peersOf(unready), pictureCount));
      if (!request) continue;
      const picture = this.show(request, requests, viewers, () => settingsOf(request));
      this.lastRequest.set(picture, request);
      chosen.set(picture, request);
    }
    for (const [picture, request] of chosen) {
      // Only now, so that a picture that has just been forked fades from the palette that it had.
      picture.update(settingsOf(request), now);
      const { viewer, wanted, demand } = request;
      if (wanted === viewer.wanted && !viewer.transition.isChanging)
        reviewDetail(this.detail, picture, demand, wanted.contentAt, now);
    }
    for (const { transition } of viewers)
      for (const picture of transition.pictures) picture.setPaused(isPaused);
  }

  /** For a picture whose frames keep failing. True if it is to have less detail from now on. */
  reduceDetail(picture: Picture, now: number): boolean {
    const demand = this.lastRequest.get(picture)?.demand;
    return demand !== undefined && this.detail.auto.reject(demand, picture.level, now);
  }

  /** With nothing, the output keeps the pictures that it has until the level has loaded. */
  private ready(request: PictureRequest, demand: Demand): ReadyRequest | undefined {
    const { viewer, wanted } = request;
    const newest = viewer.transition.pictures.at(-1);
    const last = newest && this.lastRequest.get(newest)?.content;
    const level = this.detail.auto.levelFor(demand);
    // Between two shots, another level would double both, and would have had no time to prepare the older one.
    const isChanging = viewer.transition.isChanging || newest?.playback.isBetweenShots === true;
    // What was wanted earlier may have been freed since, and must not be loaded again.
    const content = wanted === viewer.wanted ? contentFor(wanted, level, last, isChanging) : last;
    return content && { ...request, demand, content };
  }

  /** Starts the output's change to the picture for this request, and gives that picture. */
  private show(
    request: ReadyRequest,
    requests: readonly PictureRequest[],
    viewers: readonly Viewer[],
    settings: () => PictureSettings,
  ): Picture {
    const { viewer, wanted, content, part } = request;
    const { transition } = viewer;
    const newest = transition.pictures.at(-1);
    const own =
      newest?.playback.content.shader === content.shader && newest.playback.time < CLOCK_LIMIT
        ? newest
        : undefined;
    if (own && own.level !== levelOf(request)) {
      // The clock of a picture that is out of sight has stood still.
      const picture =
        this.find(
          request,
          viewers.filter(({ isInSight }) => isInSight),
        ) ?? own.fork(content.scene);
      transition.show({ picture, part }, LEVEL_CROSSFADE, true);
      return picture;
    }
    const existing = this.find(request, viewers);
    const reused = existing ? undefined : own && this.reuseOrFork(own, requests);
    const picture = existing ?? reused ?? new Picture(this.gl, this.inputs, settings(), this.newSeed());
    transition.show({ picture, part }, reused ? 0 : wanted.shaderCrossfade);
    return picture;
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
        key: `${name}\n${width}x${height} ${part ? 'span' : `${viewer.limits.fps} ${viewer.limits.mostFps}`}`,
      };
    });
  }

  /** A picture that already serves an equal request, on any output. */
  private find(request: ReadyRequest, viewers: readonly Viewer[]): Picture | undefined {
    const serves = (picture: Picture): boolean =>
      this.lastRequest.get(picture)?.key === request.key &&
      picture.level === levelOf(request) &&
      picture.playback.time < CLOCK_LIMIT;
    return viewers.flatMap(({ transition }) => transition.pictures).find(serves);
  }

  /** A new size, rate or palette restarts no shader: the output keeps its picture, or a fork if others still want that as it is. */
  private reuseOrFork(own: Picture, requests: readonly PictureRequest[]): Picture {
    return requests.some(({ key }) => key === this.lastRequest.get(own)?.key) ? own.fork() : own;
  }
}

const levelOf = ({ content }: ReadyRequest): Level => content.scene.scene.level;

function scaleLimitsOf({ viewer, part }: PictureRequest): Pick<Limits, 'scale' | 'floor'> {
  const { limits, canStretch } = viewer;
  const { width, height } = part?.whole ?? viewer.pixels;
  return {
    scale: canStretch || limits.scale === 'auto' ? limits.scale : 1,
    floor: canStretch ? floorFor(Math.min(width, height)) : 1,
  };
}

function demandOf(request: PictureRequest, peers: readonly Viewer[], pictureCount: number): Demand {
  const { viewer, wanted, part } = request;
  const { width, height } = part?.whole ?? viewer.pixels;
  const { scale } = scaleLimitsOf(request);
  const scaled = (side: number): number => Math.ceil(side * (scale === 'auto' ? 1 : scale));
  return {
    shader: wanted.content.shader,
    size: { width: scaled(width), height: scaled(height) },
    levels: wanted.levels,
    fps: Math.max(...peers.map(({ limits }) => limits.fps)),
    mostFps: Math.max(...peers.map(({ limits }) => limits.mostFps)),
    budget: viewer.limits.budget,
    pictureCount,
  };
}
