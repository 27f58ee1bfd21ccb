import { createServer } from 'node:net';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { tempFolder } from './temp-folder.ts';

/** The variable that makes saver take a compositor for sway. Its socket accepts connections, and says nothing. */
export function silentSwaySocket(): { SWAYSOCK: string } {
  const SWAYSOCK = join(tempFolder(), 'sway.sock');
  const server = createServer((socket) => socket.on('error', () => {}).resume()).listen(SWAYSOCK);
  onTestFinished(() => void server.close());
  return { SWAYSOCK };
}
