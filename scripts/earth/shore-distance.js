// Signed distance to an outline, on a map of longitude and latitude. Filtered, it gives a sharp edge at any size.

/** In texels. Anything further away has this distance. */
export const REACH = 2;

/**
 * @param {number[][][]} rings Closed, and with the north pole outside. A point is [east, north] in degrees.
 * @param {number} width The map is half as high.
 * @returns {Float32Array} Row by row from the north. It is positive inside.
 */
export function shoreDistance(rings, width) {
  const height = width / 2;
  const distances = new Float32Array(width * height).fill(REACH);
  const crossings = new Uint8Array(width * height);
  const indexOf = (x, y) => y * width + ((x + width) % width);
  const toTexels = ([east, north]) => [
    ((east + 180) * width) / 360 - 0.5,
    ((90 - north) * width) / 360 - 0.5,
  ];

  function addSegment([x0, y0], [x1, y1]) {
    // The short way round, for one that crosses the date line.
    const dx = x1 - x0 - width * Math.round((x1 - x0) / width);
    const dy = y1 - y0;
    const end = Math.abs(x1 - x0) > width / 2 ? x1 - width * Math.sign(x1 - x0) : x1;
    const [left, right] = [Math.min(x0, end), Math.max(x0, end)];
    for (let x = Math.ceil(left); x < right; x++) {
      const y = Math.max(Math.ceil(y0 + (dy * (x - x0)) / dx), 0);
      if (y < height) crossings[indexOf(x, y)] ^= 1;
    }
    const bottom = Math.min(Math.max(y0, y1) + REACH, height - 1);
    for (let y = Math.max(Math.ceil(Math.min(y0, y1) - REACH), 0); y <= bottom; y++) {
      for (let x = Math.ceil(left - REACH); x <= right + REACH; x++) {
        const along = Math.min(Math.max(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0, 0), 1);
        const distance = Math.sqrt((x - x0 - along * dx) ** 2 + (y - y0 - along * dy) ** 2);
        const index = indexOf(x, y);
        if (distance < distances[index]) distances[index] = distance;
      }
    }
  }

  for (const ring of rings) {
    const points = ring.map(toTexels);
    for (let i = 1; i < points.length; i++) addSegment(points[i - 1], points[i]);
  }
  // A texel is inside if the way to it from the north pole crosses the outline an odd number of times.
  for (let index = 0; index < distances.length; index++) {
    if (index >= width) crossings[index] ^= crossings[index - width];
    if (!crossings[index]) distances[index] *= -1;
  }
  return distances;
}
