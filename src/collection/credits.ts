// Who wrote a file and on what terms, as far as its text says. Most shaders that were not made for saver say so in comments.
import { basename, join } from 'node:path';
import { MEBIBYTE, readText, unlessUnreadable } from '../base/read-file.ts';

const LICENSE_FILE = /^(?:licen[cs]e|copying|unlicense)\b/i;
/** A licence names itself near its start, and may mention others further down. */
const OPENING = 1500;

/** The first that matches is the one. */
const LICENSES: readonly (readonly [RegExp, string])[] = [
  [/GNU AFFERO|\bAGPL/i, 'AGPL'],
  [/GNU (?:LESSER|LIBRARY)|\bLGPL/i, 'LGPL'],
  [/GNU GENERAL PUBLIC LICENSE\s+Version 3|\bGPL[ -]?v?3/i, 'GPL-3.0'],
  [/GNU GENERAL PUBLIC LICENSE\s+Version 2|\bGPL[ -]?v?2/i, 'GPL-2.0'],
  [/GNU GENERAL PUBLIC|\bGPL\b/i, 'GPL'],
  [/Non-?Commercial[ -]Share ?Alike|\bBY[ -]NC[ -]SA\b/i, 'CC-BY-NC-SA'],
  [/Non-?Commercial[ -]NoDeriv|\bBY[ -]NC[ -]ND\b/i, 'CC-BY-NC-ND'],
  [/Attribution[ -]Non-?Commercial|\bBY[ -]NC\b/i, 'CC-BY-NC'],
  [/Attribution[ -]NoDeriv|\bBY[ -]ND\b/i, 'CC-BY-ND'],
  [/Attribution[ -]Share ?Alike|\bBY[ -]SA\b/i, 'CC-BY-SA'],
  [/Creative Commons Attribution|\bCC[ -]BY\b/i, 'CC-BY'],
  [/\bCC0\b/i, 'CC0'],
  [/Apache License/i, 'Apache'],
  [/Mozilla Public License/i, 'MPL'],
  [/\bMIT\b|Permission is hereby granted, free of charge/, 'MIT'],
  [/Redistribution and use in source and binary forms/i, 'BSD'],
  [/free and unencumbered software/i, 'Unlicense'],
];

const AUTHOR =
  /^[\s/*]*(?:author ?:|(?:created|written|made) by:?|credits? to:?) +(?!https?:)(.+?)(?: - |[,(]| https?:| in \d|$)/im;

function licenseIn(text: string): string | undefined {
  const tag = /SPDX-License-Identifier: *([\w.+() -]+)/.exec(text)?.[1]?.trim();
  return tag ?? LICENSES.find(([pattern]) => pattern.test(text))?.[1];
}

const textOf = (file: string): string => unlessUnreadable(() => readText(file, 2 * MEBIBYTE)) ?? '';

/** From the licence files that are nearest the top, such as `MIT (LICENSE)`. */
export function collectionLicense(root: string, paths: readonly string[]): string | undefined {
  const depthOf = (path: string): number => path.split('/').length;
  const files = paths.filter((path) => LICENSE_FILE.test(basename(path)));
  const top = Math.min(...files.map(depthOf));
  const named = files
    .filter((path) => depthOf(path) === top)
    .map(
      (path) => `${licenseIn(textOf(join(root, path)).slice(0, OPENING)) ?? 'terms of its own'} (${path})`,
    );
  return named.join(', ') || undefined;
}

/** From the comments above the first line of code. Those further down are mostly about borrowed functions. */
export function creditsIn(file: string): { author?: string | undefined; license?: string | undefined } {
  const [comments = ''] =
    /^(?:\s|\/\/.*|#(?:version|extension).*|\/\*[^]*?\*\/)*/.exec(textOf(file).slice(0, 8192)) ?? [];
  return {
    author: AUTHOR.exec(comments)?.[1]
      ?.replace(/\s*\*\/.*/, '')
      .trim(),
    license: licenseIn(comments),
  };
}
