import { writeFileSync } from 'node:fs';
import { stderrLog } from '../../log.ts';
import { FALLBACK_PALETTE, openPaletteLibrary } from '../../palette/library.ts';
import { UsageFailure } from '../../problem.ts';
import { Film } from '../../render/film.ts';
import type { Size } from '../../render/gl.ts';
import { Renderer } from '../../render/renderer.ts';
import { openShaderLibrary } from '../../shader/library.ts';
import { unknownName } from '../../text/suggest.ts';

export interface RenderFlags {
  readonly output: string;
  readonly resolution: Size;
  readonly time: number;
  readonly fps: number;
  readonly seed: number;
  readonly palette?: string;
  readonly verbose?: boolean;
}

export async function render(shader: string, flags: RenderFlags): Promise<void> {
  const shaders = openShaderLibrary([]);
  const entry = shaders.find(shader);
  if (!entry) throw new UsageFailure(unknownName('shader', shader, shaders.names()));
  const scene = shaders.load(entry);
  const palette = await openPaletteLibrary().load(flags.palette ?? scene.about.palette ?? FALLBACK_PALETTE);
  const renderer = await Renderer.open(null);
  const compiled = await renderer.compiler.compile(scene);
  stderrLog(flags.verbose ?? false).report(scene.warnings);
  const film = new Film(renderer.gl, compiled, {
    ...flags.resolution,
    palette,
    fps: flags.fps,
    seed: flags.seed,
  });
  const pixels = await film.frame(flags.time);
  const { default: sharp } = await import('sharp');
  const png = await sharp(pixels, { raw: { ...flags.resolution, channels: 4 } })
    .removeAlpha()
    .png()
    .toBuffer();
  writeFileSync(flags.output, png);
}
