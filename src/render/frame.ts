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

/** The commands of a step that draws the picture from earlier frames too, and so differ in every frame. */
export interface TemporalFilter {
  /** Places in the frame's Commands. */
  readonly start: number;
  readonly end: number;
  /** Once the picture has stood still for this long, the step leaves it as it is. */
  readonly seconds: number;
}
