// One commit of a repository, read straight from git's objects. Nothing is checked out, so no hook, filter, attribute or
// submodule comes into play.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { untranslated, started, withWatchdog } from '../base/child-process.ts';
import type { Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { MEBIBYTE, namesIn, statOf } from '../base/read-file.ts';
import { LIMITS, overLimit, type SourceFile, type SourceFiles } from './copy-files.ts';

interface GitFile extends SourceFile {
  readonly id: string;
}

const FETCH_LIMIT_MINUTES = 10;
const SIZE_CHECK_MS = 100;
/** Far more than the listing of a tree that is within the limit on files. */
const LISTING_LIMIT = 16 * MEBIBYTE;
const KINDS: Readonly<Record<string, SourceFile['kind']>> = { '120000': 'link', '160000': 'submodule' };

const SETTINGS = [
  'core.hooksPath=/dev/null',
  // What is fetched stays in one pack, whose size is quick to watch.
  'fetch.unpackLimit=1',
  'gc.auto=0',
  'maintenance.auto=false',
].flatMap((setting) => ['-c', setting]);

/** Git sets these for its hooks, and a dotfiles repository may run saver from one. */
const OTHER_REPOSITORY =
  /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|NAMESPACE|SHALLOW_FILE|QUARANTINE_PATH|.*OBJECT_DIRECTOR.*)$/;

/** A bare repository in a scratch folder, into which one commit of `url` is fetched. */
export class GitClone {
  private readonly env: Environment;

  constructor(
    private readonly url: string,
    private readonly folder: string,
    env: Environment,
  ) {
    this.env = {
      ...Object.fromEntries(
        Object.entries(untranslated(env)).filter(([name]) => !OTHER_REPOSITORY.test(name)),
      ),
      GIT_DIR: folder,
      GIT_ALLOW_PROTOCOL: 'file:git:http:https:ssh',
      GIT_TERMINAL_PROMPT: '0',
      // A repository on this disk could otherwise name a command for fetching the objects that it lacks.
      GIT_NO_LAZY_FETCH: '1',
    };
    this.run(['init', '--quiet', '--bare', '--template=']);
  }

  /** With no commit, the newest of the default branch. Returns the commit's full id. */
  async fetch(commit?: string): Promise<string> {
    // Some servers give no shallow copy, or no commit but a branch's last.
    const everything =
      commit === undefined ? ['HEAD'] : ['+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*'];
    let complaint = await this.download(['--depth=1'], [commit ?? 'HEAD']);
    if (complaint && (commit !== undefined || complaint.includes('shallow')))
      complaint = await this.download([], everything);
    if (complaint) throw Failure.at(this.url, undefined, `git cannot fetch it: ${complaint}`);
    const id = this.run(['rev-list', '--max-count=1', '--ignore-missing', commit ?? 'FETCH_HEAD', '--'])
      .toString()
      .trim();
    if (id) return id;
    throw Failure.at(this.url, undefined, `it has no commit ${commit ?? ''}; saver update takes its newest`);
  }

  files(commit: string): SourceFiles<GitFile> {
    // With -t, folders are listed too, so that a tree of countless empty folders also runs into the limit.
    const rows = this.run(['ls-tree', '-r', '-t', '-l', '-z', commit]).toString();
    const list = Array.from(rows.matchAll(/(\d+) (\w+) (\w+) +(\S+)\t([^\0]*)\0/g)).flatMap(
      ([, mode = '', type, id = '', size, path = '']) =>
        type === 'tree' ? [] : { path, id, kind: KINDS[mode] ?? 'file', size: Number(size) || 0 },
    );
    return { list, read: (files) => this.contents(files) };
  }

  private *contents(files: readonly GitFile[]): Generator<Buffer> {
    const ids = files.map(({ id }) => `${id}\n`).join('');
    // Each is a line of header, its bytes and a newline.
    const output = this.run(['cat-file', '--batch'], LIMITS.bytes + LISTING_LIMIT, ids);
    let position = 0;
    for (const { size } of files) {
      const start = output.indexOf('\n', position) + 1;
      yield output.subarray(start, start + size);
      position = start + size + 1;
    }
  }

  /** Returns git's complaint, if it fails. Throws at a limit. */
  private async download(options: readonly string[], refs: readonly string[]): Promise<string | undefined> {
    const command = [
      'git',
      ...SETTINGS,
      'fetch',
      '--quiet',
      '--no-tags',
      '--no-recurse-submodules',
      ...options,
    ];
    const child = spawn(...withWatchdog([...command, '--', this.url, ...refs]), {
      env: this.env,
      detached: true,
      stdio: ['pipe', 'ignore', 'pipe'],
    });
    await started(child);
    let messages = '';
    child.stderr.on('data', (chunk: Buffer) => (messages = (messages + chunk.toString()).slice(0, 4096)));
    const deadline = performance.now() + FETCH_LIMIT_MINUTES * 60_000;
    const exceeded = (): Failure | undefined => {
      if (sizeOf(this.folder) > LIMITS.bytes) return overLimit(this.url, `${LIMITS.bytes / MEBIBYTE} MiB`);
      if (performance.now() < deadline) return undefined;
      return Failure.at(this.url, undefined, `git did not fetch it in ${FETCH_LIMIT_MINUTES} minutes`);
    };
    let failure: Failure | undefined;
    // Closing its input has the watchdog kill it.
    const timer = setInterval(() => (failure ??= exceeded()) && child.stdin.destroy(), SIZE_CHECK_MS);
    const [status] = (await once(child, 'close').finally(() => clearInterval(timer))) as [number | null];
    if (failure) throw failure;
    return status === 0 ? undefined : firstComplaint(messages);
  }

  private run(words: readonly string[], maxBuffer = LISTING_LIMIT, input = ''): Buffer {
    const { error, status, stdout, stderr } = spawnSync('git', [...SETTINGS, ...words], {
      env: this.env,
      maxBuffer,
      input,
    });
    const code = error && 'code' in error ? error.code : undefined;
    if (code === 'ENOENT') throw new Failure('adding a repository needs git; install the package git');
    if (code === 'ENOBUFS') throw overLimit(this.url, `${LIMITS.files} files`);
    if (status === 0) return stdout;
    throw Failure.at(
      this.url,
      undefined,
      `git cannot read it: ${error?.message ?? firstComplaint(stderr.toString())}`,
    );
  }
}

function sizeOf(path: string): number {
  const stats = statOf(path);
  if (!stats?.isDirectory()) return stats?.size ?? 0;
  return namesIn(path).reduce((sum, name) => sum + sizeOf(join(path, name)), 0);
}

/** Git's later lines are general advice. */
function firstComplaint(messages: string): string {
  const first = messages.split(/[\r\n]+/).find((line) => /^(?!warning:|hint:)./i.test(line));
  return first?.replace(/^(?:fatal|error): /, '') ?? 'it gave no reason';
}
