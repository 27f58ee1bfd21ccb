import { mkdtempSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isWithin } from '../../base/collections.ts';
import { printable, stderrLog } from '../../base/log.ts';
import { resolveUserPath } from '../../base/paths.ts';
import { Failure } from '../../base/problem.ts';
import { exists, namesIn, statOf } from '../../base/read-file.ts';
import { writeOut } from '../../base/stdio.ts';
import { createFile, writing } from '../../base/write-file.ts';
import { PICTURE_NAME } from '../../collection/pack-readme.ts';
import { filesOf, packName, packOf } from '../../collection/pack.ts';
import { canonicalName } from '../../config/catalogue.ts';
import { loadSettings } from '../../config/load.ts';
import { pairedPalette, stillPalette } from '../../config/paired-palette.ts';
import { AUTO } from '../../config/schema.ts';
import { openOffScreenRenderer } from '../../display/off-screen-renderer.ts';
import { encode } from '../../export/encode.ts';
import { sampleStill } from '../../export/sample-still.ts';
import { loadScene } from '../../shader/load-scene.ts';
import type { GlobalFlags } from '../global-flags.ts';
import { loadOptions } from '../load-options.ts';
import { namedShader } from '../named-shader.ts';
import { withUsageFailures } from '../usage-failure.ts';

export interface PackFlags extends GlobalFlags {
  readonly output?: string;
}

const PICTURE_SIZE = { width: 1280, height: 720 };

export async function pack(nameOrPath: string, flags: PackFlags): Promise<void> {
  const log = stderrLog(false);
  const config = withUsageFailures(() => loadSettings(loadOptions(flags)));
  const { shaders, palettes, settings } = config;
  log.report(config.problems);
  const entry = namedShader(shaders, nameOrPath);
  const [shader, about] = [canonicalName(shaders, entry), shaders.about(entry)];
  config.tables.checkAssignments([shader]);
  const folder = resolveUserPath(flags.output ?? packName(entry), '.', process.env);
  if (exists(folder) && (namesIn(folder).length > 0 || !statOf(folder)?.isDirectory()))
    throw Failure.at(folder, undefined, 'it exists already; name another folder with -o');

  // With no -p, the palette of `[general]` counts too, if it is a single one.
  const {
    mode,
    names: [general = AUTO],
  } = settings.choices.palette;
  const chosen = mode === 'fixed' ? general : AUTO;
  const isOwnUsed =
    chosen === AUTO || (flags.palette === undefined && settings.ofShader(shader).palette !== undefined);
  const palette = await palettes.load(
    isOwnUsed ? pairedPalette(shader, about, config) : stillPalette(chosen, about, palettes),
  );
  const { files, shaderPath, values, warnings } = packOf(entry, palette, config);

  const scratch = writing(folder, () => mkdtempSync(join(dirname(folder), '.saver-')));
  try {
    const draft = join(scratch, 'pack');
    for (const [path, content] of files) createFile(join(draft, path), content);
    const copy = loadScene(entry.name, join(draft, shaderPath));
    const stray = filesOf(copy).find((file) => !isWithin(draft, file));
    if (stray)
      throw Failure.at(
        entry.path,
        undefined,
        `it names ${stray} by a path that others will not have; use a relative one`,
      );
    const tuning = { ...settings.ofShader(shader).tuning, values };
    // The original's errors name files that the user can open.
    const scene = loadScene(entry.name, entry.path);
    const still = await sampleStill(
      await openOffScreenRenderer(process.env),
      scene,
      { palette, tuning },
      PICTURE_SIZE,
    );
    createFile(join(draft, PICTURE_NAME), await encode(still, { format: 'jpg', quality: 90 }));
    writing(folder, () => renameSync(draft, folder));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  for (const warning of warnings) log.warn(warning);
  writeOut(`${printable(folder)}\n`);
}
