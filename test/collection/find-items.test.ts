import { join } from 'node:path';
import { expect, test } from 'vitest';
import { collectionLicense, creditsIn } from '../../src/collection/credits.ts';
import { findItems, type FoundItem } from '../../src/collection/find-items.ts';
import { tempFolder } from '../support/temp-folder.ts';

const MAIN = 'void main() {}';

const found = (files: Record<string, string>, earlier?: FoundItem[]): FoundItem[] =>
  findItems(tempFolder(files), Object.keys(files).sort(), { topName: 'top', earlier });
const names = (items: FoundItem[]): string[] => items.map(({ type, name }) => `${type} ${name}`);

test('shaders, palettes and transitions are found in any layout, and nothing else is', () => {
  const items = found({
    'src/examples/Night Sky (2).glsl': MAIN,
    'src/common.glsl': 'float half(float x) { return x / 2.0; }',
    'sim/scene.toml': '',
    'sim/step.frag': MAIN,
    'tabs/Image.txt': '',
    'export.json': '{"renderpass": []}',
    'package.json': '{}',
    'wipe.glsl': 'vec4 transition(vec2 uv) { return vec4(0); }',
    'dusk.toml': 'stops = ["red", "blue"]',
    'Cargo.toml': '[lib]\npath = "lib.rs"',
    'themes/harbour.conf': '',
    'themes/LICENSE.txt': '',
    'screenshot.png': '',
  });
  expect(names(items)).toEqual([
    'palette dusk',
    'shader export',
    'palette harbour',
    'shader Night-Sky-2',
    'shader sim',
    'shader tabs',
    'transition wipe',
  ]);
  expect(names(found({ 'scene.toml': '', 'a.frag': MAIN }))).toEqual(['shader top']);
});

test('a shader whose buffers are files beside it is one item, which does not run', () => {
  expect(found({ 'a.frag': MAIN, 'a_bufferA.frag': MAIN })).toMatchObject([
    { name: 'a', problem: expect.stringContaining('folder of tabs') },
  ]);
});

test('namesakes are told apart by their folders, and an update renames nothing', () => {
  const files = { 'b/sea.frag': MAIN, 'c/Sea.frag': MAIN };
  const earlier = found(files);
  expect(found({ ...files, 'a/sea.frag': MAIN }, earlier).map(({ name, path }) => [name, path])).toEqual([
    ['a-sea', 'a/sea.frag'],
    ['c-Sea', 'c/Sea.frag'],
    ['sea', 'b/sea.frag'],
  ]);
});

test.each([
  [
    '// Created by Ann Lee - 2015\r\n// License Creative Commons Attribution-NonCommercial-ShareAlike 3.0\r\n',
    'Ann Lee',
    'CC-BY-NC-SA',
  ],
  [
    '#version 300 es\n/* Author: Zoë */\n// SPDX-License-Identifier: MIT OR CC0-1.0\n',
    'Zoë',
    'MIT OR CC0-1.0',
  ],
  ['float x;\n// Written by someone else, under the MIT License\n', undefined, undefined],
])('the comments above the code give the credits: %j', (text, author, license) => {
  expect(creditsIn(join(tempFolder({ a: text }), 'a'))).toEqual({ author, license });
});

test("a collection's licence is that of the file nearest its top", () => {
  const files = { 'a/COPYING': 'GNU GENERAL PUBLIC LICENSE\n  Version 3', 'a/vendor/LICENSE': 'MIT License' };
  expect(collectionLicense(tempFolder(files), Object.keys(files))).toBe('GPL-3.0 (a/COPYING)');
});
