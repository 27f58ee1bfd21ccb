import { random } from '../../base/random.ts';
import { awaitingFiles } from '../../base/user-files.ts';
import { motionOf } from '../../config/motion.ts';
import type { FrameInputs } from '../../render/frame-inputs.ts';
import type { ParameterValues } from '../../shader/parameters.ts';
import type { Pixels } from '../../shader/scene.ts';
import { flipped } from '../../shader/shadertoy/channel.ts';
import { VIDEO } from '../../shader/stand-in-textures/catalogue.ts';
import { hide, readHidden } from '../photos/hidden-list.ts';
import { textOf, type RawPath } from '../photos/raw-path.ts';
import type { InputRequest, InputStatus, Provider, ProviderOptions } from '../provider.ts';
import { ClipHistory } from './clip-history.ts';
import { Clip } from './clip.ts';
import { ClipDeck } from './deck.ts';
import { clipSource, listClips, type ClipSource } from './list-clips.ts';
import { VideoPlayer } from './player.ts';
import type { OpenClip } from './playing-clip.ts';
import type { ClipAction, ShowingClips } from './showing.ts';
import { stillOf } from './still-clip.ts';

/** Seconds. A clip with less left is not taken up again. */
const SHORTEST_REST = 10;

interface ClipStart {
  readonly path: RawPath;
  /** Seconds. */
  readonly position: number;
}

/** What all the playbacks with one ClipSource share. */
interface Collection {
  readonly deck: ClipDeck;
  /** By output: the clip that its next playback carries on with, as after another shader's turn or the hourly restart. */
  readonly unfinished: Map<number | undefined, ClipStart>;
}

/** What one playback reads. */
interface Viewing {
  readonly player: VideoPlayer;
  /** That of the latest frame. */
  request: InputRequest;
  clips?: {
    readonly collection: Collection;
    readonly history: ClipHistory;
    /** At speed 0, the seed that picks each clip's one frame. */
    readonly stillSeed: number | undefined;
    readonly next: () => Promise<OpenClip>;
  };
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
    showing: ShowingClips,
  ) {
    showing.act = (action, outputs) => this.act(action, outputs);
  }

  fill(inputs: FrameInputs, request: InputRequest): InputStatus {
    const { content, isPaused, isOffline = false } = request;
    const viewing = this.viewings.get(inputs) ?? { player: new VideoPlayer(this.options.onChange), request };
    this.viewings.set(inputs, viewing);
    viewing.request = request;
    const values = this.parametersOf(content);
    const collection = this.collectionOf(clipSource(values), inputs.seed);
    const stillSeed = motionOf(content.tuning) === 'stills' ? inputs.seed : undefined;
    if (viewing.clips?.collection !== collection || viewing.clips.stillSeed !== stillSeed) {
      const next = this.opener(collection, viewing, collection.unfinished.get(request.outputs[0]));
      viewing.clips = { collection, history: new ClipHistory(), stillSeed, next };
    }
    const {
      player,
      clips: { next, history },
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
    if (playing) history.shows(playing.clip.path);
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

  private async act(action: ClipAction, outputs: readonly number[]): Promise<{ path: RawPath }[]> {
    const all = [...this.viewings.values()];
    const chosen = all.filter(({ request }) => request.outputs.some((output) => outputs.includes(output)));
    const hidden = action === 'hide' ? chosen.flatMap(({ player }) => player.playing?.clip.path ?? []) : [];
    if (hidden.length > 0) await hide(this.options.env, hidden);
    const isHidden = await this.readHidden();
    for (const viewing of all) {
      const { clips, player } = viewing;
      const isMoved =
        action === 'hide' ? hidden.includes(player.playing?.clip.path ?? '') : chosen.includes(viewing);
      if (!isMoved || !clips?.history.step(action === 'previous' ? action : 'next', isHidden)) continue;
      const { current: path } = clips.history;
      const first = path === undefined ? undefined : { path, position: 0 };
      viewing.clips = { ...clips, next: this.opener(clips.collection, viewing, first) };
    }
    this.options.onChange();
    return hidden.map((path) => ({ path }));
  }

  private readHidden(): Promise<(path: RawPath) => boolean> {
    return awaitingFiles(() => readHidden(this.options.env));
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

  /** It opens `first`, and from then on the deck's clips. */
  private opener(
    { deck }: Collection,
    viewing: Viewing,
    first: ClipStart | undefined,
  ): () => Promise<OpenClip> {
    const open = (path: RawPath, start = 0): Promise<Clip> =>
      Clip.open(path, {
        gl: viewing.request.gl,
        screen: viewing.request.size,
        start,
        onFailure: (reason) => this.warn(`skipping the rest of ${textOf(path)}: ${reason}`),
      });
    const wanted = first ? [first] : [];
    let stills = 0;
    return async () => {
      const start = wanted.pop();
      const isHidden = await this.readHidden();
      const deal = (): Promise<Clip> => deck.deal(open, isHidden);
      const clip = await (start && !isHidden(start.path)
        ? open(start.path, start.position).catch(deal)
        : deal());
      const seed = viewing.clips?.stillSeed;
      return seed === undefined
        ? clip
        : stillOf(clip, random(seed, 'still', stills++), (at) => open(clip.path, at));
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

async function opens(next: () => Promise<OpenClip>): Promise<boolean> {
  const clip = await next().catch(() => undefined);
  clip?.close();
  return clip !== undefined;
}
