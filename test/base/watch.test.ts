import { linkSync, mkdirSync, renameSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { statOf } from '../../src/base/read-file.ts';
import { planAndStamp } from '../../src/base/watch-plan.ts';
import { PathWatcher } from '../../src/base/watch.ts';
import { tempFolder, writeFiles } from '../support/temp-folder.ts';

vi.mock('../../src/base/read-file.ts', { spy: true });

function home(files, links = {}) {
  const root = tempFolder(files);
  const at = (path) => join(root, path);
  for (const [link, target] of Object.entries(links)) symlinkSync(target, at(link));
  let saves = 0;
  const write = (path) => writeFiles(root, { [path]: 'x'.repeat(++saves) });
  const move = (from, to) => renameSync(at(from), at(to));
  const remove = (path) => rmSync(at(path), { recursive: true });
  const relink = (link, target) => {
    symlinkSync(target, at('.link'));
    move('.link', link);
  };
  async function watch(...paths) {
    const changes = [];
    const watcher = new PathWatcher((changed) => changes.push(...changed), console.error);
    onTestFinished(() => watcher.close());
    await watcher.replace(paths.map(at));
    async function sees(action, path = paths[0]) {
      changes.length = 0;
      action();
      await vi.waitFor(() => expect(changes).toContain(at(path)), { timeout: 20_000, interval: 10 });
      // Settles what the watcher has pending, so that the next change is heard only through a live watch.
      await watcher.replace(paths.map(at));
    }
    return { sees, changes, watcher, paths };
  }
  return { at, write, move, remove, relink, watch };
}

test('a file is followed through writes in place and rename-on-save', async () => {
  const { write, move, watch } = home({ 'a/f': '' });
  const { sees } = await watch('a/f');
  for (let round = 0; round < 2; round++) {
    await sees(() => write('a/f'));
    await sees(() => (write('a/f.tmp'), move('a/f.tmp', 'a/f')));
  }
});

test('a file is followed through delete-then-write, quick or slow', async () => {
  const { write, remove, watch } = home({ 'a/f': '' });
  const { sees } = await watch('a/f');
  await sees(() => (remove('a/f'), write('a/f')));
  await sees(() => remove('a/f'));
  await sees(() => write('a/f'));
  await sees(() => write('a/f'));
});

test('a symlinked file is followed to its target, and to a new one', async () => {
  const { write, move, relink, watch } = home({ 'one/f': '', 'two/f': '' }, { f: 'one/f' });
  const { sees } = await watch('f');
  await sees(() => write('one/f'));
  await sees(() => (write('one/g'), move('one/g', 'one/f')));
  await sees(() => relink('f', 'two/f'));
  await sees(() => write('two/f'));
  await sees(() => write('two/f'));
});

test('a file is followed through a write to another of its hard links', async () => {
  const { at, write, watch } = home({ 'one/f': '', 'two/other': '' });
  linkSync(at('one/f'), at('two/f'));
  const { sees } = await watch('two/f');
  for (let round = 0; round < 2; round++) await sees(() => write('one/f'));
});

test('a link in the middle of a chain of folders can be swapped', async () => {
  const links = { current: 'one', config: 'current/saver' };
  const { write, relink, watch } = home({ 'one/saver/f': '', 'two/saver/f': '' }, links);
  const { sees } = await watch('config/f');
  await sees(() => write('one/saver/f'));
  await sees(() => relink('current', 'two'));
  await sees(() => write('two/saver/f'));
  await sees(() => write('two/saver/f'));
});

test('a folder that did not exist at the start is picked up', async () => {
  const { write, remove, watch } = home({});
  const { sees } = await watch('config/saver/shaders');
  await sees(() => write('config/saver/shaders/a.frag'));
  await sees(() => write('config/saver/shaders/scene/b.frag'));
  await sees(() => write('config/saver/shaders/scene/b.frag'));
  await sees(() => remove('config'));
  await sees(() => write('config/saver/shaders/a.frag'));
});

test('a folder can be deleted and replaced, as Omarchy changes theme', async () => {
  const { write, move, remove, watch } = home({ 'current/theme/colors.toml': '' });
  const { sees } = await watch('current/theme/colors.toml');
  for (let round = 0; round < 2; round++) {
    await sees(() => {
      write('current/next/colors.toml');
      remove('current/theme');
      move('current/next', 'current/theme');
    });
    await sees(() => write('current/theme/colors.toml'));
    await sees(() => write('current/theme/colors.toml'));
  }
});

test('a loop of links is survived until it is mended', async () => {
  const { relink, watch } = home({ f: '' }, { a: 'b', b: 'a' });
  await (await watch('a')).sees(() => relink('b', 'f'));
});

test('only the paths that are watched now and have changed are reported', async () => {
  const { at, write, watch } = home({ old: '', fresh: '', 'shaders/a.frag': '' });
  const { sees, changes, watcher, paths } = await watch('old');
  paths.splice(0, 1, 'fresh', 'shaders');
  await watcher.replace(paths.map(at));
  await sees(() => ['old', 'other', 'shaders/.a.frag.swp', 'fresh'].forEach(write));
  expect(changes).toEqual([at('fresh')]);
});

test('a deep tree is not watched all the way down', () => {
  const { at } = home({});
  mkdirSync(at('top/a/b/c'), { recursive: true });
  writeFileSync(at('top/a/b/c/f'), '');
  const plan = new Map();
  planAndStamp(plan, at('top'));
  expect([...plan.keys()].filter((folder) => folder.startsWith(at('top')))).toEqual([at('top'), at('top/a')]);
});

test('a file that was saved between being read and being watched counts as changed', async () => {
  const folder = tempFolder({ saved: 'new' });
  const changes = [];
  const watcher = new PathWatcher((changed) => changes.push(...changed), console.error);
  onTestFinished(() => watcher.close());
  await watcher.replace([join(folder, 'saved'), join(folder, 'missing')], Date.now() - 60_000);
  await expect.poll(() => changes, { timeout: 30_000 }).toEqual([join(folder, 'saved')]);
});

test('a file that is saved just as it comes to be watched counts as changed', async () => {
  const file = join(tempFolder({ saved: 'old' }), 'saved');
  const readAt = statSync(file).ctimeMs;
  vi.mocked(statOf).mockImplementationOnce((path) => {
    const stats = statSync(path);
    // A file's time moves in steps of a few milliseconds.
    while (statSync(file).ctimeMs === readAt) writeFileSync(file, 'new');
    return stats;
  });
  const changes = [];
  const watcher = new PathWatcher((changed) => changes.push(...changed), console.error);
  onTestFinished(() => watcher.close());
  await watcher.replace([file], readAt);
  await expect.poll(() => changes, { timeout: 30_000 }).toEqual([file]);
});
