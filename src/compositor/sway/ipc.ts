// sway's own socket, which tells what no Wayland protocol does.
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import type { Environment } from '../../base/paths.ts';
import { unlessUnreadable } from '../../base/read-file.ts';

const MAGIC = Buffer.from('i3-ipc');
const HEADER_BYTES = MAGIC.length + 8;
const [SUBSCRIBE, GET_OUTPUTS] = [2, 3];

/**
 * A systemd unit may have no SWAYSOCK, so the runtime folder is searched too. Either may be left from an earlier login,
 * so only a socket that answers counts.
 */
export async function swaySocket({
  SWAYSOCK,
  XDG_RUNTIME_DIR = '',
}: Environment): Promise<string | undefined> {
  const names = unlessUnreadable(() => readdirSync(XDG_RUNTIME_DIR)) ?? [];
  const found = names.flatMap((name) => (name.startsWith('sway-ipc.') ? join(XDG_RUNTIME_DIR, name) : []));
  for (const path of SWAYSOCK ? [SWAYSOCK, ...found] : found) {
    const socket = connect(path);
    const answers = await once(socket, 'connect').then(Boolean, () => false);
    socket.destroy();
    if (answers) return path;
  }
  return undefined;
}

/** A message is the magic, the payload's length, its type, and the payload. */
const message = (type: number, payload = ''): Buffer =>
  Buffer.concat([MAGIC, new Uint8Array(Uint32Array.of(payload.length, type).buffer), Buffer.from(payload)]);

/** Tells whether any monitor is on, now and after each change to the monitors, until the function that it returns is called. */
export function watchPower(path: string, onPower: (isAnyOn: boolean) => void): () => void {
  // If sway has gone, so has the Wayland connection, which reports that.
  const socket = connect(path).on('error', () => undefined);
  socket.write(message(SUBSCRIBE, '["output"]'));
  let received = Buffer.alloc(0);
  socket.on('data', (chunk: Buffer) => {
    received = Buffer.concat([received, chunk]);
    while (received.length >= HEADER_BYTES && !socket.destroyed) {
      const end = HEADER_BYTES + received.readUInt32LE(MAGIC.length);
      if (received.length < end) return;
      // The rest are the reply to the subscription and its events, which say nothing of what changed.
      if (received.readUInt32LE(MAGIC.length + 4) !== GET_OUTPUTS) socket.write(message(GET_OUTPUTS));
      else onPower(isAnyOn(received.toString('utf8', HEADER_BYTES, end)));
      received = received.subarray(end);
    }
  });
  return () => socket.destroy();
}

const isAnyOn = (outputs: string): boolean =>
  (JSON.parse(outputs) as { power?: boolean }[]).some(({ power }) => power);
