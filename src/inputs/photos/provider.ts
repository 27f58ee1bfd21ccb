import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '../../base/problem.ts';
import { motionOf } from '../../config/motion.ts';
import type { PhotoAction } from '../../instance/protocol.ts';
import type { FrameInputs } from '../../render/frame-inputs.ts';
import type { ParameterValues } from '../../shader/parameters.ts';
import type { InputRequest, InputStatus, Provider, ProviderOptions } from '../provider.ts';
import { hide } from './hidden-list.ts';
import type { PhotoFile } from './photo.ts';
import { slideshowSettings } from './settings.ts';
import { NO_OUTPUT, type ShowingPhotos } from './showing.ts';
import { Slideshow } from './slideshow.ts';
import { PhotoWorker } from './worker.ts';

/** A command is answered by then, and its picture comes when it can. */
const COMMAND_WAIT_MS = 10_000;

/** What one playback reads. */
interface Viewing {
  readonly slideshow: Slideshow;
  readonly shader: string;
  output: number;
}

/**
 * The user's photos: a slideshow for each output, all fed by one decoding process. A playback that takes over from
 * another of the same shader, as one does every hour, carries on with its slideshow.
 */
export class PhotoProvider implements Provider {
  private readonly worker: PhotoWorker;
  /** Oldest first. */
  private readonly viewings = new Map<FrameInputs, Viewing>();
  /** One whose first picture came after its shader had been replaced. That shader's next playback gets it. */
  private recovered: Viewing | undefined;
  /** Those whose playbacks have ended in this turn. With no transition, that is just before the next one starts. */
  private readonly justEnded = new Set<Viewing>();

  constructor(
    private readonly options: ProviderOptions,
    private readonly parametersOf: (content: InputRequest['content']) => ParameterValues,
    private readonly showing: ShowingPhotos,
  ) {
    this.worker = new PhotoWorker(options.env, options.log, () =>
      this.slideshows.flatMap(({ held }) => held),
    );
    showing.onAction = (action, outputs) => this.act(action, outputs);
  }

  fill(inputs: FrameInputs, { content, size, outputs, isPaused }: InputRequest): InputStatus {
    const [output = NO_OUTPUT] = outputs;
    const viewing = this.viewings.get(inputs) ?? this.join(inputs, content.shader, output);
    const { slideshow } = viewing;
    this.move(viewing, output);
    if (viewing === [...this.viewings.values()].findLast((each) => each.slideshow === slideshow)) {
      const values = new Map(this.parametersOf(content));
      if (motionOf(content.tuning) !== 'full') values.set('motion', 0);
      const settings = slideshowSettings(values, this.options.env);
      slideshow.advance(inputs.time, size, { ...settings, transitions: content.transitions }, isPaused);
    }
    slideshow.fill(inputs, size);
    this.announce(output);
    const { files, fetching, problem } = slideshow;
    const retry = (): Promise<boolean> => this.retry(viewing);
    return { isReady: files !== undefined || problem !== undefined, loading: fetching, problem, retry };
  }

  forget(inputs: FrameInputs): void {
    const viewing = this.viewings.get(inputs);
    this.viewings.delete(inputs);
    if (!viewing) return;
    this.justEnded.add(viewing);
    setImmediate(() => this.justEnded.delete(viewing));
    this.announce(viewing.output);
  }

  close(): void {
    this.worker.close();
  }

  private get slideshows(): Slideshow[] {
    return [...new Set([...this.viewings.values()].map(({ slideshow }) => slideshow))];
  }

  private join(inputs: FrameInputs, shader: string, output: number): Viewing {
    const earlier = [this.recovered, ...this.justEnded, ...this.viewings.values()].find(
      (each) => each?.shader === shader && each.output === output,
    );
    if (earlier === this.recovered) this.recovered = undefined;
    const slideshow = earlier?.slideshow ?? new Slideshow(this.worker, () => this.changed());
    slideshow.forgetClock();
    const viewing = { slideshow, shader, output };
    this.viewings.set(inputs, viewing);
    return viewing;
  }

  private async retry(viewing: Viewing): Promise<boolean> {
    if (!(await viewing.slideshow.retry())) return false;
    this.recovered = viewing;
    // Another output's may still be up, and its old problem would have the shader replaced again.
    for (const other of this.slideshows) if (other.problem !== undefined) await other.retry();
    return true;
  }

  /** A window can go to another output. */
  private move(viewing: Viewing, output: number): void {
    const before = viewing.output;
    viewing.output = output;
    if (before !== output) this.announce(before);
  }

  private slideshowOn(output: number): Slideshow | undefined {
    const showsPhoto = (each: Viewing): boolean =>
      each.output === output && each.slideshow.files !== undefined;
    return [...this.viewings.values()].findLast(showsPhoto)?.slideshow;
  }

  private announce(output: number): void {
    this.showing.set(output, this.slideshowOn(output)?.files);
  }

  private changed(): void {
    for (const { output } of this.viewings.values()) this.announce(output);
    this.options.onChange();
  }

  private async act(action: PhotoAction, outputs: readonly number[]): Promise<readonly PhotoFile[]> {
    const chosen = outputs.flatMap((output) => this.slideshowOn(output) ?? []);
    const waitFor = (work: Promise<void>[]): Promise<unknown> =>
      Promise.race([Promise.all(work), sleep(COMMAND_WAIT_MS, undefined, { ref: false })]);
    if (action === 'next' || action === 'previous') {
      await waitFor(chosen.map((slideshow) => slideshow.step(action === 'next' ? 1 : -1)));
      return [];
    }
    const files = chosen.flatMap(({ files: all = [] }) =>
      action === 'hide' ? all : all.length > 1 ? (all[action === 'hide-left' ? 0 : 1] ?? []) : [],
    );
    if (files.length === 0) throw new Failure('no pair of photos is showing; use --photo hide');
    const paths = [...new Set(files.map(({ path }) => path))];
    await hide(this.options.env, paths);
    await waitFor(this.slideshows.map((slideshow) => slideshow.drop(paths)));
    return files;
  }
}
