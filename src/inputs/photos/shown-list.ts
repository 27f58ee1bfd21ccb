import { createHash } from 'node:crypto';
import { readFile, rm } from 'node:fs/promises';
import { TRANSFERS } from '../../base/file-operations.ts';
import type { RawPath } from './raw-path.ts';

export const idOf = (path: string): string => createHash('sha1').update(path).digest('hex').slice(0, 12);

/** The pictures that have shown in this round. `file` has the id of each, one a line, for later runs. */
export class ShownList {
  private constructor(
    private readonly file: string,
    private readonly ids: Set<string>,
  ) {}

  static async open(file: string): Promise<ShownList> {
    const text = await readFile(file, 'latin1').catch(() => '');
    return new ShownList(file, new Set(text.split('\n')));
  }

  has(path: RawPath): boolean {
    return this.ids.has(idOf(path));
  }

  add(paths: readonly RawPath[]): void {
    const added = paths.map(idOf).filter((id) => !this.ids.has(id));
    for (const id of added) this.ids.add(id);
    try {
      if (added.length > 0) TRANSFERS.appendState(this.file, `${added.join('\n')}\n`);
    } catch {
      // That costs only an early repeat in the next run.
    }
  }

  async clear(): Promise<void> {
    this.ids.clear();
    await rm(this.file, { force: true }).catch(() => undefined);
  }
}
