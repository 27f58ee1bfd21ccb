// sway's own socket, which tells what no Wayland protocol does.
import { readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import type { Environment } from '../base/paths.ts';

const MAGIC = Buffer.from('i3-ipc');
const HEADER_BYTES = MAGIC.length + 8;
const GET_OUTPUTS = 3;

/** A systemd unit may not have been given SWAYSOCK, so the runtime folder is searched too. */
export function swaySocket({ SWAYSOCK, XDG_RUNTIME_DIR = '' }: Environment): string | undefined {
  if (SWAYSOCK) return SWAYSOCK;
  try {
    const name = readdirSync(XDG_RUNTIME_DIR).find((each) => each.startsWith('sway-ipc.'));
    return name && join(XDG_RUNTIME_DIR, name);
  } catch {
    return undefined;
  }
}

export async function isAnyOutputOn(env: Environment): Promise<boolean> {
  const socket = connect(swaySocket(env) ?? '');
  // A message is the magic, the payload's length, its type, and the payload.
  socket.write(Buffer.concat([MAGIC, new Uint8Array(Uint32Array.of(0, GET_OUTPUTS).buffer)]));
  let reply = Buffer.alloc(0);
  for await (const chunk of socket as AsyncIterable<Buffer>) {
    reply = Buffer.concat([reply, chunk]);
    if (reply.length >= HEADER_BYTES && reply.length >= HEADER_BYTES + reply.readUInt32LE(MAGIC.length))
      break;
  }
  const outputs = JSON.parse(reply.toString('utf8', HEADER_BYTES)) as { power?: boolean }[];
  return outputs.some(({ power }) => power);
}
