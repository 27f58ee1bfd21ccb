import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { libraryPage, PAGE } from '../../scripts/shader-library.js';
import { LIBRARY_FOLDER } from '../../src/shader/scene-files.ts';
import { tempFolder } from '../support/temp-folder.ts';

test('every library file has a header, and the page is current', () => {
  expect(readFileSync(PAGE, 'utf8'), 'run: node scripts/shader-library.js').toBe(libraryPage());
});

test('the headers name no file that the library lacks', () => {
  const named = new Set(libraryPage().match(/[\w-]+\.(?:glsl|frag|vert)\b/g));
  expect([...named].sort()).toEqual(readdirSync(LIBRARY_FOLDER).sort());
});

test.each(['float f() { return 1.0; }\n', '// todo\n', '#include "b.glsl"\n// Comes too late.\n'])(
  'a file that starts with %j is refused by name',
  (source) => {
    expect(() => libraryPage(tempFolder({ 'a.glsl': source }))).toThrow('a.glsl:1: start the file with');
  },
);

test("a file's section has its header, and its declarations without their bodies", () => {
  const source = `// Waves. Draw into:
//
//     [buffers.sea]

// In metres.
float height(vec2 p) {
    const float HIDDEN = 1.0;
    return HIDDEN;
}
`;
  expect(libraryPage(tempFolder({ 'a.glsl': source }))).toContain(
    '### a.glsl\n\nWaves. Draw into:\n\n```toml\n[buffers.sea]\n```\n\n```glsl\n// In metres.\nfloat height(vec2 p);\n```',
  );
});
