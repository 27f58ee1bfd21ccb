// Loads the user's mark. A worker process draws it, since a large one is seconds of synchronous work.
import { join } from 'node:path';
import { ChildWorker, WorkerEnded } from '../../base/child-worker.ts';
import { configHome, type Environment } from '../../base/paths.ts';
import { Failure } from '../../base/problem.ts';
import { MEBIBYTE, readLargeFile } from '../../base/read-file.ts';
import { awaitingFiles } from '../../base/user-files.ts';
import { distribution } from './distribution.ts';
import type { Logo } from './textures.ts';
import type { LogoRequest } from './worker-main.ts';

export type { Logo };

const LARGEST_FILE = 16 * MEBIBYTE;
const TIMEOUT_SECONDS = 60;
const IDLE_MS = 3000;

export interface LogoSettings {
  readonly text: string;
  readonly file: string;
  readonly font: string;
  readonly ownColors: boolean;
}

let worker: ChildWorker<LogoRequest, Logo> | undefined;

/** `text` beats `file`. Rejects with the reason if the one that is named cannot be drawn. */
export function loadLogo({ text, file, font, ownColors }: LogoSettings, env: Environment): Promise<Logo> {
  const drawWords = (words: string): Promise<Logo> => draw({ text: words, font, ownColors }, env);
  const drawFile = async (path: string): Promise<Logo> =>
    draw({ file: path, bytes: await readLargeFile(path, LARGEST_FILE), ownColors }, env);
  if (text.trim()) return drawWords(text);
  if (file) return drawFile(file);
  return drawFile(join(configHome(env), 'omarchy/branding/screensaver.txt')).catch(async () => {
    const { name, icon } = await awaitingFiles(() => distribution(env));
    const drawName = (): Promise<Logo> => drawWords(name.toUpperCase());
    return icon ? drawFile(icon).catch(drawName) : drawName();
  });
}

async function draw(request: LogoRequest, env: Environment): Promise<Logo> {
  worker ??= new ChildWorker({ name: 'logo', env, timeoutMs: 1000 * TIMEOUT_SECONDS, idleMs: IDLE_MS });
  try {
    return await worker.ask(request);
  } catch (error) {
    if (!(error instanceof WorkerEnded)) throw error;
    const outcome =
      error.reason === 'timeout' ? `took more than ${TIMEOUT_SECONDS} s` : 'crashed its process';
    throw new Failure(
      `drawing the logo ${'file' in request ? request.file : JSON.stringify(request.text)} ${outcome}`,
    );
  }
}
