// Decodes what sharp cannot, such as the JPEG XL of GNOME's own wallpapers, with the loaders that GNOME itself uses.
import { runChild } from '../../base/child-process.ts';
import type { Size } from '../../base/size.ts';

/** For gjs, which GNOME Shell depends on. It prints a line with the size, and then RGBA. Left to itself, gjs exits with the last value. */
const SCRIPT = `
const { GdkPixbuf, GLib } = imports.gi;
try {
  const picture = GdkPixbuf.Pixbuf.new_from_file(ARGV[0]).apply_embedded_orientation().add_alpha(false, 0, 0, 0);
  print(picture.width, picture.height);
  const [output, pixels] = [GLib.IOChannel.unix_new(1), picture.get_pixels()];
  output.set_encoding(null);
  output.write_chars(pixels, pixels.length);
  output.flush();
} catch (error) {
  printerr(error.message);
  imports.system.exit(1);
}
imports.system.exit(0);`;

export interface Decoded extends Size {
  /** RGBA, from the top row down. */
  readonly data: Buffer;
}

/** The outputs ask together, and share the work. */
const running = new Map<string, Promise<Decoded>>();

export function decodeWithGnome(path: string): Promise<Decoded> {
  const decoding = running.get(path) ?? decode(path).finally(() => running.delete(path));
  running.set(path, decoding);
  return decoding;
}

async function decode(path: string): Promise<Decoded> {
  const chunks: Buffer[] = [];
  // It has no limit of its own, since it ends with the worker process.
  const { signal } = new AbortController();
  const exit = await runChild(['gjs', '-c', SCRIPT, path], process.env, signal, (chunk) =>
    chunks.push(chunk),
  );
  if (!exit.isInstalled) throw new Error('it is damaged, or its format needs gjs, which is not installed');
  if (!exit.succeeded) throw new Error(exit.reason);
  const output = Buffer.concat(chunks);
  const start = output.indexOf('\n') + 1;
  const [width = 0, height = 0] = output.toString('latin1', 0, start).split(' ').map(Number);
  return { width, height, data: output.subarray(start) };
}
