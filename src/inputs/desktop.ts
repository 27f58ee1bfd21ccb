import type { Log } from '../base/log.ts';
import { problemsOf } from '../base/problem.ts';
import { possibleChoices, settingsFor, type Settings } from '../config/settings.ts';
import type { Display } from '../display/display.ts';
import type { Capture, OutputInfo } from '../native/wayland-types.ts';
import type { FrameInputs } from '../render/frame-inputs.ts';
import { flatPixels } from '../shader/flat-pixels.ts';
import type { Pixels } from '../shader/scene.ts';
import { conditionsNow } from './conditions.ts';
import type { Privacy } from './privacy.ts';
import { READY, type InputRequest, type InputStatus, type Provider } from './provider.ts';

/** The overlay stays clear meanwhile. A later picture is dropped, since it might be of saver itself. */
const CAPTURE_TIMEOUT_MS = 2000;

/** One output's picture. */
interface DesktopPicture {
  /** True while the compositor has yet to send it. */
  isPending: boolean;
  pixels: Pixels | undefined;
}

export interface DesktopSource {
  /** What an output shows with no saver on it. It may take any time. */
  desktopPicture(output: number): Promise<Capture>;
  /** For the user, if that takes too long. */
  readonly delayHint?: string;
  /** The picture is made from the wallpaper's file, so a late one is as good. It has a time limit of its own. */
  readonly drawsWallpaper?: boolean;
}

export interface DesktopPicturesOptions {
  readonly source: DesktopSource;
  readonly display: Display;
  readonly settings: () => Settings;
  readonly privacy: Privacy;
  readonly log: Log;
}

/** Takes the picture of each output that may come to show it, as soon as that output is announced. */
export class DesktopPictures implements Provider {
  private readonly byOutput = new Map<number, DesktopPicture | undefined>();
  private readonly listeners: (() => void)[] = [];
  private hasWarned = false;

  constructor(private readonly options: DesktopPicturesOptions) {
    const { display, privacy } = options;
    privacy.onWithdrawn(() => this.dropAll());
    for (const output of display.outputs.values()) this.addOutput(output);
    display.listen((event) => {
      if (event.type === 'output' && !this.byOutput.has(event.output)) this.addOutput(event);
      if (event.type === 'output-removed') this.byOutput.delete(event.output);
    });
  }

  get arePending(): boolean {
    return [...this.byOutput.values()].some((picture) => picture?.isPending);
  }

  /** Whether what saver draws now might end up in a picture. */
  get isCapturing(): boolean {
    return this.arePending && !this.options.source.drawsWallpaper;
  }

  /** While the capture is pending, nothing may be drawn over the output, since that might end up in the picture. */
  isPending(output: number): boolean {
    return this.byOutput.get(output)?.isPending ?? false;
  }

  fill(inputs: FrameInputs, { outputs: [output] }: InputRequest): InputStatus {
    if (output === undefined) return READY;
    const picture = this.byOutput.get(output);
    if (!picture) this.warn('saver had hidden it before this shader was chosen');
    inputs.live.desktop = picture?.pixels;
    return READY;
  }

  /** Takes it now if there is none. A window may ask late, since it leaves the desktop in sight. */
  ensure(output: number): void {
    if (this.byOutput.get(output) || !this.options.privacy.mayShow('desktop')) return;
    const picture = { isPending: true, pixels: undefined };
    this.byOutput.set(output, picture);
    void this.capture(output, picture);
  }

  /** Calls `listener` whenever a picture stops being pending. */
  onSettled(listener: () => void): void {
    this.listeners.push(listener);
  }

  private addOutput(output: OutputInfo): void {
    const settings = this.options.settings();
    const { enabled } = settingsFor(settings, output, conditionsNow());
    const shaders = possibleChoices(settings, output).flatMap(({ shader }) => shader.names);
    const isWanted = enabled && shaders.some((name) => settings.personalSources(name).includes('desktop'));
    this.byOutput.set(output.output, undefined);
    if (isWanted) this.ensure(output.output);
  }

  private dropAll(): void {
    for (const picture of this.byOutput.values())
      if (picture) Object.assign(picture, { isPending: false, pixels: undefined });
  }

  private async capture(output: number, picture: DesktopPicture): Promise<void> {
    const { source, privacy } = this.options;
    const hint = source.delayHint ? `; ${source.delayHint}` : '';
    // On a session that is locked already, the event that says so comes just after the outputs.
    await Promise.resolve();
    if (!privacy.mayShow('desktop')) return;
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      const error = new Error(`the compositor did not send it in time${hint}`);
      if (!source.drawsWallpaper) timer = setTimeout(reject, CAPTURE_TIMEOUT_MS, error);
    });
    try {
      const capture = await Promise.race([source.desktopPicture(output), late]);
      // A lock may have come meanwhile.
      if (picture.isPending) picture.pixels = flatPixels('rgba8', capture, capture.data);
    } catch (error) {
      if (picture.isPending && this.byOutput.has(output)) this.warn(problemsOf(error)[0]?.message ?? '');
    }
    clearTimeout(timer);
    picture.isPending = false;
    for (const listener of this.listeners) listener();
  }

  private warn(reason: string): void {
    if (!this.hasWarned) this.options.log.warn(`shaders get no picture of the desktop: ${reason}`);
    this.hasWarned = true;
  }
}
