import { join } from 'node:path';
import * as v from 'valibot';
import { stateHome, type Environment } from '../base/paths.ts';
import { MEBIBYTE } from '../base/read-file.ts';
import { transfer } from '../base/user-files.ts';

const VERSION = 1;
/** Past this, the oldest are dropped. Those of a GPU or a monitor that is gone would otherwise stay for ever. */
const MAX_COSTS = 1000;

const Costs = v.record(v.string(), v.pipe(v.number(), v.finite(), v.minValue(0)));
const schema = v.object({ version: v.literal(VERSION), seconds: Costs });

export const costFile = (env: Environment): string => join(stateHome(env), 'saver/detail.json');

/** Seconds a frame, by a key that says of what. It is kept in a file from run to run, and nothing waits for that file. */
export class CostMemory {
  /** Resolves once the file has been read, and all that was set so far has been written. It never rejects. */
  settled: Promise<void>;
  private stored: ReadonlyMap<string, number> = new Map();
  private readonly measured = new Map<string, number>();

  constructor(private readonly file: string) {
    this.settled = readCosts(file).then((costs) => void (this.stored = costs));
  }

  get(key: string): number | undefined {
    return this.measured.get(key) ?? this.stored.get(key);
  }

  set(key: string, seconds: number): void {
    this.measured.set(key, seconds);
    // A failure costs only another measurement in the next run.
    this.settled = this.settled.then(() => this.write()).catch(() => undefined);
  }

  /** It reads the file again first, since the wallpaper and the screensaver both write it. */
  private async write(): Promise<void> {
    const others = [...(await readCosts(this.file))].filter(([key]) => !this.measured.has(key));
    const seconds = Object.fromEntries([...others, ...this.measured].slice(-MAX_COSTS));
    await transfer(
      'replaceState',
      this.file,
      `${JSON.stringify({ version: VERSION, seconds }, undefined, 2)}\n`,
    );
  }
}

/** A file that is missing, corrupt or of another version has none. */
async function readCosts(file: string): Promise<Map<string, number>> {
  try {
    const text = new TextDecoder().decode(await transfer('readLarge', file, MEBIBYTE));
    return new Map(Object.entries(v.parse(schema, JSON.parse(text)).seconds));
  } catch {
    return new Map();
  }
}
