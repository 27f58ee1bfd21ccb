// A process that saves many times: `config-writer.ts NAME COUNT [CONFIG]`. It starts when its input ends.
import { readFileSync } from 'node:fs';
import { shaderFolders } from '../../src/config/locations.ts';
import { saveConfig } from '../../src/config/save.ts';
import { addon } from '../../src/native/addon.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';

const [name, count, config] = process.argv.slice(2);
const { env } = process;
const { tryLock } = addon();
const options = { env, shaders: openShaderLibrary(shaderFolders(env)), flags: config ? { config } : {} };
console.log('ready');
readFileSync(0);
for (let index = 0; index < Number(count); index++)
  saveConfig(options, () => [{ path: ['idle', 'ignore'], append: `${name}${index}` }], tryLock);
