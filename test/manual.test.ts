import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../scripts/run.js';
import { PAGES, read, SNIPPETS } from './support/manual.ts';

const FOR_HYPRLAND = /\bhl\.\w|\bhyprctl\b|\b(layerrule|windowrule\w*|exec-once|bind[a-z]?) *=|\blistener \{/;

test('every line for Hyprland in the manual is where test:hyprland finds it', () => {
  const examples = readdirSync(join(root, 'examples')).map((name) => `examples/${name}`);
  const snippets = Object.values(SNIPPETS).flat();
  const untried = [...PAGES, ...examples].flatMap((file) => {
    const rest = snippets.reduce(
      (left, each) => (each.file === file ? left.replace(each.text, '') : left),
      read(file),
    );
    return rest.split('\n').flatMap((line) => (FOR_HYPRLAND.test(line) ? `${file}: ${line}` : []));
  });
  expect(untried).toEqual([]);
});
