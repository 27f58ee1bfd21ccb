import type { WorkerName } from '../../base/child-worker.ts';
import { nameProcess } from '../../base/process-name.ts';

const WORKERS: Readonly<Record<WorkerName, () => Promise<{ serve: () => Promise<void> }>>> = {
  collection: () => import('../../collection/worker-main.ts'),
  files: () => import('../../base/files-worker-main.ts'),
  logo: () => import('../../inputs/logo/worker-main.ts'),
  photos: () => import('../../inputs/photos/worker-main.ts'),
  survey: () => import('../../inputs/photos/survey-main.ts'),
  thumbnails: () => import('../../preview/thumbnails/worker-main.ts'),
  videos: () => import('../../inputs/video/worker-main.ts'),
};

/** The process that a ChildWorker starts. */
export async function worker(name: WorkerName): Promise<void> {
  nameProcess(`saver-${name}`);
  await (await WORKERS[name]()).serve();
}
