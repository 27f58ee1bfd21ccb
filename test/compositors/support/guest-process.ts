import { EventEmitter } from 'node:events';
import { PassThrough, Writable } from 'node:stream';

/** Sends the agent one of `spawn`, `stdin` and `kill`, for this process. */
type Send = (request: string, ...values: unknown[]) => void;

/** A process in the guest, with as much of a ChildProcess as `Child` uses. */
export class GuestProcess extends EventEmitter {
  readonly stdout = new PassThrough();
  readonly stderr = new PassThrough();
  readonly stdin = new Writable({
    write: (data, _, done) => {
      this.send('stdin', data.toString());
      done();
    },
  });

  constructor(private readonly send: Send) {
    super();
  }

  kill(signal: NodeJS.Signals): void {
    this.send('kill', signal);
  }

  /** Takes the agent's news: `stdout` or `stderr` with text, or `exit` or `close` with a status and a signal. */
  receive(event: string, values: unknown[]): void {
    if (event === 'stdout' || event === 'stderr') this[event].write(values[0]);
    // After the streams have passed on what came before.
    else setImmediate(() => this.emit(event, ...values));
  }
}
