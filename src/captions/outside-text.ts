// A caption's text from a file or a command. Neither can block saver, or give it much.
import { runChild } from '../base/child-process.ts';
import type { Environment } from '../base/paths.ts';
import { decodeText } from '../base/read-file.ts';
import { awaitingFiles, lookUp } from '../base/user-files.ts';
import { shortened } from './shortened.ts';

/** Bytes. */
export const LONGEST_OUTPUT = 4096;
const COMMAND_SECONDS = 15;

/** Of up to a byte more than `LONGEST_OUTPUT`, which shows that there was more. */
function textOf(bytes: Buffer): string {
  if (bytes.length <= LONGEST_OUTPUT) return decodeText(bytes);
  // Half a character would have the rest taken for Latin-1. In UTF-8, up to three bytes of this form follow the first.
  let end = LONGEST_OUTPUT;
  while (end > LONGEST_OUTPUT - 3 && ((bytes[end] ?? 0) & 0xc0) === 0x80) end--;
  const text = decodeText(bytes.subarray(0, end)).replace(/\uFFFD$/, '');
  // The last character may have lost an accent.
  return shortened(text, text.length - 1);
}

export async function fileStart(file: string): Promise<string> {
  return textOf(await awaitingFiles(() => lookUp('readStart', file, LONGEST_OUTPUT + 1)));
}

/** It is ended, with all that it started, once it has said enough or taken too long. Rejects if it fails. */
export async function commandOutput(
  command: string,
  env: Environment,
  signal: AbortSignal,
  seconds = COMMAND_SECONDS,
): Promise<string> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, 1000 * seconds);
  signal.addEventListener('abort', abort);
  let output = Buffer.alloc(0);
  const ending = runChild(['/bin/sh', '-c', command], env, stop.signal, (chunk) => {
    output = Buffer.concat([output, chunk]).subarray(0, LONGEST_OUTPUT + 1);
    if (output.length > LONGEST_OUTPUT) abort();
  });
  // A process that has left its group could keep the pipes open for ever.
  const result = await Promise.race([
    ending,
    new Promise<undefined>((resolve) => stop.signal.addEventListener('abort', () => resolve(undefined))),
  ]);
  clearTimeout(timer);
  signal.removeEventListener('abort', abort);
  abort();
  if (result?.succeeded || output.length > LONGEST_OUTPUT) return textOf(output);
  if (!result) throw new Error(`it took more than ${seconds} s`);
  throw new Error(
    result.isInstalled
      ? result.reason.replace('/bin/sh: ', '').replace('no answer', 'it failed')
      : 'a program is not installed',
  );
}
