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
  /**
   * From now on the addon hangs up, and ends the process with status 1, if JavaScript leaves such input unanswered for
   * half a second, or any other event for ten.
   */
  exitIfUnanswered(input: DismissingInput): void;
  /** The same happens after this long, whatever JavaScript answers. */
  exitWithin(milliseconds: number): void;
  /** Starts the events `activity-began`, `activity-ended` and `relative-motion`. */
  watchActivity(): void;
  /** Binds the clipboard, where the compositor has one. The next three methods need that. */
  openClipboard(): void;
  /** The MIME types of what the clipboard holds. They are known only while a surface has the keyboard. */
  clipboardTypes(seat: number): string[];
  /** The descriptor of a pipe that the contents come through. The caller must close it. */
  receiveClipboard(seat: number, type: string): number;
  /** Takes the clipboard, in answer to the input with this serial. Each paste then gives a `clipboard-wanted`. */
  offerClipboard(seat: number, serial: number, types: readonly string[]): void;
  /** Takes every surface off the screen at once, even in mid-frame. Nothing more reaches the compositor. */
  hangUp(): void;
  close(): void;
}

/** The sequences of dead keys and Compose. */
export interface ComposeTable {
  /** `composing` is the start of a sequence, and `ignored` has a modifier in it. Only `composed` has a text. */
  lookUp(keysyms: readonly string[]): {
    readonly status: 'none' | 'ignored' | 'composing' | 'composed';
    readonly text: string;
  };
}

export interface DismissingInput {
  readonly key: boolean;
  readonly mouse_click: boolean;
  readonly mouse_move: boolean;
  readonly touch: boolean;
  /** Any input that goes to another client, once `watchActivity` reports it. */
  readonly activity: boolean;
  /** Logical pixels that the pointer may stray before that counts as a move. */
  readonly jitter: number;
  /** Keysyms, or the characters that keys type. These get three seconds, since the last one's shader may still be loading. */
  readonly steeringKeys: readonly string[];
}

/** What the compositor has told of a surface's frames. Times are in seconds, on the monotonic clock. */
export interface Feedback {
  /** The frame callback that was last asked for. It is overdue a tenth of a second after its commit. */
  readonly callback: 'none' | 'pending' | 'overdue';
  /** How many have come. */
  readonly callbacks: number;
  /** When a frame last reached a monitor. */
  readonly refreshTime: number;
  /** 0 if the refresh rate varies, or is not known. */
  readonly refreshPeriod: number;
}

/** Opaque RGBA, as the viewer sees it, from the bottom row up. */
export interface Capture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

export interface LayerOptions {
  /**
   * `overlay` takes all input, and `pointer-overlay` all but the keyboard. `keyboard` takes only that, and is one pixel
   * in size. The others take none.
   */
  readonly role: 'overlay' | 'pointer-overlay' | 'keyboard' | 'inert-overlay' | 'bottom' | 'background';
  /** The namespace, which compositors' rules match. */
  readonly name: string;
  readonly output: number;
}

/** A surface that fills one output. */
export interface CoverOptions extends Omit<LayerOptions, 'role'> {
  /** `full-screen` is a window, with `name` for its app id. Nothing can show through it. */
  readonly role: LayerOptions['role'] | 'full-screen';
}

export type SurfaceOptions =
  | CoverOptions
  /** `name` is the app id. */
  | { readonly role: 'window'; readonly name: string; readonly minWidth: number; readonly minHeight: number };

/** The first five methods take effect with the next commit, which may be that of a frame that is queued. */
export interface Surface {
  readonly id: number;
  acknowledge(serial: number): void;
  /** Logical pixels. With a viewporter any buffer is stretched to that; else it must be `scale` times it. */
  setSize(width: number, height: number, scale: number): void;
  setOpaque(opaque: boolean): void;
  /** Whether a layer holds the keyboard. */
  setKeyboard(isHeld: boolean): void;
  /** Asks for a frame callback, and to hear whether the commit reaches a monitor. */
  requestFeedback(): void;
  feedback(): Feedback;
  /** Applies those changes to the buffer that it has. */
  commit(): void;
  /** Commits black with an alpha from 0 to 255. It needs no GPU, and throws once GL has drawn on the surface. */
  fillBlack(alpha: number, width: number, height: number): void;
  /** Puts a layer above the others of its level. It commits, so call it only while no frame is in flight. */
  raise(): void;
  setTitle(title: string): void;
  /** With no output, the compositor picks one. */
  setFullscreen(fullscreen: boolean, output?: number): void;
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
  /** The first frame callback, or one that was overdue. */
  | { readonly type: 'frame' }
  /** Whether a commit reached a monitor. They end with the first that does. */
  | { readonly type: 'presented' | 'discarded' }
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
      readonly serial: number;
      readonly control: boolean;
      readonly shift: boolean;
      /** AltGr does not count. */
      readonly alt: boolean;
    }
  | { readonly type: 'key-repeat'; readonly rate: number; readonly delay: number }
  | { readonly type: 'keyboard-enter' | 'keyboard-leave' }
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
  | { readonly type: 'capture-ended' }
  /** A program pastes what saver copied. The listener must write that to the descriptor, and close it. */
  | { readonly type: 'clipboard-wanted'; readonly descriptor: number }
  | { readonly type: 'locked' }
  | { readonly type: 'unlocked' }
  | { readonly type: 'disconnected'; readonly reason: string };
