import { basename } from 'node:path';
import picomatch from 'picomatch';

/** The thumbnails, bins and snapshots of Synology, QNAP and Windows. */
const SYSTEM_FOLDERS = [
  '@eaDir',
  '#recycle',
  '#snapshot',
  '@Recycle',
  '@Recently-Snapshot',
  '@Transcode',
  '$RECYCLE.BIN',
  'System Volume Information',
];

/** What desktops, phones and screenshot programs call their files and folders. */
const SCREENSHOTS = [
  'Screenshot*',
  'Screen Shot*',
  '*_grim.png',
  '*_hyprshot.png',
  'Bildschirmfoto*',
  'Capture* d*écran*',
  'Captura* de pantalla*',
  'Captura* de tela*',
  'Schermafbeelding*',
  'Снимки экрана',
  'Снимок экрана*',
  'スクリーンショット*',
  '截图*',
];

/** A Mac saves accents as characters of their own. */
const composed = (text: string): string => text.normalize('NFC');

/** Whether a file or folder is left out. `folder` is the way to it from the top: empty, or ending in a slash. */
export type Exclusions = (folder: string, name: string) => boolean;

interface Rule {
  readonly excludes: boolean;
  /** Whether it is matched against the way from the top, and not against the name alone. */
  readonly isPath: boolean;
  readonly glob: RegExp;
}

function ruleOf(pattern: string, top: string): Rule {
  const written = pattern.replace(/^!/, '').replace(/(?<=.)\/+$/, '');
  const glob = composed(written.startsWith(`${top}/`) ? written.slice(top.length) : written);
  // Brackets are more often part of a folder's name than of a pattern.
  const escaped = glob.replace(/^\.?\/(?=.)/, '').replace(/(?<!\\)[()[\]|!]/g, '\\$&');
  return {
    excludes: !pattern.startsWith('!'),
    isPath: glob.includes('/'),
    glob: picomatch.makeRe(escaped || '/', { nocase: true, dot: true }),
  };
}

/**
 * A pattern is a name, or with a slash, a path from `top` or from the root, in any case. It may have `*`, `**`, `?` and
 * `{a,b}`. The last that matches decides, and one that starts with `!` takes an earlier one or a default back.
 */
export function exclusionsFor(top: string, patterns: readonly string[]): Exclusions {
  const anyOf = (names: readonly string[]): Rule => ruleOf(`{${names.join()}}`, top);
  // Whoever names their screenshots' folder wants to see them.
  const isForScreenshots = anyOf(SCREENSHOTS).glob.test(composed(basename(top)));
  const defaults = anyOf([...SYSTEM_FOLDERS, ...(isForScreenshots ? [] : SCREENSHOTS)]);
  const rules = [defaults, ...patterns.map((pattern) => ruleOf(pattern, top))];
  return (folder, written) => {
    const name = composed(written);
    return (
      rules.findLast(({ isPath, glob }) => glob.test(isPath ? composed(folder) + name : name))?.excludes ??
      false
    );
  };
}
