import { openShaders, type LoadOptions } from '../config/load.ts';
import { formatOf } from '../inputs/photos/formats.ts';
import { isVideo } from '../inputs/video/formats.ts';
import type { GlobalFlags } from './global-flags.ts';

/** How every command finds the user's config and shaders. */
export function loadOptions(flags: GlobalFlags): LoadOptions {
  const { env } = process;
  return {
    env,
    flags,
    viewerOf: (name) => (isVideo(name) ? 'video' : formatOf(name) === undefined ? undefined : 'photos'),
    shaders: openShaders(env, flags.config),
  };
}
