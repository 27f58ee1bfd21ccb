import { stderrLog } from '../../base/log.ts';
import { writeOut } from '../../base/stdio.ts';
import { shaderFolders } from '../../config/locations.ts';
import { openShaderLibrary } from '../../shader/library.ts';
import type { GlobalFlags } from '../global-flags.ts';
import { formatPalettes, formatPlaylists, formatShaders, listStyle, paletteRows } from '../listing.ts';

export type Listed = 'shaders' | 'palettes' | 'shader-playlists' | 'palette-playlists';

export async function list(what: Listed, flags: GlobalFlags): Promise<void> {
  writeOut(await listing(what, flags));
}

async function listing(what: Listed, flags: GlobalFlags): Promise<string> {
  const { env } = process;
  const style = listStyle(flags.json ?? false, what === 'palettes' && process.stdout.isTTY, env);
  if (what === 'shaders') {
    const shaders = openShaderLibrary(shaderFolders(env));
    return formatShaders(
      shaders.entries().map((entry) => ({ ...entry, ...shaders.about(entry) })),
      style,
    );
  }
  const { loadSettings } = await import('../../config/load.ts');
  const { loadOptions } = await import('../load-options.ts');
  const { settings, palettes, problems } = loadSettings(loadOptions(flags));
  stderrLog(false).report(problems);
  if (what === 'palettes') return formatPalettes(await paletteRows(palettes), style);
  return formatPlaylists(settings.playlists(what === 'shader-playlists' ? 'shader' : 'palette'), style);
}
