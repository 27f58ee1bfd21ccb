import type { Socket } from 'node:net';

/** The clients that have sent `follow`. Each gets the status as a line of JSON, at once and then whenever it changes. */
export class Followers {
  /** With the last line that each was sent. */
  private readonly sockets = new Map<Socket, string>();

  constructor(private readonly status: () => object) {}

  add(socket: Socket): void {
    if (socket.destroyed || socket.readableEnded) return void socket.destroy();
    this.sockets.set(socket, '');
    socket.on('end', () => socket.destroy()).on('close', () => this.sockets.delete(socket));
    socket.on('drain', () => this.update());
    this.update();
  }

  /** For when the status may have changed. A client that is not reading skips to the latest once it reads again. */
  update(): void {
    if (this.sockets.size === 0) return;
    const line = `${JSON.stringify(this.status())}\n`;
    for (const [socket, last] of this.sockets) {
      if (line === last || socket.writableNeedDrain) continue;
      this.sockets.set(socket, line);
      socket.write(line);
    }
  }
}
