// Saves each TOML and GLSL block of the manual as its label says, and has the built command check it.
import { dirname } from 'node:path';
import { parse } from 'smol-toml';
import { expect, test } from 'vitest';
import { fenced, SNIPPETS } from '../support/manual.ts';
import { Desktop } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { furnish, QUIET_SUCCESS } from './reader-home.ts';

const BLANK = 'void main() { fragColor = vec4(0.5); }';
const BLANK_GEOMETRY = `#stage vertex\nvoid main() { gl_Position = vec4(0.0); }\n#stage fragment\n${BLANK}`;

/** Gives a manifest a blank shader for each of its passes, or a pass if it has none. */
function sceneOf(keys: string) {
  const manifest = keys.includes('[[pass]]') ? keys : `${keys}\n[[pass]]\nfragment = "main.frag"`;
  const passes = parse(manifest).pass.filter(({ fragment }) => fragment);
  return Object.fromEntries([
    ['shaders/example/scene.toml', manifest],
    ...passes.map(({ fragment, grid, instances }) => [
      `shaders/example/${fragment}`,
      grid || instances ? BLANK_GEOMETRY : BLANK,
    ]),
  ]);
}

/** By label: the files that make a whole shader of a part. Any other label is a path in saver's config folder. */
const COMPLETIONS = {
  'scene-keys': sceneOf,
  channels: (header) => ({
    'shaders/example/buffer_a.frag': 'void mainImage(out vec4 colour, vec2 at) { colour = vec4(0.5); }',
    'shaders/example/image.frag': `${header}void mainImage(out vec4 colour, vec2 at) {
      colour = texture(iChannel0, at) + texture(iChannel1, at) + texture(iChannel2, at); }`,
  }),
  constants: (lines) => ({
    ...sceneOf(BLOCKS.find(({ text }) => text.includes('STRIDE = ')).text),
    'shaders/example/shadow.frag': `void main() { float depth = 0.0, light = 1.0; vec2 uv = vec2(0.5);
      ${lines} fragColor = vec4(depth * light); }`,
  }),
  outputs: (lines) => ({
    'shaders/example/scene.toml': `buffers = { place = {}, speed = {} }
      pass = [{ fragment = "step.frag", target = ["place", "speed"] }, { copy = "place" }]`,
    'shaders/example/step.frag': `${lines}void main() { newPlace = vec4(1); newSpeed = vec4(0); }`,
  }),
  roles: (lines) => ({
    'shaders/example.frag': `${lines.replace(
      '\n\n',
      '\nvoid main() { vec3 petals, sky, streak, flame; float exposure, along = 0.5, heat = 0.5;\n',
    )}fragColor = vec4(exposure * (petals + sky + streak + flame), 1.0); }`,
  }),
};

/** Other programs read the first, and the second names a server. test/collection has its form. */
const NOT_RUN = ['wallust.toml', 'collections.toml'];
const BLOCKS = [...fenced('toml'), ...fenced('glsl')].filter(
  ({ file, label }) => file !== 'docs/shader-library.md' && !NOT_RUN.includes(label),
);

/** A shader's folder needs all the blocks of its page that are in it. */
function filesOf({ file, label, text }) {
  if (label in COMPLETIONS) return COMPLETIONS[label](text);
  const folder = dirname(label);
  if (!folder.includes('/')) return { [label]: text };
  const parts = BLOCKS.filter((each) => each.file === file && dirname(each.label) === folder);
  return Object.fromEntries(parts.map((each) => [each.label, each.text]));
}

/** `over_lock` needs Hyprland, and the layer rule that its page gives. */
async function desktopFor({ file, text }) {
  if (!text.includes('over_lock')) return Desktop.start();
  const hyprland = await FixtureCompositor.start();
  hyprland.write({ '.config/hypr/hyprland.lua': SNIPPETS.lua.find((each) => each.file === file).text });
  return hyprland;
}

test.each(BLOCKS.map((block) => [block.file, block.text.split('\n')[0], block]))(
  '%s: the example that starts %j passes saver check with no warning',
  async (_, __, block) => {
    expect(block.label, 'a label after the language').toMatch(/^[a-z-]+$|\.(toml|frag|glsl)$/);
    const desktop = await desktopFor(block);
    await furnish(desktop);
    for (const [path, text] of Object.entries(filesOf(block)))
      desktop.write({ [`.config/saver/${path}`]: text });
    expect(await desktop.saver(['check']).ended).toMatchObject(QUIET_SUCCESS);
  },
);
