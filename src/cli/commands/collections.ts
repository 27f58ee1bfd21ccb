import { dirname } from 'node:path';
import { openCollections, type CollectionIndex } from '../../base/collections.ts';
import { printable, stderrLog } from '../../base/log.ts';
import { Failure, formatProblem, problemsOf, UsageFailure, type Problem } from '../../base/problem.ts';
import { writeOut } from '../../base/stdio.ts';
import { unknownName } from '../../base/suggest.ts';
import { install } from '../../collection/install.ts';
import { isSameName, listFile, readList, type Listed } from '../../collection/list-file.ts';
import { contentsOf, reportOf, shortCommit } from '../../collection/report.ts';
import { nameFor, sourceOf } from '../../collection/source.ts';
import { Store } from '../../collection/store.ts';
import { loadSettings } from '../../config/load.ts';
import { nameProblem } from '../../config/name-problem.ts';
import { asJson, table, type ListStyle } from '../listing.ts';
import { loadOptions } from '../load-options.ts';

const { env } = process;
const log = stderrLog(false);
const say = (...lines: string[]): void => writeOut(lines.map((line) => `${printable(line)}\n`).join(''));

/** A collection that the list has, or that is installed, or both. */
interface Known extends Listed {
  readonly isListed: boolean;
  readonly index: CollectionIndex | undefined;
}

function knownCollections(): Known[] {
  const [list, indexes] = [readList(env), openCollections(env).indexes()];
  const unlisted = indexes.filter((index) => !list.some(({ name }) => name === index.name));
  return [...list, ...unlisted].map(({ name, source, commit }, position) => ({
    name,
    source,
    commit,
    isListed: position < list.length,
    index: indexes.find((index) => index.name === name),
  }));
}

function stateOf({
  isListed,
  index,
  source,
  commit,
}: Known): 'installed' | 'missing' | 'differs' | 'unlisted' {
  if (!isListed) return 'unlisted';
  if (!index) return 'missing';
  return index.source === source && (commit ?? index.commit) === index.commit ? 'installed' : 'differs';
}

function named(names: readonly string[]): Known[] {
  const known = knownCollections();
  const found = names.map((name) => {
    const match = known.find((each) => isSameName(each.name, name));
    if (match) return match;
    throw new UsageFailure(
      unknownName(
        'collection',
        name,
        known.map((each) => each.name),
        'see saver --list-collections',
      ),
    );
  });
  return [...new Set(found)];
}

async function installListed(
  store: Store,
  { name, source, commit }: Listed,
  earlier?: CollectionIndex,
): Promise<void> {
  const installed = await install(
    store,
    { name, source, commit },
    sourceOf(source, dirname(listFile(env)), env),
    earlier,
  );
  if (installed) say(...reportOf(installed, earlier));
  else say(`${name} is up to date${shortCommit(earlier?.commit)}.`);
}

/** One that fails does not stop the others. */
async function installEach(store: Store, collections: readonly Known[]): Promise<void> {
  if (collections.length === 0) say('There are no collections. To add one: saver add SOURCE');
  for (const each of collections) {
    await installListed(store, each, each.index).catch((error: unknown) => {
      log.report([...problemsOf(error), { severity: 'error', message: `${each.name} stays as it was` }]);
      process.exitCode = 1;
    });
  }
}

export async function add(written: string | undefined, typedName: string | undefined): Promise<void> {
  if (written === undefined && typedName !== undefined) throw new UsageFailure('--name goes with a source');
  if (written === undefined) return Store.change(env, log, restore);
  const source = sourceOf(written, '.', env);
  const name = typedName?.normalize() ?? nameFor(source);
  await Store.change(env, log, async (store) => {
    const namesake = knownCollections().find((each) => isSameName(each.name, name));
    const problem = namesake
      ? namesake.source !== source.recorded && `${namesake.source} has that name`
      : newNameProblem(name);
    if (problem)
      throw new UsageFailure(
        `a collection cannot be called ${JSON.stringify(name)}: ${problem}; choose another with --name`,
      );
    if (namesake && stateOf(namesake) === 'installed')
      say(`${namesake.name} is there already. For its newest version: saver update ${namesake.name}`);
    else await installListed(store, namesake ?? { name, source: source.recorded }, namesake?.index);
  });
}

/** Its name is that of a playlist, and in a playlist's list a shader's name comes first. */
function newNameProblem(name: string): string | undefined {
  const { shaders, settings } = loadSettings(loadOptions({}));
  if (shaders.has(name)) return 'a shader has that name';
  const isPlaylist = settings.playlists('shader').some((each) => isSameName(each.name, name));
  return isPlaylist ? 'a playlist has that name' : nameProblem(name);
}

async function restore(store: Store): Promise<void> {
  const known = knownCollections();
  if (!known.some(({ isListed }) => isListed))
    throw new Failure(
      `${listFile(env)} records no collection to install; name a git URL, a folder, a zip or a file`,
    );
  for (const each of known) {
    if (stateOf(each) === 'installed') say(`${each.name} is as recorded${shortCommit(each.index?.commit)}.`);
    if (!each.isListed) log.warn(`${each.name} is installed but not recorded; saver remove takes it away`);
  }
  const outdated = known.filter((each) => ['missing', 'differs'].includes(stateOf(each)));
  if (outdated.length > 0) await installEach(store, outdated);
}

/** For a change that may take away what the config names. */
async function changeAndCheckConfig(change: (store: Store) => void | Promise<void>): Promise<void> {
  const problems = (): readonly Problem[] => loadSettings(loadOptions({})).problems;
  await Store.change(env, log, async (store) => {
    const before = problems().map(formatProblem);
    await change(store);
    const added = problems().filter((each) => !before.includes(formatProblem(each)));
    log.report(
      added.map((each) => ({
        ...each,
        severity: 'warning',
        message: `the config still names what is gone: ${each.message}`,
      })),
    );
  });
}

export async function update(names: readonly string[]): Promise<void> {
  await changeAndCheckConfig((store) => {
    const chosen = names.length > 0 ? named(names) : knownCollections().filter(({ isListed }) => isListed);
    return installEach(
      store,
      chosen.map((each) => ({ ...each, commit: undefined })),
    );
  });
}

export async function remove(names: readonly string[]): Promise<void> {
  await changeAndCheckConfig((store) => {
    for (const { name } of named(names)) {
      store.remove(name);
      say(`Removed ${name}.`);
    }
  });
}

const ADVICE = {
  installed: '',
  missing: 'not installed, so run saver add',
  differs: 'another version is installed, so run saver add',
  unlisted: 'not in collections.toml',
};

export function collectionListing(style: ListStyle): string {
  const known = knownCollections();
  if (style !== 'json') {
    return table(known, (each) => {
      const { source, commit, index } = each;
      const parts = [
        index && contentsOf(index),
        `from ${source}${shortCommit(commit)}`,
        index?.license,
        ADVICE[stateOf(each)],
      ];
      return printable(parts.filter(Boolean).join('; '));
    });
  }
  return asJson(
    known.map((each) => ({
      name: each.name,
      source: each.source,
      commit: each.commit ?? null,
      state: stateOf(each),
      license: each.index?.license ?? null,
      items: (each.index?.items ?? []).map(
        ({ type, name, author = null, license = null, personal = [], problem = null }) => ({
          type,
          name: `${each.name}/${name}`,
          author,
          license,
          personal,
          problem,
        }),
      ),
    })),
  );
}
