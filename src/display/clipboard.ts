import { createWriteStream, fstatSync } from 'node:fs';
import { Socket } from 'node:net';
import { addAbortSignal } from 'node:stream';
import type { WaylandEvent } from '../native/wayland-types.ts';
import type { Display } from './display.ts';

const MOST_BYTES = 64 * 1024;
const TIMEOUT_MS = 2000;
/** The best first. `STRING`, from X11 programs, is Latin-1. */
const TEXT_TYPES = ['text/plain;charset=utf-8', 'UTF8_STRING', 'text/plain', 'STRING'];

/** The desktop's clipboard, as text. Only a window with the keyboard's focus can use it. */
export class Clipboard {
  /** The last key press, which tells the compositor that the user asked for a copy. */
  private key: { readonly seat: number; readonly serial: number } | undefined;
  private copied = '';

  constructor(
    private readonly display: Pick<Display, 'wayland' | 'offers' | 'listen'>,
    private readonly timeoutMs = TIMEOUT_MS,
  ) {
    display.wayland.openClipboard();
    display.listen((event) => this.receive(event));
  }

  /** Rejects with a message for the user. */
  async read(): Promise<string> {
    const { wayland } = this.display;
    const { seat } = this.lastKey();
    const offered = wayland.clipboardTypes(seat);
    const type = TEXT_TYPES.flatMap((wanted) =>
      offered.filter((each) => each.toLowerCase() === wanted.toLowerCase()),
    )[0];
    if (type === undefined) throw new Error('the clipboard holds no text');
    const bytes = await this.readAll(wayland.receiveClipboard(seat, type));
    return bytes.toString(type === 'STRING' ? 'latin1' : 'utf8');
  }

  /** The text stays on the clipboard until something else is copied, or saver ends. */
  write(text: string): void {
    const { seat, serial } = this.lastKey();
    const utf8Types = TEXT_TYPES.filter((type) => type !== 'STRING');
    this.display.wayland.offerClipboard(seat, serial, utf8Types);
    this.copied = text;
  }

  private lastKey(): NonNullable<Clipboard['key']> {
    if (!this.display.offers('wl_data_device_manager')) throw new Error('this compositor has no clipboard');
    if (!this.key) throw new Error('the window does not have the keyboard');
    return this.key;
  }

  private receive(event: WaylandEvent): void {
    if (event.type === 'key' && event.pressed) this.key = event;
    if (event.type === 'clipboard-wanted') this.send(event.descriptor);
  }

  private async readAll(fd: number): Promise<Buffer> {
    const signal = AbortSignal.timeout(this.timeoutMs);
    const chunks: Buffer[] = [];
    let length = 0;
    try {
      for await (const chunk of addAbortSignal(signal, new Socket({ fd, writable: false }))) {
        chunks.push(chunk as Buffer);
        length += (chunk as Buffer).length;
        if (length > MOST_BYTES) throw new Error(`the clipboard holds more than ${MOST_BYTES / 1024} KB`);
      }
    } catch (error) {
      throw signal.aborted ? new Error('the program that holds the clipboard did not answer') : error;
    }
    return Buffer.concat(chunks);
  }

  private send(fd: number): void {
    const stats = fstatSync(fd);
    // A Socket waits for a slow reader with no thread, but takes only a pipe or a socket.
    const stream =
      stats.isFIFO() || stats.isSocket()
        ? new Socket({ fd, readable: false })
        : createWriteStream('', { fd });
    // A program may ask for the text and then not read it, which is no fault of saver's.
    stream.on('error', () => undefined);
    addAbortSignal(AbortSignal.timeout(this.timeoutMs), stream).end(this.copied, () => stream.destroy());
  }
}
