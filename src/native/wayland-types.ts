/** A connection to the compositor. It keeps Node running until it is closed. */
export interface Wayland {
  /** The interface name of every global. */
  offered(): string[];
  /** The socket's file descriptor. The connection still owns it. */
  descriptor(): number;
  /** What an output shows now, through ext-image-copy-capture. It waits for as long as the compositor does. */
  imageCopy(output: number): Promise<Capture>;
  /**
   * The same through wlr-screencopy. `isUpright` says that the compositor leaves out the output's transform.
   * It then asks for a region, and which way up the picture is follows from that where its size does not tell.
   */
  screencopy(output: number, isUpright: boolean): Promise<Capture>;
  /** Shows an arrow drawn for this whole scale over our surfaces, or at 0, the default, no cursor. */
  setCursorScale(scale: number): void;
  /** Ends the process with status 1 if JavaScript leaves an event unanswered for this long. */
  exitIfUnresponsive(milliseconds: number): void;
  /** Starts the events `activity-began`, `activity-ended` and `relative-motion`. */
  watchActivity(): void;
  /** Delivers the events that have been read, deferred ones too. Do not call it from the listener. */
  dispatch(): void;
  /** Takes every surface off the screen at once, even in mid-frame. Nothing more reaches the compositor. */
  hangUp(): void;
  close(): void;
}

/** Opaque RGBA, as the viewer sees it, from the bottom row up. */
export interface Capture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

export interface LayerOptions {
  /** `overlay` takes all input, and `pointer-overlay` all but the keyboard. The others take none. */
  readonly role: 'overlay' | 'pointer-overlay' | 'inert-overlay' | 'background';
  /** The namespace, which compositors' rules match. */
  readonly name: string;
  readonly output: number;
}

export type SurfaceOptions =
  | LayerOptions
  /** `name` is the app id. */
  | { readonly role: 'window'; readonly name: string; readonly minWidth: number; readonly minHeight: number };

/** The first five methods take effect with the next frame, so call them only while none is in flight. */
export interface Surface {
  readonly id: number;
  acknowledge(serial: number): void;
  /** Logical pixels. With a viewporter any buffer is stretched to that; else it must be `scale` times it. */
  setSize(width: number, height: number, scale: number): void;
  setOpaque(opaque: boolean): void;
  /** Asks for a `frame` event when the compositor could use another. */
  requestFrame(): void;
  /** A deferred `frame` event does not wake JavaScript at once. It comes with the next event or `dispatch`. */
  setFrameDeferred(isDeferred: boolean): void;
  /** Asks for a `presented` event if the frame reaches a monitor. If it does not, `discarded` may come. */
  requestFeedback(): void;
  /** Commits black with an alpha from 0 to 255. It needs no GPU, and is not for a surface that GL draws on. */
  fillBlack(alpha: number, width: number, height: number): void;
  /** Puts a layer above the others of its level. It commits, so call it only while no frame is in flight. */
  raise(): void;
  setTitle(title: string): void;
  setFullscreen(fullscreen: boolean): void;
  /** Takes it off the screen at once. Some compositors disconnect a client whose frame is committed after that. */
  destroy(): void;
}

export interface OutputInfo {
  readonly output: number;
  /** The connector, such as DP-1. */
  readonly name: string;
  readonly description: string;
  /** In hertz, or 0 if it has none. */
  readonly refreshRate: number;
  /** A whole number: a fractional scale is rounded up. */
  readonly scale: number;
  /** Its place in the layout, in logical pixels. The size is 0 until the compositor tells, which some never do. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export type SurfaceEvent = { readonly surface: number } & (
  | { readonly type: 'configure'; readonly serial: number; readonly width: number; readonly height: number }
  | { readonly type: 'scale'; readonly scale: number }
  | { readonly type: 'surface-output'; readonly output: number; readonly entered: boolean }
  | { readonly type: 'frame' | 'presented' | 'discarded' }
  | { readonly type: 'closed' }
);

/** Positions are logical pixels from the surface's top left. Codes are the kernel's, or a finger's id. */
export type InputEvent = { readonly seat: number } & (
  | { readonly type: 'pointer-enter'; readonly surface: number; readonly x: number; readonly y: number }
  | { readonly type: 'pointer-leave' }
  | { readonly type: 'motion'; readonly x: number; readonly y: number }
  | { readonly type: 'button'; readonly code: number; readonly pressed: boolean }
  | { readonly type: 'scroll'; readonly vertical: boolean; readonly distance: number }
  | {
      readonly type: 'touch';
      readonly code: number;
      readonly pressed: true;
      readonly x: number;
      readonly y: number;
    }
  | { readonly type: 'touch'; readonly code: number; readonly pressed: false }
  | { readonly type: 'touch-motion'; readonly code: number; readonly x: number; readonly y: number }
  /** The compositor has taken every finger for a gesture of its own. */
  | { readonly type: 'touch-cancel' }
  | {
      readonly type: 'key';
      readonly code: number;
      readonly pressed: boolean;
      /** XKB's name for it in the user's layout, such as `q` or `Escape`. */
      readonly keysym: string;
      readonly text: string;
      readonly control: boolean;
    }
  | { readonly type: 'key-repeat'; readonly rate: number; readonly delay: number }
  | { readonly type: 'keyboard-leave' }
  /** Any move of the mouse over our surfaces, even one of less than a pixel. */
  | { readonly type: 'relative-motion' }
  /** Around each burst of input of any kind, whoever it goes to. */
  | { readonly type: 'activity-began' | 'activity-ended' }
);

export type WaylandEvent =
  | InputEvent
  | SurfaceEvent
  | ({ readonly type: 'output' } & OutputInfo)
  | { readonly type: 'output-removed'; readonly output: number }
  | { readonly type: 'locked' }
  | { readonly type: 'unlocked' }
  | { readonly type: 'disconnected'; readonly reason: string };
