import { copyFileSync, chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { debianMirror } from '../../scripts/desktop/debian-tree.js';
import type { Desktop } from '../support/desktop.ts';
import { AS_USER, BARE_PATH, succeed } from './user.ts';

/** Takes the tree, the folders to share up to `--`, and a command. The mounts end with their namespace. */
const ENTER = `
  tree=$1; shift
  # rpm runs its scripts only where the root is a mount point.
  mount --bind "$tree" "$tree" || exit
  while [ "$1" != -- ]; do mkdir -p "$tree$1" && mount --rbind "$1" "$tree$1" || exit; shift; done
  shift; exec chroot "$tree" "$@"`;

/** A minimal Debian 13 in a chroot, so that packages meet a clean system and this one is not touched. */
export class Debian {
  readonly tree = mkdtempSync(join(tmpdir(), 'saver-debian-'));

  async create(): Promise<void> {
    chmodSync(this.tree, 0o755);
    await succeed(['mmdebstrap', '--quiet', '--variant=apt', 'trixie', this.tree, ...debianMirror()]);
    await this.run('apt-get', 'update');
  }

  remove(): void {
    rmSync(this.tree, { recursive: true });
  }

  run(...command: string[]): Promise<string> {
    const env = ['env', `PATH=${BARE_PATH}`, 'DEBIAN_FRONTEND=noninteractive', 'LC_ALL=C'];
    return succeed(this.enter([], [...env, ...command]));
  }

  install(...packages: string[]): Promise<string> {
    return this.run('apt-get', 'install', '--yes', '--no-install-recommends', ...packages);
  }

  /** Copies a file in, and gives its path there. */
  receive(file: string): string {
    const path = join('/tmp', basename(file));
    copyFileSync(file, join(this.tree, path));
    return path;
  }

  /** What to give `desktop.spawn` to run a command in here as the desktop's user. */
  asUser({ home, env }: Desktop, ...command: string[]): string[] {
    const inHome = ['/usr/bin/env', '--chdir', home, `PATH=${BARE_PATH}`];
    return this.enter([home, env.XDG_RUNTIME_DIR!], [...AS_USER, ...inHome, ...command]);
  }

  private enter(shared: string[], command: string[]): string[] {
    const words = [this.tree, '/dev', '/proc', ...shared, '--', ...command];
    return ['unshare', '--mount', '--propagation=private', 'sh', '-c', ENTER, 'sh', ...words];
  }
}
