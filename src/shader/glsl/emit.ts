import type { Glsl, Origin } from '../scene.ts';
import { textOf, type Token } from './token.ts';

export interface EmitOptions {
  readonly version: Glsl['version'];
  readonly extensions: readonly (readonly Token[])[];
  /** Lines that saver supplies before and after the user's code. */
  readonly before: readonly string[];
  readonly tokens: readonly Token[];
  readonly after: readonly string[];
}

/** Writes a stage out, starting a new line wherever the user's line changes. */
export function emit({ version, extensions, before, tokens, after }: EmitOptions): Glsl {
  const lines: string[] = [];
  const origins: (Origin | undefined)[] = [];
  const add = (line: string, origin?: Origin): void => {
    lines.push(line);
    origins.push(origin);
  };

  for (const extension of extensions) add(`#${textOf(extension)}`, extension[0]?.origin);
  for (const line of before.flatMap((code) => code.split('\n'))) add(line);
  let words: string[] = [];
  tokens.forEach(({ text, origin }, index) => {
    words.push(text);
    if (index + 1 < tokens.length && tokens[index + 1]?.origin === origin) return;
    add(words.join(' '), origin);
    words = [];
  });
  for (const line of after.flatMap((code) => code.split('\n'))) add(line);
  return { version, text: `${lines.join('\n')}\n`, origins };
}
