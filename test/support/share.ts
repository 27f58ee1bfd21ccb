import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { built } from './programs.ts';
import { ScriptedProgram } from './scripted-program.ts';
import { tempFolder, writeFiles } from './temp-folder.ts';

type Files = Record<string, string | Uint8Array>;

/** A FUSE mount that stands in for a network share, for one test. See programs/share.c. */
export class Share {
  private readonly folder = tempFolder();
  private readonly server: ScriptedProgram;

  private constructor(readonly point: string) {
    mkdirSync(point, { recursive: true });
    // Before the folder around it is removed. These run last to first, so the server has been killed by then.
    onTestFinished(() => void spawnSync('fusermount3', ['-uz', point]));
    this.server = new ScriptedProgram([built('share'), this.folder, point], {
      env: { PATH: process.env.PATH },
    });
  }

  static async mount(point: string, files: Files): Promise<Share> {
    const share = new Share(point);
    share.write(files);
    await share.send('answer');
    return share;
  }

  /** As another machine would: this one's kernel reports no change. */
  write(files: Files): void {
    writeFiles(this.folder, files);
  }

  send(command: 'hang' | 'hang opens' | 'answer'): Promise<void> {
    return this.server.send(command);
  }

  /** Waits until something is stuck in a call on it. */
  async untilHolding(): Promise<void> {
    await this.server.until('a request was held', () => this.server.events.length > 0);
  }
}
