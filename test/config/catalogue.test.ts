import { expect, test, vi } from 'vitest';
import { shaderCatalogue } from '../../src/config/catalogue.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { loadAbout } from '../../src/shader/load-scene.ts';
import { tempFolder } from '../support/temp-folder.ts';

vi.mock('../../src/shader/load-scene.ts', { spy: true });

test("listing a playlist's folder reads no built-in's header", () => {
  const folder = tempFolder({ 'a.frag': 'void main() {}' });
  const listed = shaderCatalogue(openShaderLibrary([]), {}).folder(folder, '.');
  expect(listed.names).toEqual([`${folder}/a.frag`]);
  expect(loadAbout).not.toHaveBeenCalled();
});
