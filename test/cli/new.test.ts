import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packOf } from '../../src/collection/pack.ts';
import { loadSettings } from '../../src/config/load.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { Session } from '../support/session.ts';

const SHADERS = '.config/saver/shaders';

function start(files: Record<string, string> = {}) {
  const session = new Session();
  session.write(files);
  const folder = join(session.home, SHADERS);
  const create = (...args: string[]) => session.saver(['new', ...args]).ended;
  return { session, folder, create, library: openShaderLibrary([folder]) };
}

test.each([
  ['flames', 'fire'],
  ['MARBLE', 'flow_field'],
])('a copy of %s loads under its new name, and leaves the alias to %s', async (alias, name) => {
  const { create, library } = start();
  const { status, stdout } = await create('mine', '--from', alias);
  expect([status, stdout]).toEqual([0, expect.stringContaining('saver --preview mine')]);
  const copy = library.load(library.find('mine')!);
  const original = library.load(library.find(name)!);
  expect(copy.about).toEqual({ ...original.about, aliases: [] });
  expect(library.find(alias)).toMatchObject({ name, builtIn: true });
});

test("a copy's scene.toml names its schema, until it is packed", async () => {
  const { create, library, session } = start();
  await create('mine', '--from', 'fire');
  const manifest = readFileSync(join(library.find('mine')!.path, 'scene.toml'), 'utf8');
  const schema = JSON.parse(readFileSync(new URL(/^#:schema (\S+)\n/.exec(manifest)![1]!), 'utf8'));
  expect(schema.properties).toHaveProperty('pass');

  const config = loadSettings({ env: session.env, shaders: library });
  const { files } = packOf(library.find('mine')!, await config.palettes.load('ember'), config);
  expect(String(files.get('shaders/mine/scene.toml'))).toMatch(/^description = /);
});

test("the built-in is copied even where a user's shader hides it", async () => {
  const { create, library } = start({ [`${SHADERS}/julia.frag`]: 'void main() {}' });
  await create('mine', '--from', 'julia');
  expect(library.about(library.find('mine')!).description).toContain('Julia');
});

test.each(['julia', 'donut'])('a copy called %s warns that it hides a built-in', async (name) => {
  const { status, stderr } = await start().create(name, '--from', 'julia');
  expect([status, stderr]).toEqual([0, expect.stringContaining(`your ${name} now hides the built-in`)]);
});

test.each([
  ['mine.frag', 'tunnel'],
  ['Mine.frag', 'fire'],
  ['mine/notes.txt', 'fire'],
])('%s is left as it is by a copy of %s', async (file, builtIn) => {
  const { create, folder } = start({ [`${SHADERS}/${file}`]: 'my work' });
  const before = readdirSync(folder, { recursive: true });
  const { status, stderr } = await create('mine', '--from', builtIn);
  expect([status, stderr]).toEqual([1, expect.stringContaining('it exists already')]);
  expect(readdirSync(folder, { recursive: true })).toEqual(before);
  expect(readFileSync(join(folder, file), 'utf8')).toBe('my work');
});

test.each([
  ['tunel', 'unknown built-in shader "tunel"; did you mean "tunnel"?'],
  ['donnut', 'did you mean "donut"?'],
  [`./${SHADERS}/own.frag`, 'see saver --list-shaders'],
])('--from %s is wrong usage, and makes nothing', async (from, message) => {
  const { create, folder } = start({ [`${SHADERS}/own.frag`]: 'void main() {}' });
  const { status, stderr } = await create('mine', '--from', from);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(['mine', 'mine.frag'].filter((name) => existsSync(join(folder, name)))).toEqual([]);
});
