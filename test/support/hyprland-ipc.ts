import { mkdirSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Environment } from './child.ts';

/** Hyprland's two sockets, for the fixture compositor. The replies have the fields that saver reads. */
export class HyprlandIpc {
  /** By query, as for `hyprctl -j`. */
  readonly replies: Record<string, unknown> = {
    version: { version: '0.55.2' },
    monitors: [{ name: 'FAKE-1', x: 0, y: 0, activeWorkspace: { id: 1 } }],
    clients: [],
    layers: {},
  };
  /** Those that have been answered. */
  readonly queries: string[] = [];
  private readonly followers = new Set<Socket>();

  constructor({ XDG_RUNTIME_DIR, HYPRLAND_INSTANCE_SIGNATURE }: Environment) {
    const folder = join(XDG_RUNTIME_DIR!, 'hypr', HYPRLAND_INSTANCE_SIGNATURE!);
    mkdirSync(folder, { recursive: true });
    const serve = (name: string, onClient: (socket: Socket) => void) => {
      const server = createServer((socket) => onClient(socket.on('error', () => {}))).listen(
        join(folder, name),
      );
      onTestFinished(() => void server.close());
    };
    serve('.socket2.sock', (socket) => this.followers.add(socket));
    serve('.socket.sock', (socket) =>
      socket.once('data', (request) => {
        const query = request.toString().replace('j/', '');
        socket.end(JSON.stringify(this.replies[query]) ?? 'unknown request', () => this.queries.push(query));
      }),
    );
  }

  /** Changes some replies, and then sends an event such as `fullscreen>>1`. */
  announce(event: string, replies: Record<string, unknown> = {}): void {
    Object.assign(this.replies, replies);
    for (const socket of this.followers) socket.write(`${event}\n`);
  }

  hangUp(): void {
    for (const socket of this.followers) socket.destroy();
  }
}
