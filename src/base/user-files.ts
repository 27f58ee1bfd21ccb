// The way to users' files, which may lie on a network share that has died. A call on such a share blocks its thread,
// and can keep the process from exiting. So after `isolateRemoteFiles`, only worker processes make those calls.
import {
  perform,
  type FileReply,
  type FileRequest,
  type LOOKUPS,
  type Operations,
  type TRANSFERS,
} from './file-operations.ts';
import type { Log } from './log.ts';
import { MountTable } from './mounts.ts';
import { installRoot, type Environment } from './paths.ts';
import { Failure, messageOf } from './problem.ts';
import { RemoteMount } from './remote-mount.ts';

const NOT_ANSWERING = 'its file system is not answering';

/** A read failed because `file` could not be reached. `cause` is what the reading code made of that. */
export class NotAnswering extends Failure {
  constructor(
    file: string,
    override readonly cause?: unknown,
  ) {
    super([{ severity: 'error', file, message: `cannot read it: ${NOT_ANSWERING}`, isTemporary: true }]);
  }
}

/** One call of the function that `awaitingFiles` was given. */
interface Attempt {
  /** By `performance.now()`. An answer from before then is asked for again. */
  readonly since: number;
  /** The mounts that it has asked, and that may yet answer in time. */
  readonly awaited: Set<RemoteMount>;
  /** The first path of which nothing is known, on a mount that is not answering. */
  unreachable?: string;
}

let findMount: (path: string) => RemoteMount | undefined = () => undefined;
let attempt: Attempt | undefined;
/** The mounts that owe an answer to a reader that has gone on, with the paths that `awaitingFiles` gave up on. */
const missedPaths = new Map<RemoteMount, Set<string>>();
/** The same once the answers have come, until the listener is told. */
let latePaths: string[] | undefined;
let lateListener: ((paths: string[]) => void) | undefined;

/** For a process that covers the screens. Other commands read every file themselves, and wait for it. */
export function isolateRemoteFiles(env: Environment, log: Pick<Log, 'report'>): void {
  const table = new MountTable();
  const mounts = new Map<string, RemoteMount>();
  const onTimeout = (file: string): void =>
    log.report([
      { severity: 'warning', file, message: `${NOT_ANSWERING}; saver goes on without it until it does` },
    ]);
  findMount = (path) => {
    // No worker could start without saver's own folder, and the default shader must need no worker.
    const id = path.startsWith(`${installRoot}/`) ? undefined : table.remoteMountOf(path)?.id;
    if (id === undefined) return undefined;
    const mount: RemoteMount =
      mounts.get(id) ?? new RemoteMount({ env, onTimeout, onAnswered: () => collectLatePaths(mount) });
    mounts.set(id, mount);
    return mount;
  };
}

export const isRemote = (path: string): boolean => findMount(path) !== undefined;

export const isUnreachable = (path: string): boolean => findMount(path)?.isAnswering === false;

type Arguments<Name extends keyof Operations> = Parameters<Operations[Name]>;
type Result<Name extends keyof Operations> = ReturnType<Operations[Name]>;

/**
 * Never blocks on a remote path. For one, it gives the last answer, and throws if there has been none.
 * Inside `awaitingFiles`, that is then put right by another attempt. Outside, `onLateAnswers` tells when to read again.
 */
export function lookUp<Name extends keyof typeof LOOKUPS>(
  name: Name,
  ...rest: Arguments<Name>
): Result<Name> {
  const request: FileRequest = [name, rest[0], rest[1]];
  const mount = findMount(rest[0]);
  return (mount ? remoteLookUp(mount, request) : perform(request)) as Result<Name>;
}

function remoteLookUp(mount: RemoteMount, request: FileRequest): unknown {
  const [, path] = request;
  const answer = mount.lastAnswer(request);
  if (!answer || answer.receivedAt < (attempt?.since ?? -Infinity)) {
    mount.lookUp(request);
    if (attempt && mount.isAnswering) attempt.awaited.add(mount);
    else noteMiss(mount, attempt && path);
  }
  if (answer) return valueOf(answer.reply);
  if (attempt && !mount.isAnswering) attempt.unreachable ??= path;
  throw new Error(NOT_ANSWERING);
}

function noteMiss(mount: RemoteMount, path: string | undefined): void {
  const paths = missedPaths.get(mount) ?? new Set<string>();
  missedPaths.set(mount, path === undefined ? paths : paths.add(path));
}

function valueOf(reply: FileReply): unknown {
  if ('value' in reply) return reply.value;
  throw Object.assign(new Error(), reply.error);
}

/**
 * Lets synchronous code read remote files. It calls `read` again and again, until each lookup that it makes has a fresh
 * answer or is on a mount that has timed out. So `read` must change nothing. With only local files, it is called once.
 * If it throws after a file could not be reached, the error is NotAnswering.
 */
export async function awaitingFiles<Value>(read: () => Value): Promise<Value> {
  const since = performance.now();
  for (;;) {
    const current: Attempt = (attempt = { since, awaited: new Set() });
    try {
      const value = read();
      if (current.awaited.size === 0) return value;
    } catch (error) {
      if (current.awaited.size === 0)
        throw current.unreachable === undefined ? error : new NotAnswering(current.unreachable, error);
    } finally {
      attempt = undefined;
    }
    await Promise.all([...current.awaited].map((mount) => mount.settled()));
  }
}

/** Rejects with NotAnswering if opening this file or folder would hang. */
export async function checkAnswering(path: string): Promise<void> {
  const mount = findMount(path);
  if (!mount) return;
  // Any answer will do, even an error. `stat` would not, since the kernel may answer it from its cache.
  await awaitingFiles(() => lookUp('readStart', path, 1)).catch(() => undefined);
  if (!mount.isAnswering) throw new NotAnswering(path);
}

/** For what may take long, or changes a file. */
export async function transfer<Name extends keyof typeof TRANSFERS>(
  name: Name,
  ...[path, argument]: Arguments<Name>
): Promise<Awaited<Result<Name>>> {
  const request: FileRequest = [name, path, argument];
  const mount = findMount(path);
  if (mount) await checkAnswering(path);
  return (mount ? valueOf(await mount.send(request)) : perform(request)) as Awaited<Result<Name>>;
}

/** For state that the user would miss. It rejects with a Failure that names the file. */
export function writeState(how: 'replaceState' | 'appendState', file: string, text: string): Promise<void> {
  return transfer(how, file, text).catch((error: unknown) => {
    throw error instanceof Failure
      ? error
      : Failure.at(file, undefined, `cannot write it: ${messageOf(error)}`);
  });
}

/**
 * Sets the one listener, which hears when answers have come that a reader went without, even before this call.
 * It is given those of their paths that `awaitingFiles` gave up on, which may be none.
 */
export function onLateAnswers(listener: (paths: string[]) => void): void {
  lateListener = listener;
  announceLatePaths();
}

function collectLatePaths(mount: RemoteMount): void {
  const paths = missedPaths.get(mount);
  missedPaths.delete(mount);
  if (paths) latePaths = [...(latePaths ?? []), ...paths];
  announceLatePaths();
}

function announceLatePaths(): void {
  if (!lateListener || !latePaths) return;
  const paths = latePaths;
  latePaths = undefined;
  lateListener(paths);
}
