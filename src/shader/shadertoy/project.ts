import type { Problem } from '../../base/problem.ts';
import { appliesSpeed } from '../applies-speed.ts';
import { withFinish, type OwnPass, type Wrapping } from '../finish/with-finish.ts';
import { emit } from '../glsl/emit.ts';
import type { Parsed } from '../glsl/parse.ts';
import { contentOf, type SceneContent } from '../manifest-scene.ts';
import { failureIn, type Header } from '../manifest.ts';
import { fullScreenVertex } from '../prepare-stage.ts';
import { versionFor } from '../repairs/reserved-names.ts';
import type { SceneFiles } from '../scene-files.ts';
import { sceneUniformsOf } from '../scene-uniforms.ts';
import type { Pass, SceneBuffer } from '../scene.ts';
import { neverDrawn, undrawnBuffers } from '../undrawn-buffers.ts';
import { CHANNEL_NAMES, CUBE_NAME, type Channel, type Slot } from './channel.ts';
import { prepareShadertoyFragment } from './prepare-fragment.ts';

export interface Tab {
  readonly slot: Slot | 'image';
  /** The Common tab's code, then its own. */
  readonly code: Parsed;
  /** By the sampler's name. An export's other channels are empty; a tab's others get noise. */
  readonly channels: ReadonlyMap<string, Channel>;
}

/** A Shadertoy shader, whichever form it came in. */
export interface Project {
  readonly header: Header;
  /** In drawing order. */
  readonly tabs: readonly Tab[];
  readonly unbound: 'empty' | 'noise';
  readonly warnings: readonly Problem[];
}

export const TITLES: Readonly<Record<Tab['slot'], string>> = {
  buffer_a: 'Buffer A',
  buffer_b: 'Buffer B',
  buffer_c: 'Buffer C',
  buffer_d: 'Buffer D',
  cube_a: 'Cube A',
  image: 'Image',
};

const CUBE_SIDE = 1024;
const CANVAS = 'saver_canvas';
const PLAIN = { blend: 'replace', clear: false, repeat: 1, once: false } as const;

export function projectScene({ header, tabs, unbound, warnings }: Project, files: SceneFiles): SceneContent {
  const uniforms = sceneUniformsOf(header, files);
  const notes = [...warnings];
  const own = tabs.flatMap(({ slot, code, channels }): OwnPass[] => {
    const version = code.version ?? versionFor(code);
    const output = slot !== 'image' ? 'raw' : header.recolor ? 'recolored' : 'opaque';
    const options = { version, uniforms, output, channels, unbound, isCube: slot === CUBE_NAME } as const;
    const stage = prepareShadertoyFragment(code, options);
    notes.push(...stage.warnings);
    const vertex = fullScreenVertex(version);
    const pass = {
      ...PLAIN,
      name: TITLES[slot],
      vertex,
      fragment: stage.glsl,
      inputs: stage.inputs,
      emptySamplers: unbound === 'empty' ? CHANNEL_NAMES : undefined,
      discards: stage.discards,
      appliesSpeed: appliesSpeed([stage]),
    };
    const wrapped = ({ output, fragment: wrapper }: Wrapping): Pass => {
      const { glsl, inputs } = prepareShadertoyFragment(code, { ...options, output, wrapper });
      return { ...pass, fragment: glsl, inputs };
    };
    if (slot !== 'image') return [{ pass: { ...pass, target: slot }, wrapped }];
    if (!stage.discards) return [{ pass, wrapped }];
    if (header.finish) {
      const message =
        'this shader discards pixels to keep their last colour, which [finish] cannot do; draw them in a buffer';
      throw failureIn(header, ['finish'], message);
    }
    // The site keeps its canvas between frames, so a pixel that is discarded holds its last colour.
    return [{ ...pass, target: CANVAS }, showCanvas()].map((each) => ({ pass: each, wrapped }));
  });

  for (const name of undrawnBuffers(
    own.map(({ pass }) => pass),
    [CANVAS, ...tabs.map(({ slot }) => slot)],
  )) {
    const message = neverDrawn(name, 'add its tab');
    notes.push({ severity: 'warning', file: header.document.file, message });
  }
  const names = own.flatMap(({ pass: { target, inputs } }) => [
    ...(target === undefined ? [] : [target]),
    ...inputs.flatMap(({ source }) => (source.kind === 'buffer' ? [source.name] : [])),
  ]);
  const content = contentOf(header, uniforms);
  return {
    ...content,
    samplers: [...CHANNEL_NAMES, ...content.samplers],
    ...withFinish([...new Set(names)].map(bufferOf), own, header, uniforms, files),
    warnings: notes,
  };
}

function bufferOf(name: string): SceneBuffer {
  if (name === CUBE_NAME) {
    return {
      name,
      format: 'rgba16f',
      size: { width: CUBE_SIDE, height: CUBE_SIDE },
      shape: 'cube',
      resize: 'anchor',
    };
  }
  return {
    name,
    format: name === CANVAS ? 'rgba8' : 'rgba32f',
    size: { scale: 1 },
    shape: '2d',
    resize: 'anchor',
  };
}

function showCanvas(): Pass {
  const before = [
    `precision highp float; uniform sampler2D ${CANVAS}; out vec4 color;`,
    `void main() { color = vec4(texelFetch(${CANVAS}, ivec2(gl_FragCoord.xy), 0).rgb, 1.0); }`,
  ];
  return {
    ...PLAIN,
    name: TITLES.image,
    appliesSpeed: false,
    vertex: fullScreenVertex(300),
    fragment: emit({ version: 300, extensions: [], before, tokens: [], after: [] }),
    inputs: [{ uniform: CANVAS, source: { kind: 'buffer', name: CANVAS }, filter: 'nearest', wrap: 'clamp' }],
  };
}
