const IMAGE = 0xfffd0002;
const NOMINAL_SIZE = 24;

/** The files of an Xcursor theme named `default` whose arrow is one transparent pixel. */
export function invisibleCursorTheme(): Record<string, Uint8Array> {
  const header = [Buffer.from('Xcur').readUInt32LE(), 16, 0x10000, 1]; // magic, bytes, version, entries
  const entry = [IMAGE, NOMINAL_SIZE, 28]; // the last is the image's offset
  const image = [36, IMAGE, NOMINAL_SIZE, 1, 1, 1, 0, 0, 0]; // ..., version, width, height, hotspot, delay
  const words = [...header, ...entry, ...image, 0];
  const file = Buffer.alloc(words.length * 4);
  words.forEach((word, index) => file.writeUInt32LE(word, index * 4));
  return { 'default/cursors/default': file, 'default/cursors/left_ptr': file };
}
