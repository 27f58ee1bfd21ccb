import { once } from 'node:events';
import { chmodSync, rmSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { isDiskFull } from '../base/disk-full.ts';
import { NO_COMMANDS, warnOfFullDisk } from './own-files.ts';
import { LONGEST_REQUEST } from './protocol.ts';

const REQUEST_TIMEOUT_MS = 2000;
const MAX_CLIENTS = 64;

/** A private socket on which each client sends one line. One that `parse` refuses, or that is slow to come, is hung up on. */
export async function listenForRequests<Request>(
  path: string,
  parse: (line: string) => Request | undefined,
  answer: (request: Request, socket: Socket) => void,
): Promise<void> {
  const awaitingRequest = new Set<Socket>();
  const drop = (socket: Socket | undefined): void => {
    if (socket && awaitingRequest.delete(socket)) socket.destroy();
  };

  // Half open, since a client such as socat may finish writing before its answer is ready.
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    // Silent clients make way for new ones, so that they cannot crowd out `--quit`.
    if (awaitingRequest.add(socket).size > MAX_CLIENTS) drop(awaitingRequest.values().next().value);
    const timer = setTimeout(() => drop(socket), REQUEST_TIMEOUT_MS);
    let received = '';
    socket.setEncoding('utf8').on('error', () => undefined);
    socket.on('data', (text: string) => {
      if (!awaitingRequest.has(socket)) return;
      received += text;
      if (received.length > LONGEST_REQUEST) return drop(socket);
      if (!received.includes('\n')) return;
      const request = parse(received);
      if (request === undefined) return drop(socket);
      clearTimeout(timer);
      awaitingRequest.delete(socket);
      answer(request, socket);
    });
  });

  rmSync(path, { force: true });
  try {
    await once(server.listen(path), 'listening');
  } catch (error) {
    if (!isDiskFull(error)) throw error;
    warnOfFullDisk(path, NO_COMMANDS);
    return;
  }
  server.on('error', () => undefined);
  chmodSync(path, 0o600);
}
