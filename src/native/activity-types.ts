/** The kernel's `input_event`. */
export interface InputEvent {
  /** Seconds on the monotonic clock. */
  readonly time: number;
  readonly type: number;
  readonly code: number;
  readonly value: number;
}

export interface ReadableWatch {
  /** The callback will not be called. Do this before closing the descriptor. */
  close(): void;
}

/** For the descriptor of a /dev/input/event* that was opened with O_NONBLOCK. */
export interface Evdev {
  /** The greatest value of an absolute axis less its least, or 0 if that is unknown. */
  readonly axisRange: (descriptor: number, code: number) => number;
  /** Has the kernel queue only these events for the descriptor, with times on the monotonic clock. */
  readonly selectEvents: (descriptor: number, buttons: boolean, axes: Uint8Array) => void;
  /** Those that are queued, or null if the device has gone. */
  readonly readEvents: (descriptor: number) => InputEvent[] | null;
}

/** A Wayland connection that asks only about idleness. */
export interface IdleNotifier {
  /** Whether the compositor has ext-idle-notify. */
  isOffered(): boolean;
  /** Call `dispatch` whenever this can be read. */
  descriptor(): number;
  /** Has the compositor count this much idleness from now, in place of any earlier count. With nothing, it counts none. */
  count(milliseconds: number | undefined): void;
  /** Takes the events that have come, and tells whether the count is complete on every seat. It throws if the connection has ended. */
  dispatch(): boolean;
}
