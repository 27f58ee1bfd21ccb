// The distribution's name and icon, from os-release.
import { isAbsolute, join } from 'node:path';
import { parseEnv } from 'node:util';
import { dataHome, type Environment } from '../../base/paths.ts';
import { exists, MEBIBYTE, namesIn, readText, unlessUnreadable } from '../../base/read-file.ts';

const RELEASE_FILES = ['/etc/os-release', '/usr/lib/os-release'];
const USUAL_DATA_FOLDERS = ['/usr/local/share', '/usr/share'];

export interface Distribution {
  readonly name: string;
  /** The file of the icon that its LOGO names. */
  readonly icon: string | undefined;
}

export function distribution(env: Environment, releaseFiles = RELEASE_FILES): Distribution {
  const release = unlessUnreadable(() => readText(releaseFiles.find(exists) ?? '', MEBIBYTE));
  const { NAME = 'Linux', LOGO } = parseEnv(release ?? '') as Environment;
  return { name: NAME.replace(/ GNU\/Linux$/, ''), icon: LOGO ? iconFile(LOGO, env) : undefined };
}

/** An SVG, or else the largest PNG. Programs install their icons in the hicolor theme, or in pixmaps. */
function iconFile(name: string, env: Environment): string | undefined {
  const named = env.XDG_DATA_DIRS?.split(':').filter(isAbsolute) ?? [];
  const roots = [dataHome(env), ...(named.length > 0 ? named : USUAL_DATA_FOLDERS)];
  const themed = roots
    .map((root) => join(root, 'icons/hicolor'))
    .flatMap((theme) =>
      namesIn(theme).map((size) => ({ path: join(theme, size), pixels: parseInt(size) || 0 })),
    )
    .sort((a, b) => b.pixels - a.pixels)
    .flatMap(({ path }) => namesIn(path).map((context) => join(path, context)));
  const folders = [...themed, ...roots.map((root) => join(root, 'pixmaps'))];
  return ['svg', 'png']
    .flatMap((type) => folders.map((folder) => join(folder, `${name}.${type}`)))
    .find(exists);
}
