import { accessSync, constants, existsSync, watch, type FSWatcher } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import { messageOf } from '../base/problem.ts';
import { deviceFolder, findGamepads, isUnplugged, type Gamepad } from './find-gamepads.ts';
import { readGamepad } from './read-gamepad.ts';

export interface GamepadOptions {
  readonly env: Environment;
  readonly log: Log;
  /**
   * Seconds. Gamepads that keep reporting, through play or through jitter, wake the process once in this time, and
   * silent ones never. Use, and a gamepad that is plugged in, may each be noticed this much later.
   */
  readonly interval: number;
}

/** Calls `onUse` while someone uses a gamepad, until the function that it returns is called. Failures are warnings. */
export function watchGamepads(onUse: (deviceName: string) => void, options: GamepadOptions): () => void {
  const watcher = new GamepadWatcher(onUse, options);
  return () => watcher.close();
}

const without = (all: readonly Gamepad[], others: readonly Gamepad[]): Gamepad[] =>
  all.filter((gamepad) => !others.some((other) => isDeepStrictEqual(other, gamepad)));

/** Keeps a reader on each gamepad that the user may read. */
class GamepadWatcher {
  private readonly readers = new Map<Gamepad, AbortController>();
  private readonly warnings = new Set<string>();
  private readonly closing = new AbortController();
  private folderWatcher: FSWatcher | undefined;
  private currentPause: Promise<void> | undefined;
  private isScanDue = false;

  constructor(
    private readonly onUse: (deviceName: string) => void,
    private readonly options: GamepadOptions,
  ) {
    this.scan();
  }

  close(): void {
    this.closing.abort();
    this.folderWatcher?.close();
    for (const reader of this.readers.values()) reader.abort();
  }

  /** logind grants access a moment after a device appears, and takes it away when another user has the seat. */
  private scan(): void {
    if (this.closing.signal.aborted) return;
    this.isScanDue = false;
    this.watchFolder();
    try {
      const gamepads = findGamepads(this.options.env).filter((gamepad) => this.mayRead(gamepad));
      for (const gamepad of without([...this.readers.keys()], gamepads)) this.stopReading(gamepad);
      for (const gamepad of without(gamepads, [...this.readers.keys()])) void this.read(gamepad);
    } catch (error) {
      this.warnOnce(`cannot look for gamepads: ${messageOf(error)}`);
    }
  }

  private watchFolder(): void {
    const folder = deviceFolder(this.options.env);
    try {
      if (existsSync(folder)) this.folderWatcher = watch(folder, () => this.scheduleScan());
    } catch (error) {
      this.warnOnce(`a gamepad that is plugged in later will not be noticed: ${messageOf(error)}`);
    }
  }

  /** The folder is not watched meanwhile, since each rumble that a game writes to a device counts as a change. */
  private scheduleScan(): void {
    if (this.isScanDue) return;
    this.isScanDue = true;
    this.folderWatcher?.close();
    void this.pause().then(() => this.scan());
  }

  private mayRead({ path, name }: Gamepad): boolean {
    try {
      accessSync(path, constants.R_OK);
      return true;
    } catch (error) {
      this.options.log.debug(`not reading the gamepad "${name}": ${messageOf(error)}`);
      return false;
    }
  }

  private async read(gamepad: Gamepad): Promise<void> {
    const { name } = gamepad;
    const reader = new AbortController();
    const { signal } = reader;
    this.readers.set(gamepad, reader);
    try {
      await readGamepad(gamepad, {
        signal,
        pause: () => this.pause(),
        onOpen: () => this.options.log.debug(`reading the gamepad "${name}"`),
        onUse: () => this.onUse(name),
      });
      // It may have been plugged in again already.
      if (!signal.aborted) this.scheduleScan();
    } catch (error) {
      if (!isUnplugged(error)) this.warnOnce(`cannot read the gamepad "${name}": ${messageOf(error)}`);
    }
    this.stopReading(gamepad);
  }

  private stopReading(gamepad: Gamepad): void {
    this.readers.get(gamepad)?.abort();
    this.readers.delete(gamepad);
  }

  /** Whatever waits shares one timer, so that more gamepads cause no more wake-ups. */
  private pause(): Promise<void> {
    this.currentPause ??= sleep(1000 * this.options.interval, undefined, { signal: this.closing.signal })
      .catch(() => undefined)
      .then(() => (this.currentPause = undefined));
    return this.currentPause;
  }

  private warnOnce(message: string): void {
    if (!this.warnings.has(message)) this.options.log.warn(message);
    this.warnings.add(message);
  }
}
