import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { ChildWorker, WorkerEnded } from '../base/child-worker.ts';
import type { CollectionItem } from '../base/collections.ts';
import type { Environment } from '../base/paths.ts';
import { formatProblem, problemsOf } from '../base/problem.ts';
import { Progress } from '../export/progress.ts';
import { flashWarning } from '../playback/flash-trial.ts';
import type { FoundItem } from './find-items.ts';
import type { Trial, TrialRequest } from './worker-main.ts';

const TIMEOUT_SECONDS = 30;
const MAX_WORKERS = 4;
/** Starting a worker costs as much as trying several shaders. */
const ITEMS_PER_WORKER = 16;
const LONGEST_CREDIT = 80;
const LONGEST_PROBLEM = 300;

export interface Tried {
  /** In the order given. A shader's `palette` is as its header has it. */
  readonly items: readonly CollectionItem[];
  readonly isUncompiled: boolean;
}

/** Loads and compiles each item under `root`, and notes why it fails if it does. */
export async function tryItems(found: readonly FoundItem[], root: string, env: Environment): Promise<Tried> {
  const items: CollectionItem[] = [...found];
  const untried = [...found.entries()].filter(([, { problem }]) => !problem);
  const queue = untried.values();
  const progress = new Progress(process.stderr, untried.length);
  let isUncompiled = false;

  async function work(): Promise<void> {
    const worker = new ChildWorker<TrialRequest, Trial>({
      name: 'collection',
      env,
      idleMs: 1000,
      timeoutMs: 1000 * TIMEOUT_SECONDS,
    });
    for (const [index, item] of queue) {
      progress.advance(0, item.name);
      try {
        const trial = await worker.ask({ ...item, path: join(root, item.path) });
        const [author, license] = [trial.author, trial.license].map(
          (text) => text && oneLine(text, LONGEST_CREDIT),
        );
        const { palette, personal, flashes } = trial;
        items[index] = {
          ...item,
          author,
          license,
          palette,
          personal,
          warning: flashes && flashWarning(flashes),
        };
        // Its driver may still be drawing, which would hold up the next item. The next request starts another.
        if (flashes?.kind === 'unknown') worker.close();
        isUncompiled ||= trial.isUncompiled ?? false;
      } catch (error) {
        items[index] = {
          ...item,
          problem: oneLine(reasonOf(error).replaceAll(`${root}/`, ''), LONGEST_PROBLEM),
        };
      }
      progress.advance(1, item.name);
    }
    worker.close();
  }

  const workers = Math.min(MAX_WORKERS, availableParallelism(), Math.ceil(found.length / ITEMS_PER_WORKER));
  await Promise.all(Array.from({ length: workers }, work));
  progress.clear();
  return { items, isUncompiled };
}

function reasonOf(error: unknown): string {
  if (error instanceof WorkerEnded)
    return error.reason === 'timeout'
      ? `it takes more than ${TIMEOUT_SECONDS} s to compile`
      : 'compiling it crashes';
  const [first, ...rest] = problemsOf(error).filter(({ severity }) => severity === 'error');
  return `${first ? formatProblem(first) : 'it does not load'}${rest.length > 0 ? ` (and ${rest.length} more)` : ''}`;
}

const oneLine = (text: string, longest: number): string => text.replace(/\s+/g, ' ').trim().slice(0, longest);
