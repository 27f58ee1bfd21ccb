import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../base/problem.ts';

/** Longer than the gap between frames at the lowest rate. */
const IDLE_TIMEOUT_MS = 3000;
const [SHORTEST_PAUSE_MS, LONGEST_PAUSE_MS] = [250, 8000];

export interface TaskResult {
  /** Why it gave nothing, if it gave nothing. */
  readonly problem?: string;
  /** Whether a retry would fail too. */
  readonly isPermanent?: boolean;
}

/**
 * Keeps a task running for as long as frames ask for it. A change of shader, a lock, a blanked screen and
 * a monitor that is off all stop the frames, and so the task.
 */
export class OnDemand {
  private running: { readonly stop: AbortController; readonly idle: NodeJS.Timeout } | undefined;
  private hasWarned = false;

  constructor(
    /** It is started again whenever it ends. */
    private readonly task: (signal: AbortSignal) => Promise<TaskResult>,
    /** For the first problem only. */
    private readonly warn: (problem: string) => void,
  ) {}

  want(): void {
    if (this.running) return void this.running.idle.refresh();
    const stop = new AbortController();
    const idle = setTimeout(() => {
      this.running = undefined;
      stop.abort();
    }, IDLE_TIMEOUT_MS);
    this.running = { stop, idle };
    void this.repeat(stop.signal);
  }

  private async repeat(signal: AbortSignal): Promise<void> {
    // The first pause is 0, which still lets the frame that asked finish first.
    for (let pause = 0; await sleep(pause, true, { signal }).catch(() => false);) {
      const { problem, isPermanent } = await this.task(signal).catch((error: unknown): TaskResult => ({
        problem: messageOf(error),
      }));
      if (signal.aborted) return;
      if (problem !== undefined && !this.hasWarned) this.warn(problem);
      this.hasWarned ||= problem !== undefined;
      if (isPermanent) return;
      pause = Math.min(LONGEST_PAUSE_MS, Math.max(SHORTEST_PAUSE_MS, problem === undefined ? 0 : 2 * pause));
    }
  }
}
