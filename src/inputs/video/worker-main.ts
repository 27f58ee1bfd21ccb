import { serveRequests } from '../../base/child-worker.ts';
import { listFiles } from '../photos/walk.ts';
import { isVideo } from './formats.ts';

/** The process that `listClips` starts. */
export function serve(): Promise<void> {
  return serveRequests((top: string) => listFiles([top], { accepts: isVideo }));
}
