import { execFileSync } from 'node:child_process';
import { tempFolder, writeFiles } from '../support/temp-folder.ts';

/** A git repository that lasts for one test, and that the developer's own git settings do not reach. */
export class Repository {
  readonly folder = tempFolder();
  readonly url = `file://${this.folder}`;

  constructor() {
    this.git(['init', '--quiet']);
  }

  git(words: readonly string[], input = ''): string {
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
    const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' };
    return execFileSync('git', [...identity, ...words], { cwd: this.folder, env, input })
      .toString()
      .trim();
  }

  /** Commits these files and any other change, and returns the commit. */
  commit(files: Record<string, string | Uint8Array> = {}): string {
    writeFiles(this.folder, files);
    this.git(['add', '--all']);
    this.git(['commit', '--quiet', '--message', 'Change']);
    return this.git(['rev-parse', 'HEAD']);
  }
}
