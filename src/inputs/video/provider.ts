import type { FrameInputs } from '../../render/frame-inputs.ts';
import type { ParameterValues } from '../../shader/parameters.ts';
import type { Pixels } from '../../shader/scene.ts';
import { VIDEO } from '../../shader/stand-in-textures/catalogue.ts';
import { flipped } from '../../shader/shadertoy/channel.ts';
import { textOf } from '../photos/raw-path.ts';
import type { InputRequest, InputStatus, Provider, ProviderOptions } from '../provider.ts';
import { Clip } from './clip.ts';
import { ClipDeck } from './deck.ts';
import { clipSource, listClips, type ClipSource } from './list-clips.ts';
import { VideoPlayer } from './player.ts';

interface Run {
  readonly player: VideoPlayer;
  /** That of the latest frame. */
  request: InputRequest;
  /** `key` stands for their ClipSource. */
  clips?: { readonly key: string; readonly next: () => Promise<Clip> };
  hasFailed?: boolean;
}

/** The user's videos: a player for each playback, so outputs that share a picture share its decoder. */
export class VideoProvider implements Provider {
  private readonly runs = new Map<FrameInputs, Run>();
  private readonly warnings = new Set<string>();
  private standIn: { readonly loading: Promise<void>; pixels?: Pixels } | undefined;

  constructor(
    private readonly options: ProviderOptions,
    private readonly parametersOf: (content: InputRequest['content']) => ParameterValues,
  ) {}

  fill(inputs: FrameInputs, request: InputRequest): InputStatus {
    const { content, isPaused, isOffline = false } = request;
    const run = this.runs.get(inputs) ?? { player: new VideoPlayer(this.options.onChange), request };
    this.runs.set(inputs, run);
    run.request = request;
    const values = this.parametersOf(content);
    const source = clipSource(values);
    const key = JSON.stringify(source);
    if (run.clips?.key !== key) run.clips = { key, next: this.opener(source, inputs.seed, run) };

    inputs.values.saver_video_is_whole = [Number(values.get('fit') === 'whole')];
    const status = run.player.fill(inputs, {
      next: run.clips.next,
      isSeamless: values.get('seamless') === true,
      transitions: content.transitions,
      isPaused,
      isOffline,
    });
    if (content.scene.uses('u_no_video')) return status;
    if (status.problem !== undefined)
      this.warn(`no video for ${content.scene.scene.name}, so it has a still picture: ${status.problem}`);
    run.hasFailed ||= status.problem !== undefined;
    return run.hasFailed && !run.player.playing
      ? this.fillStandIn(inputs)
      : { ...status, problem: undefined };
  }

  forget(inputs: FrameInputs): void {
    this.runs.get(inputs)?.player.close();
    this.runs.delete(inputs);
  }

  close(): void {
    for (const inputs of this.runs.keys()) this.forget(inputs);
  }

  private opener(source: ClipSource, seed: number, run: Run): () => Promise<Clip> {
    const deck = new ClipDeck({ list: () => listClips(source, this.options.env), seed, warn: this.warn });
    return () =>
      deck.deal((path) =>
        Clip.open(path, {
          gl: run.request.gl,
          screen: run.request.size,
          onFailure: (reason) => this.warn(`skipping the rest of ${textOf(path)}: ${reason}`),
        }),
      );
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
