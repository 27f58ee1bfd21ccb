import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { startSway, type Sway } from '../../scripts/desktop/sway.js';
import { desktopPath } from '../../scripts/desktop/tools.js';
import { invisibleCursorTheme } from './cursor-theme.ts';
import { Keyboard, Pointer, type Rect } from './input.ts';
import { built } from './programs.ts';
import { isNear, rgb, Screenshot, waitForPicture, type Expected } from './screenshot.ts';
import { ScriptedProgram } from './scripted-program.ts';
import { Session, SHARED_SHADER_CACHE } from './session.ts';
import { Window, type WindowKind } from './window.ts';

export const WALLPAPER = '#204060';
export const WINDOW_COLOUR = '#806040';
const PICTURE = 'wallpaper.png';

/** The size is the mode's, in pixels, before scale and rotation. */
export interface OutputOptions {
  width?: number;
  height?: number;
  scale?: number;
  /** In sway's words: `normal`, `90`, `180`, `270`, `flipped`, `flipped-90` and so on. */
  transform?: string;
}

export interface DesktopOptions {
  /** Named HEADLESS-1, HEADLESS-2 and so on, from left to right. The default is one of 320x180. */
  outputs?: OutputOptions[];
  /** `#rrggbb`, or the bytes of a PNG to stretch over each output. */
  wallpaper?: string | Uint8Array;
  /** A headless output draws the cursor into every screenshot, so it is invisible unless this is set. */
  cursor?: boolean;
  /** More lines for sway's config. */
  config?: string[];
}

export interface Output {
  name: string;
  rect: Rect;
}

const outputCommand = (
  name: string,
  { width = 320, height = 180, scale = 1, transform = 'normal' }: OutputOptions,
) => `output ${name} resolution ${width}x${height} scale ${scale} transform ${transform}`;

/** A private headless sway with a keyboard and a mouse, which lasts for one test. */
export class Desktop extends Session {
  readonly keyboard: Keyboard;
  readonly pointer: Pointer;
  private readonly devices: ScriptedProgram;

  private constructor(
    private readonly sway: Sway,
    path: string,
  ) {
    super({ ...sway.env, ...SHARED_SHADER_CACHE, PATH: path });
    this.devices = new ScriptedProgram([built('input')], { env: this.env });
    this.keyboard = new Keyboard(this.devices);
    this.pointer = new Pointer(this.devices, () => this.layout());
  }

  static async start({
    outputs = [{}],
    wallpaper = WALLPAPER,
    cursor = false,
    config = [],
  }: DesktopOptions = {}): Promise<Desktop> {
    const path = desktopPath();
    const modes = outputs.map((output, index) => outputCommand(`HEADLESS-${index + 1}`, output));
    const sway = await startSway({
      path,
      outputs: outputs.length,
      config: ['default_border none', outputCommand('*', {}), ...modes, ...config],
      files: {
        ...(!cursor && invisibleCursorTheme()),
        ...(typeof wallpaper !== 'string' && { [PICTURE]: wallpaper }),
      },
    });
    onTestFinished(sway.stop);
    const desktop = new Desktop(sway, path);
    await desktop.devices.send('sync');
    await desktop.arrange();
    await desktop.setWallpaper(wallpaper);
    return desktop;
  }

  /** Runs a sway command, or a query such as `swaymsg('-t', 'get_tree')`, and returns the reply. */
  async swaymsg<Reply = unknown>(...args: string[]): Promise<Reply> {
    return JSON.parse((await this.capture('swaymsg', ['--raw', ...args])).toString());
  }

  async outputs(): Promise<Output[]> {
    const outputs = await this.swaymsg<Output[]>('-t', 'get_outputs');
    return outputs.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  }

  /** Plugs in an output, and returns its name. */
  async plug(options: OutputOptions = {}): Promise<string> {
    await this.swaymsg('create_output');
    const { name } = (await this.outputs()).at(-1)!;
    await this.configure(name, options);
    return name;
  }

  async configure(name: string, options: OutputOptions): Promise<void> {
    await this.swaymsg(outputCommand(name, options));
    await this.arrange();
  }

  async unplug(name: string): Promise<void> {
    await this.swaymsg(`output ${name} unplug`);
  }

  /** Ends the compositor as a crash would. */
  crash(): Promise<void> {
    return this.sway.kill();
  }

  async screenshot(output = 'HEADLESS-1'): Promise<Screenshot> {
    return Screenshot.fromPpm(await this.capture('grim', ['-t', 'ppm', '-o', output, '-']));
  }

  /** Waits until an output is all the colour `#rrggbb`, or passes a check, and returns that screenshot. */
  shows(expected: Expected, output = 'HEADLESS-1'): Promise<Screenshot> {
    return waitForPicture(output, () => this.screenshot(output), expected);
  }

  /** Opens another program on the focused output, and waits until it is up. */
  async openWindow({ colour = WINDOW_COLOUR, kind = 'window' as WindowKind } = {}): Promise<Window> {
    const window = new Window([built('window'), colour, kind], { env: this.env });
    if (kind === 'bar') await this.shows((shot) => isNear(shot.pixel(0, 0), rgb(colour)));
    else await window.until('the window had focus', () => window.hasFocus());
    return window;
  }

  private async setWallpaper(wallpaper: string | Uint8Array): Promise<void> {
    const isColour = typeof wallpaper === 'string';
    const picture = join(this.sway.env.XDG_RUNTIME_DIR, PICTURE);
    const bare = (await this.screenshot()).centre;
    await this.swaymsg(`output * bg ${isColour ? `${wallpaper} solid_color` : `${picture} stretch`}`);
    // At a fractional scale, the last row and column may lie outside the layout.
    const isDrawn = (shot: Screenshot) =>
      isColour ? isNear(shot.centre, rgb(wallpaper)) : shot.share((pixel) => isNear(pixel, bare, 0)) < 0.5;
    for (const { name } of await this.outputs()) await this.shows(isDrawn, name);
  }

  /** sway's own order for outputs varies, so they are put in a row by name. */
  private async arrange(): Promise<void> {
    let x = 0;
    for (const { name, rect } of await this.outputs()) {
      await this.swaymsg(`output ${name} position ${x} 0`);
      x += rect.width;
    }
  }

  private async layout(): Promise<Rect> {
    return (await this.swaymsg<{ rect: Rect }>('-t', 'get_tree')).rect;
  }

  private async capture(program: string, args: string[]): Promise<Buffer> {
    // sway's own, even where a test has led the session's clients to another compositor.
    const env = { ...this.env, ...this.sway.env };
    const options = { env, encoding: 'buffer', maxBuffer: Infinity, timeout: 30_000 } as const;
    return (await promisify(execFile)(program, args, options)).stdout;
  }
}
