import { serveRequests } from '../../base/child-worker.ts';
import { listFiles } from '../photos/walk.ts';

const VIDEO = /\.(mp4|m4v|mov|mkv|webm|avi|m2?ts|ts|mpe?g|wmv|flv|ogv|3gp|mxf|dv)$/i;

/** The process that `listClips` starts. */
export function serve(): Promise<void> {
  return serveRequests((top: string) => listFiles([top], { accepts: (path) => VIDEO.test(path) }));
}
