/** Degrees north and east. */
export interface Place {
  readonly latitude: number;
  readonly longitude: number;
}

const DEGREES = String.raw`([-+]?\d+(?:\.\d+)?)\s*°?\s*`;
const COORDINATES = new RegExp(String.raw`^${DEGREES}([ns]?)[\s,;]+${DEGREES}([ew]?)$`);

/** For `[48.9, 2.3]`, `"48.9, 2.3"` or `"33.9 S, 151.2 E"`. Nothing for anything else, or for a place off the globe. */
export function parseLocation(written: unknown): Place | undefined {
  const text = Array.isArray(written) ? written.join() : written;
  if (typeof text !== 'string') return undefined;
  const [, north, northLetter, east, eastLetter] =
    COORDINATES.exec(text.trim().toLowerCase().replaceAll('−', '-')) ?? [];
  const [latitude, longitude] = [signed(north, northLetter), signed(east, eastLetter)];
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined;
}

/** NaN for one that has both a minus and a letter, since those may contradict each other. */
function signed(degrees = 'none', letter = ''): number {
  if (letter && degrees.startsWith('-')) return NaN;
  return letter === 's' || letter === 'w' ? -Number(degrees) : Number(degrees);
}
