import { watch } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { basename, dirname } from 'node:path';
import type { InstanceFiles } from './files.ts';
import type { Request } from './protocol.ts';

/** Tells which outputs the screensaver hides, as it comes and goes. One that is killed hangs up too. */
export function watchScreensaver(
  files: InstanceFiles,
  onChange: (isHidden: (output: string) => boolean) => void,
): void {
  let socket: Socket | undefined;
  const reconnect = (): void => {
    socket?.destroy();
    socket = connect(files.socket);
    socket.write(`${JSON.stringify({ command: 'watch' } satisfies Request)}\n`);
    socket.on('data', (uncovered) => onChange((output) => !uncovered.includes(JSON.stringify(output))));
    socket.on('close', () => onChange(() => false));
    // None is running, and `close` follows.
    socket.on('error', () => undefined);
  };
  // A screensaver changes its socket's mode once it listens, so there is an event after that.
  watch(dirname(files.lock), (_, name) => name === basename(files.socket) && reconnect());
  reconnect();
}
