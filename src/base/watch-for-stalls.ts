export interface StallWatch<Subject> {
  readonly intervalMs: number;
  subjects(): Iterable<Subject>;
  /** A count that rises as the subject gets on, or nothing while it is not waiting for anything. */
  progressOf(subject: Subject): number | undefined;
  /** Called at each check that finds it waiting with no progress, with how many such checks there have been in a row. */
  onStalled(subject: Subject, checks: number): void;
}

/** It counts checks and not seconds, so that time spent suspended is no stall. Gives the function that stops it. */
export function watchForStalls<Subject extends object>(watch: StallWatch<Subject>): () => void {
  const seen = new WeakMap<Subject, { readonly progress: number | undefined; readonly checks: number }>();
  const timer = setInterval(() => {
    for (const subject of watch.subjects()) {
      const [last, progress] = [seen.get(subject), watch.progressOf(subject)];
      const checks = progress !== undefined && progress === last?.progress ? last.checks + 1 : 0;
      seen.set(subject, { progress, checks });
      if (checks > 0) watch.onStalled(subject, checks);
    }
  }, watch.intervalMs);
  return () => clearInterval(timer);
}
