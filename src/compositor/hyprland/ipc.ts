// Hyprland's own sockets, which tell what no Wayland protocol does.
import { connect, type Socket } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import type { Environment } from '../../base/paths.ts';

function open({ XDG_RUNTIME_DIR = '', HYPRLAND_INSTANCE_SIGNATURE = '' }: Environment, name: string): Socket {
  return connect(join(XDG_RUNTIME_DIR, 'hypr', HYPRLAND_INSTANCE_SIGNATURE, name));
}

/** The answer to `hyprctl -j QUERY`. */
export async function askHyprland<Reply>(env: Environment, query: string): Promise<Reply> {
  const socket = open(env, '.socket.sock');
  socket.write(`j/${query}`);
  return (await json(socket)) as Reply;
}

/** Calls `onEvent` with the name of each event, and `onLost` if they cannot be had, or end. */
export function followHyprland(env: Environment, onEvent: (name: string) => void, onLost?: () => void): void {
  const socket = open(env, '.socket2.sock').on('close', () => onLost?.());
  createInterface(socket)
    .on('line', (line) => onEvent(line.slice(0, line.indexOf('>>'))))
    // `close` follows.
    .on('error', () => undefined);
}
