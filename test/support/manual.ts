// The manual's examples, read from the files themselves.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';

export const read = (file: string): string => readFileSync(join(root, file), 'utf8');

export const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
].filter((file) => file.endsWith('.md'));

export const FENCE = /^```(\w*)(?: .*)?\n([^]*?)^```$/gm;

export interface Snippet {
  file: string;
  text: string;
  /** The word after a block's language, which says what it is an example of. */
  label?: string;
}

export function fenced(language: string): Snippet[] {
  return PAGES.flatMap((file) =>
    [...read(file).matchAll(FENCE)]
      .filter((match) => match[1] === language)
      .map((match) => ({ file, text: match[2], label: /^\S+ (.*)/.exec(match[0])?.[1] })),
  );
}

const example = (name: string): Snippet => ({ file: `examples/${name}`, text: read(`examples/${name}`) });

/** By what reads them. */
export const SNIPPETS = {
  lua: [example('hyprland.lua'), ...fenced('lua')],
  conf: [example('hyprland.conf'), ...fenced('hyprlang')],
  hypridle: [example('hypridle.conf'), ...fenced('ini').filter(({ text }) => text.includes('listener {'))],
};
