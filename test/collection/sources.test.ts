import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
} from 'node:fs';
import { join } from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { copyFiles, LIMITS, type SourceFiles } from '../../src/collection/copy-files.ts';
import { GitClone } from '../../src/collection/git-files.ts';
import { folderFiles } from '../../src/collection/local-files.ts';
import { nameFor, sourceOf } from '../../src/collection/source.ts';
import { zipFiles } from '../../src/collection/zip-files.ts';
import { tempFolder, writeFiles } from '../support/temp-folder.ts';
import { Repository } from './repository.ts';

async function copied(files: SourceFiles | Promise<SourceFiles>) {
  const folder = join(tempFolder(), 'files');
  const { paths, skipped } = await copyFiles(await files, folder, 'source');
  const contents = Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
  return { folder, contents, skipped: skipped.map(({ path, reason }) => `${path}: ${reason}`) };
}

describe('a source', () => {
  test.each([
    ['https://example.org/ann/night-sky.git/', 'night-sky'],
    ['git@example.org:sky.git', 'sky'],
    ['file:///srv/my%sky/.git', 'my-sky'],
  ])('%s is a repository called %s', (url, name) => {
    const source = sourceOf(url, '.', {});
    expect([source.kind, nameFor(source)]).toEqual(['git', name]);
  });

  test('in the home folder is recorded without the user name', () => {
    const HOME = tempFolder({ 'Sky (1).ZIP': '', 'sea/scene.toml': '' });
    expect(sourceOf('Sky (1).ZIP', HOME, { HOME })).toMatchObject({ kind: 'zip', recorded: '~/Sky (1).ZIP' });
    expect(sourceOf('~/sea/scene.toml', '/', { HOME })).toMatchObject({ kind: 'folder', recorded: '~/sea' });
  });

  test.each([
    ['ext::sh -c true', 'no such file or folder'],
    ['--upload-pack=true', 'no such file or folder'],
    ['ssh://-oProxyCommand=true/x', 'no such file or folder'],
    ['https://ann:secret@example.org/sky', 'has a password'],
    ['https://example.org/sky.zip', 'download the file'],
  ])('%s never reaches git', (written, message) => {
    expect(() => sourceOf(written, tempFolder(), {})).toThrow(message);
  });
});

describe('a folder', () => {
  test('gives its plain files, none executable, and tells of the rest', async () => {
    const source = tempFolder({ 'a/run.sh': 'run', '.git/config': '', 'bell\x07.frag': '' });
    chmodSync(join(source, 'a/run.sh'), 0o755);
    symlinkSync(tempFolder({ secret: 'secret' }), join(source, 'link'));
    execFileSync('mkfifo', [join(source, 'pipe.frag')]);
    const { folder, contents, skipped } = await copied(folderFiles(source));
    expect(contents).toEqual({ 'a/run.sh': 'run' });
    expect(readdirSync(folder)).toEqual(['a']);
    expect(statSync(join(folder, 'a/run.sh')).mode & 0o111).toBe(0);
    expect(skipped).toEqual([
      'bell\x07.frag: its name has a control character',
      'link: it is a link',
      'pipe.frag: it is a special file',
    ]);
  });

  test('is refused past the limits on size and depth', async () => {
    const large = tempFolder({ large: '' });
    truncateSync(join(large, 'large'), LIMITS.bytes + 1);
    await expect(copied(folderFiles(large))).rejects.toThrow('more than 256 MiB');
    await expect(copied(folderFiles(tempFolder({ [`${'a/'.repeat(32)}b`]: '' })))).rejects.toThrow(
      '32 levels',
    );
  });
});

interface Zipped {
  readonly path: string;
  readonly text?: string;
  readonly mode?: number;
  /** What the zip says, if not the truth. */
  readonly size?: number;
  readonly crc?: number;
}

/** By hand, since no zip program writes the wrong ones. */
function zipOf(...entries: Zipped[]): Promise<SourceFiles> {
  const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);
  const DEFLATED = 8 << 16;
  let [data, directory] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const { path, text = '', mode = 0o100644, size = text.length, crc = crc32(text) } of entries) {
    const [name, packed] = [Buffer.from(path), deflateRawSync(text)];
    const shared = Buffer.concat([
      Buffer.of(20, 0),
      words(DEFLATED, 0, crc, packed.length, size, name.length),
    ]);
    const place = Buffer.concat([Buffer.alloc(6), words(mode << 16, data.length)]);
    directory = Buffer.concat([directory, words(0x02014b50), Buffer.of(20, 3), shared, place, name]);
    data = Buffer.concat([data, words(0x04034b50), shared, name, packed]);
  }
  const end = words(0x06054b50, 0, entries.length * 0x10001, directory.length, data.length);
  return zipFiles(
    join(tempFolder({ 'a.zip': Buffer.concat([data, directory, end, Buffer.alloc(2)]) }), 'a.zip'),
  );
}

