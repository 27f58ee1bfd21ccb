// Tells whether a path leads to a file system that can stop answering, without touching that file system.
import { lstatSync, readFileSync, readlinkSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';

export interface Mount {
  /** The kernel's. A share that is mounted again while a call still hangs on the old mount gets another. */
  readonly id: string;
  readonly point: string;
  /** Whether a server or a daemon answers for it. */
  readonly isRemote: boolean;
}

/** `fuseblk` is left out, since it is a local disk. `autofs` mounts a share at the first touch. */
const REMOTE_TYPE = /^(nfs4?|cifs|smb3|fuse(\..*)?|autofs|9p|virtiofs|ceph|afs|coda|lustre|vboxsf)$/;
const MAX_LINKS = 40;
const TABLE_LIFETIME_MS = 1000;

/** The text of /proc/self/mountinfo, by mount point. Of two at one point, the later hides the earlier. */
function parseMounts(text: string): Map<string, Mount> {
  const mounts = new Map<string, Mount>();
  for (const [, id = '', escaped = '', type = ''] of text.matchAll(
    /^(\d+) \S+ \S+ \S+ (\S+) .*? - (\S+)/gm,
  )) {
    const point = escaped.replace(/\\([0-7]{3})/g, (_, code: string) =>
      String.fromCharCode(parseInt(code, 8)),
    );
    mounts.set(point, { id, point, isRemote: REMOTE_TYPE.test(type) });
  }
  return mounts;
}

export class MountTable {
  private mounts = new Map<string, Mount>();
  private readAt = -Infinity;
  /** By real path, a link's target, or whether it is a folder. It is kept until the running code returns. */
  private readonly entries = new Map<string, string | boolean>();

  constructor(private readonly readTable = readMountinfo) {}

  /** Follows `path` as the kernel does, one name at a time, and stops before it would enter a remote mount. */
  remoteMountOf(path: string): Mount | undefined {
    this.refresh();
    const rest = (isAbsolute(path) ? path : `${process.cwd()}/${path}`).split('/');
    let real = '';
    let links = 0;
    for (let name = rest.shift(); name !== undefined; name = rest.shift()) {
      if (name === '..') real = real.slice(0, real.lastIndexOf('/'));
      if (name === '' || name === '.' || name === '..') continue;
      const next = `${real}/${name}`;
      if (this.mounts.get(next)?.isRemote) return this.innermostMount([next, ...rest].join('/'));
      const entry = this.entryAt(next);
      if (typeof entry === 'string' && ++links <= MAX_LINKS) {
        rest.unshift(...entry.split('/'));
        if (isAbsolute(entry)) real = '';
      } else if (entry === true) real = next;
      else break;
    }
    return undefined;
  }

  /** One share can be mounted inside another, and die alone. */
  private innermostMount(path: string): Mount | undefined {
    return this.mounts.get(path) ?? (path === '/' ? undefined : this.innermostMount(dirname(path)));
  }

  private entryAt(path: string): string | boolean {
    if (this.entries.size === 0) queueMicrotask(() => this.entries.clear());
    const entry = this.entries.get(path) ?? readEntry(path);
    this.entries.set(path, entry);
    return entry;
  }

  private refresh(): void {
    if (performance.now() - this.readAt < TABLE_LIFETIME_MS) return;
    this.readAt = performance.now();
    this.mounts = parseMounts(this.readTable());
  }
}

function readMountinfo(): string {
  try {
    return readFileSync('/proc/self/mountinfo', 'utf8');
  } catch {
    // With no /proc, every path counts as local.
    return '';
  }
}

function readEntry(path: string): string | boolean {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    return stats?.isSymbolicLink() ? readlinkSync(path) : stats?.isDirectory() === true;
  } catch {
    // Whoever reads the path gets the same error.
    return false;
  }
}
