import { warningAt } from '../glsl/token.ts';
import { SCREEN_UV } from '../prelude-glsl.ts';
import type { Channel } from '../shadertoy/channel.ts';
import { addToHeader, bindPicture } from '../uniform-remedy.ts';
import { declarationOf, POINTER_UV, type Dialect } from './dialect.ts';
import { PREVIOUS_FRAME } from './previous-frame.ts';

/** The site's surface is one unit high, with the origin in the middle. */
const SURFACE_SIZE = 'vec2(saver_resolution.x / saver_resolution.y, 1.0)';

const VALUES = {
  'float time': 'saver_time',
  'vec2 resolution': 'saver_resolution',
  'vec2 mouse': `vec2(0.0, 1.0) + vec2(1.0, -1.0) * ${POINTER_UV}`,
  'vec2 surfaceSize': SURFACE_SIZE,
  'vec2 surfacePosition': `(${SCREEN_UV} - 0.5) * ${SURFACE_SIZE}`,
};

const BACKBUFFER: Channel = {
  source: { kind: 'buffer', name: PREVIOUS_FRAME },
  shape: '2d',
  filter: 'nearest',
  wrap: 'clamp',
};

/** GLSL Sandbox, whose shaders glpaper runs too. */
export const glslSandbox: Dialect = (unset, { syntax }) => {
  const samplers = unset.filter(({ type, name }) => type === 'sampler2D' && name !== PREVIOUS_FRAME);
  const named = samplers.filter(({ name }) => /^back_?buffer$/i.test(name));
  // On the site every sampler stays on unit 0, which is the backbuffer's, so its authors use any name.
  const isFromSite =
    unset.some((each) => declarationOf(each) in VALUES) &&
    syntax.tokens.some(({ text }) => text === 'gl_FragColor');
  const guessed = isFromSite ? samplers.filter((each) => !named.includes(each)) : [];
  return {
    values: VALUES,
    channels: new Map([...named, ...guessed].map(({ name }) => [name, BACKBUFFER])),
    warnings: guessed.map(({ name, origin }) => {
      const remedy = `rename it backbuffer if that is right, or ${addToHeader(bindPicture(name))}`;
      return warningAt(
        origin,
        `${name} is not bound, so it reads the last frame, as on GLSL Sandbox; ${remedy}`,
      );
    }),
  };
};
