import { dirname, join, resolve } from 'node:path';
import { collectionRootOf } from '../base/collections.ts';
import { resolveUserPath } from '../base/paths.ts';
import { MEBIBYTE, namesIn, readText, statOf } from '../base/read-file.ts';
import { INPUTS, inputsWith, type InputName } from './input-table.ts';
import { loadScene } from './load-scene.ts';
import { LIBRARY_FOLDER } from './scene-files.ts';

const LARGEST_FILE = 16 * MEBIBYTE;
const SOURCE_NAME = /\.(toml|frag|vert|fs|glsl|txt)$/i;
/** The two ways to spell a name in pieces. */
const SPLIT_NAME = /##|\w\\\n/;
/** An `#include`, or a pass's file in a manifest. */
const REFERENCE = /\b(?:include|(?:fragment|vertex)["']?\s*=)[\s\\]*["'<]([^"'>\n\\]+)/g;

/** An input that a shader may show only where the user has named it. */
export type PersonalSource = InputName;

const PERSONAL = (Object.keys(INPUTS) as InputName[]).filter((name) => INPUTS[name].isPersonal);

/** Those for which the text has a sampler's name, after `prefix`, or an indirect name. */
function namedIn(text: string, prefix: string): PersonalSource[] {
  return PERSONAL.filter((name) => {
    const { samplers = {}, indirectNames = [] } = INPUTS[name];
    return [...Object.keys(samplers).map((sampler) => prefix + sampler), ...indirectNames].some((word) =>
      text.includes(word),
    );
  });
}

/**
 * Those that a shader reads, told without compiling it. Loading one takes milliseconds, which a long playlist would
 * multiply, so it is loaded only if its text suggests one.
 */
export function personalSources(name: string, path: string): PersonalSource[] {
  try {
    // `mentionsOne` would follow a stranger's references to any file.
    const inputs =
      collectionRootOf(path) || mentionsOne(path)
        ? loadScene(name, path).passes.flatMap((pass) => pass.inputs)
        : [];
    const live = inputs.flatMap(({ source }) => (source.kind === 'live' ? source.name : []));
    return inputsWith((sampler) => live.includes(sampler)).filter((each) => PERSONAL.includes(each));
  } catch {
    // Whoever shows it reports what is wrong.
    return [];
  }
}

/** A text search only, since the default cycle asks this of every built-in. A test checks it against `personalSources`. */
export function builtInPersonalSources(path: string): PersonalSource[] {
  const text = ownFiles(path)
    .map((file) => readText(file, LARGEST_FILE))
    .join();
  return namedIn(text, 'u_');
}

function ownFiles(path: string): string[] {
  if (!statOf(path)?.isDirectory()) return [path];
  return namesIn(path).flatMap((name) => (SOURCE_NAME.test(name) ? join(path, name) : []));
}

function mentionsOne(path: string): boolean {
  const files = new Set(ownFiles(path));
  // The set grows as it is walked.
  for (const file of files) {
    if (!statOf(file)?.isFile()) continue;
    const text = readText(file, LARGEST_FILE);
    if (namedIn(text.toLowerCase(), '').length > 0 || SPLIT_NAME.test(text)) return true;
    for (const [, name = ''] of text.matchAll(REFERENCE)) {
      files.add(resolveUserPath(name, dirname(file), process.env)).add(resolve(LIBRARY_FOLDER, name));
    }
  }
  return false;
}
