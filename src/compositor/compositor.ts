// All that differs between compositors while saver is on the screen. choose.ts picks the one for this session.
import type { Log } from '../base/log.ts';
import type { Canvas } from '../display/canvas.ts';
import type { Display } from '../display/display.ts';
import type { DesktopSource } from '../inputs/desktop.ts';
import type { CoverOptions, OutputInfo, Surface } from '../native/wayland-types.ts';

/** The kind of surface that each output gets. */
export type CoverKind = Omit<CoverOptions, 'output'>;

/** saver's surface on one output. */
export interface Cover {
  readonly output: OutputInfo;
  readonly canvas: Canvas;
  /** Has it draw a frame, even if its picture stands still. */
  refresh(): void;
  /** Calls `commit` when no frame is queued. */
  betweenFrames(commit: (surface: Surface) => void): void;
}

/** The running screensaver or wallpaper, as a compositor's code sees it. */
export interface Covers {
  readonly all: readonly Cover[];
  /** The names of the outputs that the config leaves bare. */
  readonly uncovered: readonly string[];
  /** Names the outputs that nobody can see for this cause, in place of those named before. They are not drawn. */
  hide(cause: string, outputs: readonly string[]): void;
  isHidden(output: string): boolean;
  /** Each carries on with the same picture, on a new surface. */
  moveTo(kind: CoverKind): void;
  /** Fades out and exits. The reason is for the log. */
  leave(reason: string): void;
  /** Exits with no fade. */
  leaveNow(reason: string): void;
}

/** What the running screensaver or wallpaper tells a compositor's code. */
export interface CoverHooks {
  /** Every output has had its first frame, so work that would have slowed the start can begin. */
  started?(): void;
  /** Covers may have been opened or destroyed, since the outputs or the config have changed. */
  arranged?(): void;
  /** Frames are about to be written, and each canvas's state is up to date. */
  refilling?(): void;
  /** The compositor has asked for another frame. No frame is queued, so it is safe to commit. */
  shown?(cover: Cover, isFirst: boolean): void;
  /** Takes the canvas of an output that went while its surface was open, and must destroy it. */
  orphaned?(canvas: Canvas): void;
  /** Called at the end. It must hang up, or hand the connection to another process. */
  hangUp?(): Promise<void>;
}

/** News of a lock that no Wayland event brings goes to `Display.setLocked`. */
export interface Compositor extends DesktopSource {
  screensaverCover(wantsKeyboard: boolean): CoverKind;
  /** It throws if there can be no wallpaper. */
  wallpaperCover(): CoverKind;
  /** What to do if the compositor closes each cover as it opens. */
  readonly refusalHint?: string | undefined;
  /** Resolves once `Display.lock` is right for a session that is locked already. It never rejects. */
  readLock?(): Promise<void>;
  runScreensaver(covers: Covers, wantsKeyboard: boolean): CoverHooks;
  runWallpaper(covers: Covers): CoverHooks;
  /** Only where the screensaver can show above the locker. It is called once the session is locked. */
  readonly showOverLock?: ((covers: Covers) => void) | undefined;
}

/** It must start nothing, since the preview wants only the picture of the desktop. */
export type CompositorFactory = (display: Display, log: Log) => Compositor;
