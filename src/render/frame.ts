/** One frame of a picture. Every output that shows it is given the same object. */
export interface Frame {
  /** When it is expected on the screen, in seconds. */
  readonly time: number;
  /** The same moment, in milliseconds since 1970. */
  readonly date: number;
  /**
   * Set for a frame that is written behind others that are still waiting, which means that it may be dropped. Whoever
   * changes state to write it adds a function that changes the state back.
   */
  readonly undo?: (() => void)[] | undefined;
}
