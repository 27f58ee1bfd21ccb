import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../scripts/run.js';

/** From each file or folder to those that it imports. */
type Graph = ReadonlyMap<string, readonly string[]>;

/** Imports of types and lazy imports count like any other. */
const IMPORT = /\b(?:from |import |import\(|require\()'(\.[^']+)'/g;

function importsOf(file: string): string[] {
  const text = readFileSync(join(root, file), 'utf8');
  return Array.from(text.matchAll(IMPORT), ([, path]) => join(dirname(file), path!));
}

const files: Graph = new Map(
  ['src', 'bin', 'scripts', 'packaging', 'bench', 'test']
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`),
    )
    .filter((file) => /\.(ts|js|cjs)$/.test(file))
    .map((file) => [file, importsOf(file)]),
);

/** A folder of src/ with all that is below it. Any other file stands for itself. */
const folderOf = (file: string): string => /^src\/[^/]+\//.exec(file)?.[0] ?? file;

function byFolder(graph: Graph): Graph {
  const folders = new Map<string, string[]>();
  for (const [file, imports] of graph) {
    const folder = folderOf(file);
    const others = imports.map(folderOf).filter((other) => other !== folder);
    folders.set(folder, [...(folders.get(folder) ?? []), ...others]);
  }
  return folders;
}

/** The shortest chain of imports from `start` to a goal, in a list that is empty if there is none. */
function chain(graph: Graph, start: string, isGoal: (name: string) => boolean): string[] {
  const routes = new Map([[start, start]]);
  // The map grows as it is walked.
  for (const [name, route] of routes) {
    for (const next of graph.get(name) ?? []) {
      if (isGoal(next)) return [`${route} -> ${next}`];
      if (!routes.has(next)) routes.set(next, `${route} -> ${next}`);
    }
  }
  return [];
}

const cyclesOf = (graph: Graph): string[] =>
  [...graph.keys()].flatMap((start) => chain(graph, start, (name) => name === start));

test('no file imports itself by way of others', () => {
  expect(cyclesOf(files)).toEqual([]);
});

test('no folder of src/ imports itself by way of others', () => {
  expect(cyclesOf(byFolder(files))).toEqual([]);
});

const isNative = (file: string): boolean => folderOf(file) === 'src/native/';

test.each(['config', 'palette', 'shader', 'schedule'])('%s imports nothing native', (folder) => {
  const own = [...files.keys()].filter((file) => folderOf(file) === `src/${folder}/`);
  expect(own).not.toEqual([]);
  expect(own.flatMap((file) => chain(files, file, isNative))).toEqual([]);
});

test('the widgets know nothing of the preview or its settings', () => {
  const isOwnedByPreview = (name: string): boolean => ['src/preview/', 'src/config/'].includes(name);
  expect(chain(byFolder(files), 'src/ui/', isOwnedByPreview)).toEqual([]);
});

test('the overlay and the preview know nothing of each other', () => {
  const folders = byFolder(files);
  expect(chain(folders, 'src/preview/', (name) => name === 'src/overlay/')).toEqual([]);
  expect(chain(folders, 'src/overlay/', (name) => name === 'src/preview/')).toEqual([]);
});

test("what loads users' files while the screens are covered leaves the file system to base/", () => {
  const loaders = /^src\/(captions|config|inputs\/logo|palette|playback|schedule|shader)\//;
  const direct = [...files.keys()].filter(
    (file) => loaders.test(file) && readFileSync(join(root, file), 'utf8').includes("'node:fs"),
  );
  expect(direct).toEqual([]);
});

test('the idle daemon imports nothing that draws', () => {
  const draws = (name: string): boolean =>
    ['src/render/', 'src/display/', 'src/overlay/'].includes(folderOf(name));
  expect(chain(files, 'src/cli/commands/idle.ts', draws)).toEqual([]);
});

test('the overlay knows only what all compositors have in common', () => {
  const used = [...files].flatMap(([file, imports]) => (folderOf(file) === 'src/overlay/' ? imports : []));
  const ofDesktops = used.filter((file) => ['src/compositor/', 'src/desktop/'].includes(folderOf(file)));
  expect(new Set(ofDesktops)).toEqual(new Set(['src/compositor/choose.ts', 'src/compositor/compositor.ts']));
});
