import { FALLBACK_PALETTE, type PaletteLibrary } from '../palette/library.ts';
import type { LoadedSettings } from './load.ts';
import { ALBUM, AUTO } from './schema.ts';

/** The part of a shader's header that matters here. */
interface About {
  readonly palette?: string | undefined;
}

/** What `auto` means for a shader. */
export function suggestedPalette({ palette }: About, palettes: PaletteLibrary): string {
  return (palette === undefined ? undefined : palettes.find(palette)?.name) ?? FALLBACK_PALETTE;
}

/** An export or a thumbnail has no album art, so there `album` is the same as `auto`. */
export function stillPalette(chosen: string, about: About, palettes: PaletteLibrary): string {
  return chosen === AUTO || chosen === ALBUM ? suggestedPalette(about, palettes) : chosen;
}

/** The palette for a picture of a shader when none is asked for: the config's pairing or table, else its own. */
export function pairedPalette(shader: string, about: About, { settings, palettes }: LoadedSettings): string {
  return stillPalette(
    settings.previewPalettes.get(shader) ?? settings.ofShader(shader).palette ?? AUTO,
    about,
    palettes,
  );
}
