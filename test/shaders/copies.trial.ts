import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { copyBuiltIn } from '../../src/cli/copy-built-in.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { loadScene } from '../../src/shader/load-scene.ts';
import { LIBRARY_FOLDER } from '../../src/shader/scene-files.ts';
import { tempFolder } from '../support/temp-folder.ts';

test.each(openShaderLibrary([]).entries())(
  'a copy of $name loads from another folder, with no alias and no file but its own and the library',
  ({ path }) => {
    const copy = join(tempFolder(), basename(path));
    copyBuiltIn(path, copy);
    const { files, about } = loadScene('copy', copy);
    expect(files.filter((file) => !file.startsWith(copy) && !file.startsWith(LIBRARY_FOLDER))).toEqual([]);
    expect(about.aliases).toEqual([]);
  },
);
