import { expect, test } from 'vitest';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { readsDesktop } from '../../src/shader/reads-desktop.ts';
import { tempFolder } from '../support/temp-folder.ts';

test('the quick answer for a built-in is the same as the full one', () => {
  const library = openShaderLibrary([]);
  const readers = library.entries().filter((entry) => library.readsDesktop(entry));
  expect(readers.map(({ name }) => name)).toContain('rain');
  expect(readers).toEqual(library.entries().filter(({ name, path }) => readsDesktop(name, path)));
});

test("a user's shader reads it through a channel or a pass, and not through a comment", () => {
  const image = 'void mainImage(out vec4 colour, vec2 at) { colour = texture(iChannel0, at); }';
  const folder = tempFolder({
    'channel.frag': `/* saver iChannel0 = "desktop" */\n${image}`,
    'comment.frag': `// Not u_desktop.\n${image}`,
    'passes/scene.toml': '[[pass]]\nfragment = "parts/look.frag"',
    'passes/parts/look.frag': 'void main() { fragColor = texture(u_desktop, vec2(0.5)); }',
  });
  const library = openShaderLibrary([folder]);
  const readers = library.entries().filter((entry) => !entry.builtIn && library.readsDesktop(entry));
  expect(readers.map(({ name }) => name)).toEqual(['channel', 'passes']);
});
