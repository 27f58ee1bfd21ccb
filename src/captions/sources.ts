import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../base/log.ts';
import { messageOf } from '../base/problem.ts';
import { OnDemand, type TaskResult } from '../inputs/on-demand.ts';

/** Timers stand still during a suspend, so a long wait is made of short ones, with the wall clock read between them. */
const LONGEST_SLEEP_MS = 1000;
/** A run that is this late follows a suspend. If it fails, it is repeated after as long, when the network may be up. */
const WAKING_MS = 10_000;

/** Calls `onValue` with each new value, until `signal` is aborted. */
type Follow<Value> = (signal: AbortSignal, onValue: (value: Value) => void) => Promise<TaskResult>;

/** Something outside saver that captions tell of. It is followed only while they keep asking for it. */
export class Source<Value> {
  private state: 'unused' | 'pending' | 'answered' = 'unused';
  private value: Value | undefined;
  private readonly task: OnDemand;

  /** `subject` names it in a warning. */
  constructor(subject: string, log: Pick<Log, 'warn'>, follow: Follow<Value>) {
    const onValue = (value: Value): void => {
      this.value = value;
      this.state = 'answered';
    };
    this.task = new OnDemand(
      (signal) => follow(signal, onValue),
      (reason) => {
        this.state = 'answered';
        log.warn(`a caption gets nothing from ${subject}: ${reason}`);
      },
    );
  }

  /** Whether it has been asked for, and has yet to give its first value or to fail. */
  get isPending(): boolean {
    return this.state === 'pending';
  }

  /** The latest value, which stays after a failure. */
  read(): Value | undefined {
    if (this.state === 'unused') this.state = 'pending';
    this.task.want();
    return this.value;
  }
}

/** Follows something by reading it at this interval. */
export function polling<Value>(
  seconds: number,
  read: (signal: AbortSignal) => Promise<Value>,
): Follow<Value> {
  const interval = 1000 * seconds;
  // It outlasts the task, so that frames which come and go do not make it run more often.
  let dueAt = 0;
  return async (signal, onValue) => {
    // More than the interval is left only if the clock has been set back.
    for (let left = dueAt - Date.now(); left > 0 && left <= interval; left = dueAt - Date.now())
      await sleep(Math.min(left, LONGEST_SLEEP_MS), undefined, { signal });
    const isLate = dueAt > 0 && Date.now() - dueAt > WAKING_MS;
    try {
      onValue(await read(signal));
      dueAt = Date.now() + interval;
      return {};
    } catch (error) {
      if (!signal.aborted) dueAt = Date.now() + (isLate ? Math.min(interval, WAKING_MS) : interval);
      return { problem: messageOf(error) };
    }
  };
}
