// What `saver add` is given: a git URL, a folder, a zip or one file.
import { basename, dirname, extname, join } from 'node:path';
import { isWithin } from '../base/collections.ts';
import { home, resolveUserPath, type Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { exists, statOf } from '../base/read-file.ts';
import { MANIFEST_NAME } from '../shader/manifest.ts';

export interface Source {
  readonly kind: 'git' | 'folder' | 'zip' | 'file';
  /** A URL or an absolute path. */
  readonly location: string;
  /** As the list of collections has it: a path in the home folder starts with `~`, so that it suits another user name. */
  readonly recorded: string;
}

/** The second form is ssh's, as in `git@example.org:me/shaders`. */
const GIT_URL = /^(?:(?:https?|ssh|git|file):\/\/[^-]|\w[\w.-]*@\w[\w.-]*:(?!:))/;
const DOWNLOAD = /^https?:.*\.(?:zip|frag|glsl|fs|json|toml)$/i;
const PASSWORD = /^\w+:\/\/[^/@]*:[^/@]*@/;

/** A relative path starts at `folder`. Throws if there is nothing there, or nothing that saver can fetch. */
export function sourceOf(written: string, folder: string, env: Environment): Source {
  if (GIT_URL.test(written)) return urlSource(written);
  const given = resolveUserPath(written, folder, env);
  const location = basename(given) === MANIFEST_NAME && exists(given) ? dirname(given) : given;
  const stats = written === '' ? undefined : statOf(location);
  if (!stats) {
    const advice = 'a git URL starts with https://, ssh://, git://, file:// or USER@HOST:';
    throw Failure.at(written, undefined, `there is no such file or folder; ${advice}`);
  }
  const own = join(home(env), '.').replace(/\/$/, '');
  const recorded = own && isWithin(own, location) ? `~${location.slice(own.length)}` : location;
  if (!stats.isDirectory()) return { kind: /\.zip$/i.test(location) ? 'zip' : 'file', location, recorded };
  const isBareRepository = ['HEAD', 'objects', 'refs'].every((name) => exists(join(location, name)));
  return { kind: isBareRepository ? 'git' : 'folder', location, recorded };
}

function urlSource(url: string): Source {
  if (PASSWORD.test(url))
    throw new Failure("the URL has a password, which saver would record; give it to git's credential helper");
  if (DOWNLOAD.test(url))
    throw Failure.at(url, undefined, 'saver fetches only git repositories; download the file, and add that');
  return { kind: 'git', location: url, recorded: url };
}

/** The last word of its path, without an extension. */
export function nameFor({ kind, location }: Source): string {
  const path = location.replace(/\/*(?:\.git)?\/*$/, '');
  const last = path.split(/[/:]/).at(-1) ?? '';
  return plainName(kind === 'zip' || kind === 'file' ? basename(last, extname(last)) : last);
}

/** A name that needs no quotes in a shell, and cannot be taken for a file's. */
export function plainName(text: string): string {
  const words = text.normalize().match(/[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*/gu) ?? ['unnamed'];
  return Array.from(words.join('-')).slice(0, 60).join('');
}
