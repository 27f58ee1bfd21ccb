import { ChildWorker, WorkerEnded } from '../../base/child-worker.ts';
import type { Environment } from '../../base/paths.ts';
import { userFolder } from '../../base/pictures-folder.ts';
import { Failure } from '../../base/problem.ts';
import { awaitingFiles, checkAnswering, NotAnswering } from '../../base/user-files.ts';
import { itemsOf, type ParameterValues } from '../../shader/parameters.ts';
import type { RawPath } from '../photos/raw-path.ts';
import type { Listing } from '../photos/walk.ts';

const LIST_SECONDS = 30;

/** Where the clips are. With neither, they are in the user's Videos folder. */
export interface ClipSource {
  readonly file: string | undefined;
  readonly folders: readonly string[];
}

export interface ClipList {
  /** What was searched, for a message. */
  readonly place: string;
  /** At least one, sorted. */
  readonly paths: readonly RawPath[];
  /** Why each of the folders that could not be read was not. */
  readonly problems: readonly string[];
}

export const clipSource = (values: ParameterValues): ClipSource => ({
  file: itemsOf(values.get('file'))[0],
  folders: itemsOf(values.get('folder')),
});

/** Rejects with a Failure if it finds none. */
export async function listClips({ file, folders }: ClipSource, env: Environment): Promise<ClipList> {
  const named = file === undefined ? folders : [file];
  const tops = named.length > 0 ? named : [await awaitingFiles(() => userFolder('Videos', env))];
  const listings: Listing[] = [];
  for (const top of tops) listings.push(await listOne(top, env));
  const paths = [...new Set(listings.flatMap(({ files }) => files))].sort();
  const [place, problems] = [tops.join(', '), listings.flatMap(({ problems }) => problems)];
  if (paths.length > 0) return { place, paths, problems };
  const [problem = `there are no videos in ${place}`] = problems;
  throw new Failure(
    file === undefined ? problem : problem.replace(/^there is no folder/, 'there is no file'),
  );
}

/** It searches in a process of its own, which a dead share can hang. */
async function listOne(top: string, env: Environment): Promise<Listing> {
  const worker = new ChildWorker<string, Listing>({
    name: 'videos',
    env,
    timeoutMs: 1000 * LIST_SECONDS,
    idleMs: 0,
  });
  try {
    await checkAnswering(top);
    return await worker.ask(top);
  } catch (error) {
    if (error instanceof NotAnswering || (error instanceof WorkerEnded && error.reason === 'timeout'))
      return { files: [], problems: [`${top} is not answering`] };
    throw error;
  }
}
