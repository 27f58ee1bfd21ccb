import { openCollections } from '../../base/collections.ts';
import { stderrLog } from '../../base/log.ts';
import { writeOut } from '../../base/stdio.ts';
import { findConfigFile, shaderFolders } from '../../config/locations.ts';
import { choosable, openShaderLibrary, type ShaderLibrary } from '../../shader/library.ts';
import type { GlobalFlags } from '../global-flags.ts';
import {
  formatPalettes,
  formatPlaylists,
  formatShaders,
  formatTransitions,
  listStyle,
  paletteRows,
} from '../listing.ts';

export type Listed =
  'shaders' | 'palettes' | 'transitions' | 'shader-playlists' | 'palette-playlists' | 'collections';

export async function list(what: Listed, flags: GlobalFlags): Promise<void> {
  writeOut(await listing(what, flags));
}

async function listing(what: Listed, flags: GlobalFlags): Promise<string> {
  const { env } = process;
  const style = listStyle(flags.json ?? false, what === 'palettes' && process.stdout.isTTY, env);
  if (what === 'collections') return (await import('./collections.ts')).collectionListing(style);
  const listShaders = (shaders: ShaderLibrary): string =>
    formatShaders(
      choosable(shaders).map((entry) => ({
        ...entry,
        ...shaders.about(entry),
        params: style === 'json' ? shaders.parameters(entry) : undefined,
      })),
      style,
    );
  // Only a config can add presets, and reading one takes a while.
  if (what === 'shaders' && (flags.config ?? findConfigFile(env)) === undefined)
    return listShaders(openShaderLibrary(shaderFolders(env), openCollections(env)));
  const { loadSettings } = await import('../../config/load.ts');
  const { loadOptions } = await import('../load-options.ts');
  const { settings, shaders, palettes, transitions, problems } = loadSettings(loadOptions(flags));
  if (what === 'shaders') return listShaders(shaders);
  stderrLog(false).report(problems);
  if (what === 'palettes') return formatPalettes(await paletteRows(palettes, flags.palette), style);
  if (what === 'transitions')
    return formatTransitions(
      choosable(transitions).map((entry) => ({ ...entry, ...transitions.about(entry) })),
      style,
    );
  return formatPlaylists(settings.playlists(what === 'shader-playlists' ? 'shader' : 'palette'), style);
}
