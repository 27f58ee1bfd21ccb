import type { FrameInputs } from '../../render/frame-inputs.ts';
import type { ParameterValues } from '../../shader/parameters.ts';
import type { Pixels } from '../../shader/scene.ts';
import { flipped } from '../../shader/shadertoy/channel.ts';
import { VIDEO } from '../../shader/stand-in-textures/catalogue.ts';
import { textOf, type RawPath } from '../photos/raw-path.ts';
import type { InputRequest, InputStatus, Provider, ProviderOptions } from '../provider.ts';
import { Clip } from './clip.ts';
import { ClipDeck } from './deck.ts';
import { clipSource, listClips, type ClipSource } from './list-clips.ts';
import { VideoPlayer } from './player.ts';

/** Seconds. A clip with less left is not taken up again. */
const SHORTEST_REST = 10;

/** What all the playbacks with one ClipSource share. */
interface Collection {
  readonly deck: ClipDeck;
  /** By output: the clip that its next playback carries on with, as after another shader's turn or the hourly restart. */
  readonly unfinished: Map<number | undefined, { readonly path: RawPath; readonly position: number }>;
}

/** What one playback reads. */
interface Viewing {
  readonly player: VideoPlayer;
  /** That of the latest frame. */
  request: InputRequest;
  clips?: { readonly collection: Collection; readonly next: () => Promise<Clip> };
  hasFailed?: boolean;
}

/** The user's videos: a player for each playback, so outputs that share a picture share its decoder. */
export class VideoProvider implements Provider {
  private readonly viewings = new Map<FrameInputs, Viewing>();
  private readonly collections = new Map<string, Collection>();
  private readonly warnings = new Set<string>();
  private standIn: { readonly loading: Promise<void>; pixels?: Pixels } | undefined;

  constructor(
    private readonly options: ProviderOptions,
    private readonly parametersOf: (content: InputRequest['content']) => ParameterValues,
  ) {}

  fill(inputs: FrameInputs, request: InputRequest): InputStatus {
    const { content, isPaused, isOffline = false } = request;
    const viewing = this.viewings.get(inputs) ?? { player: new VideoPlayer(this.options.onChange), request };
    this.viewings.set(inputs, viewing);
    viewing.request = request;
    const values = this.parametersOf(content);
    const collection = this.collectionOf(clipSource(values), inputs.seed);
    if (viewing.clips?.collection !== collection)
      viewing.clips = { collection, next: this.opener(collection, viewing) };
    const {
      player,
      clips: { next },
    } = viewing;

    inputs.values.saver_video_is_whole = [Number(values.get('fit') === 'whole')];
    const isSeamless = values.get('seamless') === true;
    const status = player.fill(inputs, {
      next,
      isSeamless,
      transitions: content.transitions,
      isPaused,
      isOffline,
    });
    const { playing } = player;
    if (playing && playing.end - playing.position > SHORTEST_REST)
      collection.unfinished.set(request.outputs[0], { path: playing.clip.path, position: playing.position });
    else if (playing) collection.unfinished.delete(request.outputs[0]);

    if (content.scene.uses('u_no_video')) return { ...status, retry: () => opens(next) };
    if (status.problem !== undefined)
      this.warn(`no video for ${content.scene.scene.name}, so it has a still picture: ${status.problem}`);
    viewing.hasFailed ||= status.problem !== undefined;
    return viewing.hasFailed && !inputs.live.video_new
      ? this.fillStandIn(inputs)
      : { ...status, problem: undefined };
  }

  forget(inputs: FrameInputs): void {
    this.viewings.get(inputs)?.player.close();
    this.viewings.delete(inputs);
  }

  close(): void {
    for (const inputs of this.viewings.keys()) this.forget(inputs);
  }

  private collectionOf(source: ClipSource, seed: number): Collection {
    const key = JSON.stringify(source);
    const collection = this.collections.get(key) ?? {
      deck: new ClipDeck({ list: () => listClips(source, this.options.env), seed, warn: this.warn }),
      unfinished: new Map(),
    };
    this.collections.set(key, collection);
    return collection;
  }

  private opener({ deck, unfinished }: Collection, viewing: Viewing): () => Promise<Clip> {
    const open = (path: RawPath, start = 0): Promise<Clip> =>
      Clip.open(path, {
        gl: viewing.request.gl,
        screen: viewing.request.size,
        start,
        onFailure: (reason) => this.warn(`skipping the rest of ${textOf(path)}: ${reason}`),
      });
    let earlier = unfinished.get(viewing.request.outputs[0]);
    return () => {
      const clip = earlier
        ? open(earlier.path, earlier.position).catch(() => deck.deal(open))
        : deck.deal(open);
      earlier = undefined;
      return clip;
    };
  }

  /** A shader that has no picture of its own for a missing video still has something to work on. */
  private fillStandIn(inputs: FrameInputs): InputStatus {
    const standIn = (this.standIn ??= {
      loading: Promise.resolve(VIDEO.make()).then((pixels) => {
        standIn.pixels = flipped(pixels);
        this.options.onChange();
      }),
    });
    inputs.live.video_new = standIn.pixels;
    inputs.values.saver_video_weights = [0, 1];
    return standIn.pixels ? { isReady: true } : { isReady: false, loading: standIn.loading };
  }

  private readonly warn = (message: string): void => {
    if (!this.warnings.has(message)) this.options.log.warn(message);
    this.warnings.add(message);
  };
}

async function opens(next: () => Promise<Clip>): Promise<boolean> {
  const clip = await next().catch(() => undefined);
  clip?.close();
  return clip !== undefined;
}
