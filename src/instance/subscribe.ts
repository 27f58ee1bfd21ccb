import { watch } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { basename, dirname } from 'node:path';
import type { InstanceFiles } from './files.ts';

/**
 * Sends a request to each instance that comes to own these files, and passes on every line of its answer. It passes on
 * nothing when there is no instance or that has hung up, as one that is killed does too.
 */
export function subscribe(
  files: InstanceFiles,
  command: 'watch' | 'follow',
  onLine: (line: string | undefined) => void,
): void {
  let socket: Socket | undefined;
  const onClose = (): void => onLine(undefined);
  const reconnect = (): void => {
    socket?.off('close', onClose).destroy();
    let unfinished = '';
    socket = connect(files.socket).setEncoding('utf8');
    socket.write(`${JSON.stringify({ command })}\n`);
    socket.on('data', (text: string) => {
      const lines = (unfinished + text).split('\n');
      unfinished = lines.pop() ?? '';
      for (const line of lines) onLine(line);
    });
    // None is running, and `close` follows.
    socket.on('error', () => undefined).on('close', onClose);
  };
  // An instance changes its socket's mode once it listens, so there is an event after that.
  watch(dirname(files.lock), (_, name) => name === basename(files.socket) && reconnect());
  reconnect();
}
