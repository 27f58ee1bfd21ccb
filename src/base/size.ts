export interface Size {
  readonly width: number;
  readonly height: number;
}

export const isSameSize = (a: Size | undefined, b: Size): boolean =>
  a?.width === b.width && a.height === b.height;
