import { serveRequests } from '../../base/child-worker.ts';
import { logoTextures } from './textures.ts';

/** The process that `loadLogo` starts. */
export function serve(): Promise<void> {
  return serveRequests(logoTextures);
}
