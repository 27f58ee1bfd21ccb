// What goes behind a picture that is partly clear.

/** Greys, in order of preference. The last is for a picture with both black and white lettering. */
const BACKDROPS = [0, 224, 112];
/** Of 255: a smaller difference in brightness is hard to see. */
const LEAST_CONTRAST = 56;
/** Of 255: a change of alpha between neighbours that makes an edge, which a soft shadow does not have. */
const EDGE_STEP = 32;
/** The share of the edges that may be lost against a backdrop. */
const MOST_LOST = 0.15;

/** A grey against which the outlines of these RGBA pixels can be seen. They are not premultiplied. */
export function backdropFor(rgba: ArrayLike<number>, width: number): number {
  const brightnesses: number[] = [];
  const valueAt = (index: number): number => rgba[index] ?? 255;
  for (let at = 0; at < rgba.length; at += 4) {
    const clearest = Math.min(
      valueAt(at - 1),
      valueAt(at + 7),
      valueAt(at + 3 - 4 * width),
      valueAt(at + 3 + 4 * width),
    );
    if (valueAt(at + 3) - clearest >= EDGE_STEP)
      brightnesses.push(0.3 * valueAt(at) + 0.59 * valueAt(at + 1) + 0.11 * valueAt(at + 2));
  }
  const lost = BACKDROPS.map(
    (grey) => brightnesses.filter((each) => Math.abs(each - grey) < LEAST_CONTRAST).length,
  );
  const bearable = Math.max(MOST_LOST * brightnesses.length, Math.min(...lost));
  return BACKDROPS[lost.findIndex((count) => count <= bearable)] ?? 0;
}
