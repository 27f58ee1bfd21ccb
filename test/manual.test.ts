import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../scripts/run.js';
import { FENCE, PAGES, read, SNIPPETS } from './support/manual.ts';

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

const proseOf = (page: string) => read(page).replace(FENCE, '');

/** The anchors that GitHub makes of a page's headings. */
const anchorsOf = (page: string) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function exists(link: string): boolean {
  const [file, anchor] = link.split('#');
  return existsSync(join(root, file)) && (anchor === undefined || anchorsOf(file).includes(anchor));
}

test('every relative link in the manual leads to a file, and to a heading in it', () => {
  const broken = PAGES.flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?!https?:)(.*?)\)/g)]
      .map(([, link]) => (link.startsWith('#') ? page + link : join(dirname(page), link)))
      .filter((link) => !exists(link))
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('every page that the source, the examples or the packaging names exists', () => {
  const named = ['src', 'shaders/lib', 'examples', 'packaging']
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .flatMap(
      ({ parentPath, name }) =>
        read(relative(root, join(parentPath, name))).match(/docs\/[\w-]+\.md(#[\w-]+)?/g) ?? [],
    );
  expect(named).not.toEqual([]);
  expect(named.filter((link) => !exists(link))).toEqual([]);
});

test("the README's index has every page", () => {
  const index = read('README.md').split('## Manual')[1];
  expect(PAGES.filter((page) => page !== 'README.md' && !index.includes(`](${page})`))).toEqual([]);
});
