import type { Problem } from '../../base/problem.ts';
import { SCREEN_UV } from '../prelude-glsl.ts';
import { standInChannel, type Channel } from '../shadertoy/channel.ts';
import { BONZOMATIC_TEXTURES, EMBLEM } from '../stand-in-textures/catalogue.ts';
import { standInWarning, type Dialect, type DrawnSampler } from './dialect.ts';
import { PREVIOUS_FRAME } from './previous-frame.ts';

const VALUES = {
  'float fGlobalTime': 'saver_time',
  'float fFrameTime': 'u_delta',
  'vec2 v2Resolution': 'saver_resolution',
  'vec2 out_texcoord': SCREEN_UV,
};

const LAST_FRAME: Channel = {
  source: { kind: 'buffer', name: PREVIOUS_FRAME },
  shape: '2d',
  filter: 'linear',
  wrap: 'repeat',
};

/**
 * A row of 1024 amplitudes. `value` is GLSL that may use `level`, `last` (its own value a frame ago) and `frames` (the time
 * since then, in frames at 60 fps). u_audio has the first 512 of the same bins, from -100 dB to -30 dB. Bonzomatic's are
 * linear, and about 8 times as large, since it scales them otherwise and applies no window.
 */
function spectrum(value: string, last = '0.0'): DrawnSampler {
  const fragment = `void main() {
    ivec2 bin = ivec2(gl_FragCoord.xy);
    float stored = bin.x < 512 ? texelFetch(u_audio, bin, 0).r : 0.0;
    float level = stored > 0.0 ? 8.0 * pow(10.0, mix(-100.0, -30.0, stored) / 20.0) : 0.0;
    float last = ${last};
    float frames = 60.0 * u_delta;
    fragColor = vec4(${value});
  }`;
  return { fragment, buffer: { size: [1024, 1], format: 'r32f', filter: 'linear', wrap: 'repeat' } };
}

/** The level of quiet music. Many shaders take the integral for their clock, and would stand still in silence. */
const LEAST_LEVEL = '0.02 / (1.0 + gl_FragCoord.x / 8.0)';

const SPECTRA = new Map([
  ['texFFT', spectrum('level')],
  ['texFFTSmoothed', spectrum('mix(level, last, pow(0.9, frames))', 'texelFetch(texFFTSmoothed, bin, 0).r')],
  [
    'texFFTIntegrated',
    spectrum(
      `mod(last + frames * max(level, ${LEAST_LEVEL}), 1024.0)`,
      'texelFetch(texFFTIntegrated, bin, 0).r',
    ),
  ],
]);

/** Bonzomatic, the editor of the demoscene's live-coding contests. */
export const bonzomatic: Dialect = (unset, { syntax }) => {
  const channels = new Map<string, Channel>();
  const drawnSamplers = new Map<string, DrawnSampler>();
  const warnings: Problem[] = [];
  const isFromEditor = syntax.tokens.some(({ text }) => text === 'fGlobalTime');
  for (const { name, type, origin } of unset) {
    const [drawn, texture] = [SPECTRA.get(name), BONZOMATIC_TEXTURES.get(name)];
    if (type === 'sampler1D' && drawn) drawnSamplers.set(name, drawn);
    if (type !== 'sampler2D' || !isFromEditor) continue;
    if (name === 'texPreviousFrame') {
      channels.set(name, LAST_FRAME);
    } else if (texture) {
      channels.set(name, standInChannel(texture, { filter: 'linear' }));
    } else if (/^tex[A-Z]/.test(name)) {
      // Each contest adds pictures of its own, and most are logos.
      channels.set(name, standInChannel(EMBLEM, { filter: 'linear' }));
      warnings.push(standInWarning({ name, origin }));
    }
  }
  return { values: VALUES, channels, drawnSamplers, warnings };
};
