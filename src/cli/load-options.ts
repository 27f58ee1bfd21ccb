import type { LoadOptions } from '../config/load.ts';
import { shaderFolders } from '../config/locations.ts';
import { formatOf } from '../inputs/photos/formats.ts';
import { isVideo } from '../inputs/video/formats.ts';
import { openShaderLibrary } from '../shader/library.ts';
import type { GlobalFlags } from './global-flags.ts';

/** How every command finds the user's config and shaders. */
export function loadOptions(flags: GlobalFlags): LoadOptions {
  const { env } = process;
  return {
    env,
    flags,
    shaders: openShaderLibrary(shaderFolders(env)),
    viewerOf: (name) => (isVideo(name) ? 'video' : formatOf(name) === undefined ? undefined : 'photos'),
  };
}