describe('a zip', () => {
  test('unpacks as Windows and macOS write it', async () => {
    const zip = zipOf(
      { path: 'a/' },
      { path: 'a\\b.frag', text: 'b' },
      { path: './été.frag' },
      { path: '__MACOSX/a/._b.frag' },
    );
    expect((await copied(zip)).contents).toEqual({ 'a/b.frag': 'b', 'été.frag': '' });
  });

  test('writes nothing through a link', async () => {
    const outside = tempFolder();
    const { contents, skipped } = await copied(
      zipOf({ path: 'a', text: outside, mode: 0o120777 }, { path: 'a/b', text: 'b' }),
    );
    expect([contents, skipped, readdirSync(outside)]).toEqual([{ 'a/b': 'b' }, ['a: it is a link'], []]);
  });

  test.each<[string, Zipped[]]>([
    ['leads out of it', [{ path: 'a/../../b' }]],
    ['leads out of it', [{ path: '..\\b' }]],
    ['leads out of it', [{ path: '/b' }]],
    ['two files with one path', [{ path: 'a' }, { path: './a' }]],
    ['more than 256 MiB', [{ path: 'a', size: 2 ** 31 }]],
    ['too many bytes', [{ path: 'a', text: 'a'.repeat(100_000), size: 10 }]],
    ['a is damaged', [{ path: 'a', text: 'a', crc: 1 }]],
  ])('is refused with "%s"', async (message, entries) => {
    await expect(copied(zipOf(...entries))).rejects.toThrow(message);
  });
});

describe('a repository', () => {
  async function fetched(url: string, commit?: string, env = {}): Promise<SourceFiles> {
    const clone = new GitClone(url, tempFolder(), { PATH: process.env.PATH, ...env });
    return clone.files(await clone.fetch(commit));
  }

  test("runs no hook, filter or submodule, even with the user's git set up for them", async () => {
    const repository = new Repository();
    symlinkSync('..', join(repository.folder, 'up'));
    mkdirSync(join(repository.folder, 'sub'));
    repository.git(['update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},sub`]);
    const commit = repository.commit({
      'a.frag': '$Id$\n',
      '.gitattributes': '* filter=mark ident',
      '.gitmodules': `[submodule "sub"]\npath = sub\nurl = ${repository.url}`,
    });
    const HOME = tempFolder();
    const mark = `touch ${HOME}/ran`;
    writeFiles(HOME, {
      '.gitconfig': `[core]\nhooksPath = ${HOME}\n[filter "mark"]\nsmudge = ${mark}\n[submodule]\nrecurse = true\n[protocol]\nversion = 0`,
      'reference-transaction': `#!/bin/sh\n${mark}`,
    });
    chmodSync(join(HOME, 'reference-transaction'), 0o755);
    // With version 0 of the protocol, a commit that is not the last takes the fetch that writes branches.
    repository.commit({ 'later.frag': '' });
    const { contents, skipped } = await copied(
      fetched(repository.url, commit, { HOME, GIT_WORK_TREE: HOME }),
    );
    expect(contents).toEqual({ 'a.frag': '$Id$\n' });
    expect(skipped).toEqual(['sub: it is a submodule', 'up: it is a link']);
    expect(existsSync(join(HOME, 'ran'))).toBe(false);
    await expect(fetched(repository.url, '2'.repeat(40))).rejects.toThrow('it has no commit 222');
  });

  test('is refused if its tree climbs out, or repeats itself past the limit on files', async () => {
    const repository = new Repository();
    const treeOf = (row: string, names: string[]): string =>
      repository.git(['mktree'], names.map((name) => `${row}\t${name}\n`).join(''));
    const filesOf = (tree: string): Promise<SourceFiles> => {
      repository.git(['update-ref', 'HEAD', repository.git(['commit-tree', '-m', 'Tree', tree])]);
      return fetched(repository.url);
    };
    const names = Array.from({ length: 101 }, (_, index) => String(index));
    const leaf = treeOf(`100644 blob ${repository.git(['hash-object', '-w', '--stdin'])}`, names);
    await expect(copied(filesOf(treeOf(`040000 tree ${leaf}`, ['..'])))).rejects.toThrow('leads out of it');
    await expect(copied(filesOf(treeOf(`040000 tree ${leaf}`, names)))).rejects.toThrow(
      'more than 10000 files',
    );
  });

  test('says why it cannot be fetched', async () => {
    await expect(fetched(`file://${tempFolder()}`)).rejects.toThrow('does not appear to be a git repository');
    await expect(fetched('file:///a', undefined, { PATH: tempFolder() })).rejects.toThrow(
      'install the package git',
    );
  });
});
