import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, onTestFailed } from 'vitest';
import type { Bus } from '../../../src/desktop/bus.ts';
import { WALLPAPER, WINDOW_COLOUR, type Output } from '../desktop.ts';
import { Keyboard, Pointer, type InputDevice, type Rect } from '../input.ts';
import { built } from '../programs.ts';
import { isNear, rgb, waitForPicture, type Expected, type Screenshot } from '../screenshot.ts';
import { Session, SHARED_SHADER_CACHE } from '../session.ts';
import { Window } from '../window.ts';
import type { LoginManager } from './login-manager.ts';
import type { Sandbox } from './sandbox.ts';

/** Only a panel is over the wallpaper. */
export const isBareDesktop = (shot: Screenshot): boolean =>
  shot.share((pixel) => isNear(pixel, rgb(WALLPAPER))) > 0.85;

/** A desktop that is up. It may outlive a test. */
export interface Running {
  readonly sandbox: Sandbox;
  stop(): void | Promise<void>;
}

/** The desktop that the last test left for the next, and what its home held at first. */
let kept: { running: Running; options: string; files: Set<string>; isChanged: boolean } | undefined;

afterAll(() => kept?.running.stop());

const filesIn = (home: string): string[] =>
  readdirSync(home, { recursive: true, encoding: 'utf8' }).filter((name) => !name.startsWith('.cache/'));

/** Starting takes long, so tests in a row share a desktop if they give the same options, pass and leave it as it was. */
export async function reuseOrStart<T extends Running>(options: object, start: () => Promise<T>): Promise<T> {
  if (kept?.options === JSON.stringify(options) && !kept.isChanged) {
    const { files, running } = kept;
    const added = filesIn(running.sandbox.home).filter((name) => !files.has(name));
    for (const name of [...added, '.cache/saver'])
      rmSync(join(running.sandbox.home, name), { recursive: true, force: true });
    running.sandbox.logind.setInhibitors();
  } else {
    await kept?.running.stop();
    kept = undefined;
    const running = await start();
    const files = new Set(filesIn(running.sandbox.home));
    kept = { running, options: JSON.stringify(options), files, isChanged: false };
  }
  onTestFailed(() => void (kept!.isChanged = true));
  return kept.running as T;
}

/** A test's session on a whole desktop, used as a `Desktop` is. saver runs outside the root, in the desktop's home. */
export abstract class RootDesktop extends Session {
  readonly keyboard: Keyboard;
  readonly pointer: Pointer;
  /** The desktop's session bus. The connection outlives the test; `joinBus` gives one that does not. */
  readonly bus: Bus;
  readonly logind: LoginManager;

  protected constructor(
    readonly sandbox: Sandbox,
    devices: InputDevice,
  ) {
    super({ ...sandbox.env, ...SHARED_SHADER_CACHE }, sandbox.home);
    this.bus = sandbox.bus;
    this.logind = sandbox.logind;
    this.keyboard = new Keyboard(devices);
    this.pointer = new Pointer(devices, () => this.layout());
  }

  /** Those that are plugged in, from left to right. */
  abstract outputs(): Promise<Output[]>;
  /** By default, of the first output. */
  abstract screenshot(output?: string): Promise<Screenshot>;
  abstract isLocked(): Promise<boolean>;

  override write(files: Record<string, string | Uint8Array>): void {
    if (Object.keys(files).some((name) => kept!.files.has(name))) this.markChanged();
    super.write(files);
  }

  /** Runs one of the desktop's own programs, such as gsettings, and gives what it printed. It throws if that fails. */
  run(...command: string[]): Promise<string> {
    this.markChanged();
    return this.sandbox.run(command);
  }

  /** The next test then gets a new desktop. Call it after changing this one by other means than its methods. */
  markChanged(): void {
    kept!.isChanged = true;
  }

  shows(expected: Expected, output?: string): Promise<Screenshot> {
    return waitForPicture(output ?? 'the first output', () => this.screenshot(output), expected);
  }

  async showsEverywhere(expected: Expected): Promise<void> {
    for (const { name } of await this.outputs()) await this.shows(expected, name);
  }

  async openWindow({ colour = WINDOW_COLOUR } = {}): Promise<Window> {
    const window = new Window([built('window'), colour, 'window'], { env: this.env });
    await window.until('the window had focus', () => window.hasFocus());
    return window;
  }

  /** Asks as `loginctl lock-session` does, and waits until the desktop says that it is locked. */
  async lock(): Promise<void> {
    this.logind.request('Lock');
    await this.sandbox.until('the lock', () => this.isLocked());
  }

  /** No password unlocks it. */
  async unlock(): Promise<void> {
    this.logind.request('Unlock');
    await this.sandbox.until('the lock to end', async () => !(await this.isLocked()));
  }

  protected async rectOf(output?: string): Promise<Rect> {
    const found = (await this.outputs()).find(({ name }) => name === (output ?? name));
    if (!found) throw new Error(`${output} is not plugged in`);
    return found.rect;
  }

  private async layout(): Promise<Rect> {
    const rects = (await this.outputs()).map(({ rect }) => rect);
    const width = Math.max(...rects.map((rect) => rect.x + rect.width));
    return { x: 0, y: 0, width, height: Math.max(...rects.map((rect) => rect.height)) };
  }
}
