import type { Log } from '../base/log.ts';
import { messageOf } from '../base/problem.ts';
import { choicesFor, type Settings } from '../config/settings.ts';
import type { Display } from '../display/display.ts';
import type { OutputInfo } from '../native/wayland-types.ts';
import { flatPixels } from '../shader/flat-pixels.ts';
import type { Pixels } from '../shader/scene.ts';
import { captureOutput } from './capture.ts';

/** The overlay stays clear meanwhile. A later picture is dropped, since it might be of saver itself. */
const CAPTURE_TIMEOUT_MS = 2000;

/** One output's picture. */
export interface DesktopPicture {
  /** While it is, nothing may be drawn over the output. */
  isPending: boolean;
  pixels: Pixels | undefined;
}

/** Takes the picture of each output that may come to show it, as soon as that output is announced. A lock drops them all. */
export class DesktopPictures {
  private readonly byOutput = new Map<number, DesktopPicture | undefined>();
  private readonly listeners: (() => void)[] = [];
  private hasWarned = false;

  constructor(
    private readonly display: Display,
    private readonly settings: () => Settings,
    private readonly log: Log,
  ) {
    for (const output of display.outputs.values()) this.addOutput(output);
    display.listen((event) => {
      if (event.type === 'output' && !this.byOutput.has(event.output)) this.addOutput(event);
      if (event.type === 'locked') this.dropAll();
      if (event.type === 'output-removed') this.byOutput.delete(event.output);
    });
  }

  get arePending(): boolean {
    return [...this.byOutput.values()].some((picture) => picture?.isPending);
  }

  /** Nothing for an output that had no use for one. */
  of(output: number): Readonly<DesktopPicture> | undefined {
    return this.byOutput.get(output);
  }

  /** For a shader that is about to be drawn with it. */
  pixelsOf(output: number): Pixels | undefined {
    const picture = this.of(output);
    if (!picture && !this.display.isLocked) this.warn('saver had hidden it before this shader was chosen');
    return picture?.pixels;
  }

  /** Takes it now if there is none. A window may ask late, since it leaves the desktop in sight. */
  ensure(output: number): void {
    if (this.of(output) || this.display.isLocked) return;
    const picture = { isPending: true, pixels: undefined };
    this.byOutput.set(output, picture);
    void this.capture(output, picture);
  }

  /** Calls `listener` whenever a picture stops being pending. */
  onSettled(listener: () => void): void {
    this.listeners.push(listener);
  }

  private addOutput(output: OutputInfo): void {
    const settings = this.settings();
    const { enabled, shader } = choicesFor(settings, output);
    const isWanted =
      enabled && shader.names.some((name) => settings.personalSources(name).includes('desktop'));
    this.byOutput.set(output.output, undefined);
    if (isWanted) this.ensure(output.output);
  }

  private dropAll(): void {
    for (const picture of this.byOutput.values())
      if (picture) Object.assign(picture, { isPending: false, pixels: undefined });
  }

  private async capture(output: number, picture: DesktopPicture): Promise<void> {
    const hint = this.display.isHyprland
      ? `; it may be asking to allow screencopy for ${process.execPath}`
      : '';
    // On a session that is locked already, the event that says so comes just after the outputs.
    await Promise.resolve();
    if (this.display.isLocked) return;
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(
        reject,
        CAPTURE_TIMEOUT_MS,
        new Error(`the compositor did not send it in time${hint}`),
      );
    });
    try {
      const capture = await Promise.race([captureOutput(this.display, output), late]);
      // A lock may have come meanwhile.
      if (picture.isPending) picture.pixels = flatPixels('rgba8', capture, capture.data);
    } catch (error) {
      if (picture.isPending && this.byOutput.has(output)) this.warn(messageOf(error));
    }
    clearTimeout(timer);
    picture.isPending = false;
    for (const listener of this.listeners) listener();
  }

  private warn(reason: string): void {
    if (!this.hasWarned) this.log.warn(`shaders get no picture of the desktop: ${reason}`);
    this.hasWarned = true;
  }
}
