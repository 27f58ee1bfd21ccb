import { connect } from 'node:net';
import type { Sway } from '../../../scripts/desktop/sway.js';

const INTERVAL_MS = 100;
const RUN_COMMAND = 0;

/**
 * KWin draws nothing more on an output until its last frame was presented, and sway presents no frame that has no
 * damage. So this keeps damaging sway's windows, by a change of opacity too small to see. It stops when sway ends.
 */
export function keepRepainting(sway: Sway): void {
  let count = 0;
  const timer = setInterval(() => {
    // A new opacity waits for the next frame, which an output command brings about.
    const command = `[all] opacity ${count++ % 2 ? 1 : 0.9999}; output * power on`;
    socket.write('i3-ipc');
    socket.write(new Uint8Array(Uint32Array.of(command.length, RUN_COMMAND).buffer));
    socket.write(command);
  }, INTERVAL_MS);
  const socket = connect(sway.env.SWAYSOCK).resume();
  socket.on('error', () => {}).on('close', () => clearInterval(timer));
}
