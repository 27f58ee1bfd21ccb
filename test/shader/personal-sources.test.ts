import { expect, test } from 'vitest';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { personalSources } from '../../src/shader/personal-sources.ts';
import { tempFolder } from '../support/temp-folder.ts';

test('the quick answer for a built-in is the same as the full one', () => {
  const library = openShaderLibrary([]);
  const quick = Object.fromEntries(
    library.entries().map((entry) => [entry.name, library.personalSources(entry)]),
  );
  expect(quick).toMatchObject({ rain: ['desktop'], photos: ['photos'], fire: [] });
  expect(Object.values(quick)).toEqual(
    library.entries().map(({ name, path }) => personalSources(name, path)),
  );
});

test("a user's shader reads it through a channel or a pass, and not through a comment", () => {
  const image = 'void mainImage(out vec4 colour, vec2 at) { colour = texture(iChannel0, at); }';
  const folder = tempFolder({
    'channel.frag': `/* saver iChannel0 = "desktop" */\n${image}`,
    'album.frag': `/* saver iChannel0 = "Photos" */\n${image}`,
    'comment.frag': `// Not u_desktop.\n${image}`,
    'passes/scene.toml': '[[pass]]\nfragment = "parts/look.frag"',
    'passes/parts/look.frag': 'void main() { fragColor = texture(u_desktop, vec2(0.5)); }',
  });
  const library = openShaderLibrary([folder]);
  const readers = library
    .entries()
    .filter((entry) => !entry.builtIn && library.personalSources(entry).length > 0);
  expect(readers.map(({ name }) => name)).toEqual(['album', 'channel', 'passes']);
});

test("a Hyprland screen shader reads it, and another program's v_texcoord does not", () => {
  const shader = (sampler, input = 'v_texcoord') =>
    `#define JOIN(a, b) a##b\nin vec2 ${input}; uniform sampler2D ${sampler};
     void main() { fragColor = texture(${sampler}, ${input}); }`;
  const folder = tempFolder({
    'hyprland.frag': shader('tex').replace(/^#.*/, ''),
    'pasted.frag': shader('tex', 'JOIN(v_tex, coord)'),
    'viewer.frag': shader('u_tex0'),
  });
  const library = openShaderLibrary([folder]);
  const readers = library
    .entries()
    .filter((entry) => !entry.builtIn && library.personalSources(entry).includes('desktop'));
  expect(readers.map(({ name }) => name)).toEqual(['hyprland', 'pasted']);
});
