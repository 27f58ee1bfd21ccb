// Loads the user's mark. A worker process draws it, since a large one is seconds of synchronous work.
import { join } from 'node:path';
import { ChildWorker, WorkerEnded } from '../../base/child-worker.ts';
import { configHome, type Environment } from '../../base/paths.ts';
import { Failure } from '../../base/problem.ts';
import { MEBIBYTE, readLargeFile, readText, unlessUnreadable } from '../../base/read-file.ts';
import type { LogoSource } from './source.ts';
import type { Logo } from './textures.ts';

export type { Logo };

const LARGEST_FILE = 16 * MEBIBYTE;
const TIMEOUT_SECONDS = 60;
const IDLE_MS = 3000;

export interface LogoSettings {
  readonly text: string;
  readonly file: string;
  readonly font: string;
}

let worker: ChildWorker<LogoSource, Logo> | undefined;

/** `text` beats `file`. Rejects with the reason if the one that is named cannot be drawn. */
export function loadLogo({ text, file, font }: LogoSettings, env: Environment): Promise<Logo> {
  if (text.trim()) return draw({ text, font }, env);
  if (file) return drawFile(file, env);
  const omarchy = join(configHome(env), 'omarchy/branding/screensaver.txt');
  return drawFile(omarchy, env).catch(() => draw({ text: distributionName().toUpperCase(), font }, env));
}

async function drawFile(file: string, env: Environment): Promise<Logo> {
  return draw({ file, bytes: await readLargeFile(file, LARGEST_FILE) }, env);
}

async function draw(source: LogoSource, env: Environment): Promise<Logo> {
  worker ??= new ChildWorker({ name: 'logo', env, timeoutMs: 1000 * TIMEOUT_SECONDS, idleMs: IDLE_MS });
  try {
    return await worker.ask(source);
  } catch (error) {
    if (!(error instanceof WorkerEnded)) throw error;
    const outcome =
      error.reason === 'timeout' ? `took more than ${TIMEOUT_SECONDS} s` : 'crashed its process';
    throw new Failure(
      `drawing the logo ${'file' in source ? source.file : JSON.stringify(source.text)} ${outcome}`,
    );
  }
}

function distributionName(): string {
  const read = (file: string): string | undefined => unlessUnreadable(() => readText(file, MEBIBYTE));
  const release = read('/etc/os-release') ?? read('/usr/lib/os-release') ?? '';
  return (/^NAME=["']?([^"'\n]+)/m.exec(release)?.[1] ?? 'Linux').replace(/ GNU\/Linux$/, '');
}
