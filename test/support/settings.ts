import { join } from 'node:path';
import { formatProblem } from '../../src/base/problem.ts';
import { loadSettings } from '../../src/config/load.ts';
import { shaderFolders } from '../../src/config/locations.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { tempFolder } from './temp-folder.ts';

const TAGS = { mandelbrot: ['fractal'], julia: ['fractal'], plasma: ['calm'], tunnel: [], meter: ['audio'] };

/** A library that stays the same as built-ins are added. */
const fewShaders = {
  entries: () => Object.keys(TAGS).map((name) => fewShaders.find(name)),
  personalSources: ({ name }) => (name === 'meter' ? ['desktop'] : []),
  parameters: () => [],
  within: () => undefined,
  fromCollections: () => [],
  has: (typed) => Object.hasOwn(TAGS, typed.toLowerCase()),
  find(typed) {
    const name = typed.toLowerCase();
    return Object.hasOwn(TAGS, name) ? { name, path: `/shaders/${name}.frag` } : undefined;
  },
  about: ({ name }) => ({
    tags: TAGS[name],
    aliases: name === 'tunnel' ? ['wormhole'] : [],
    moves_viewpoint: name === 'tunnel' || name === 'mandelbrot',
  }),
};

/** A shader with a parameter of each kind. Its red is the density, and its blue the shape's place. */
export const TUNABLE = `/* saver
[params]
density = { default = 0.5, min = 0.0, max = 1.0, description = "How thickly it snows" }
layers = { default = 3, min = 1, max = 8 }
wind = { default = true }
shape = { default = "dots", choices = ["dots", "stars"] }
tint = { default = "#00ff00" }
*/
void main() { fragColor = vec4(density, wind ? tint.g : 0.0, float(shape), float(layers)); }`;

export const CONFIG = '.config/saver/config.toml';

/** Loads the settings of a user whose home is `home`. `meter` reads the desktop. */
export function loadFrom(home, flags = {}, { realShaders = false } = {}) {
  const env = { HOME: home };
  const shaders = realShaders ? openShaderLibrary(shaderFolders(env)) : fewShaders;
  const loaded = loadSettings({ env, flags, shaders });
  const messages = loaded.problems.map((one) => formatProblem(one).replace(`${join(home, CONFIG)}:`, ''));
  return { ...loaded, ...loaded.settings, messages, home };
}

export const loadConfig = (content, flags = {}) => loadFrom(tempFolder({ [CONFIG]: content }), flags);
