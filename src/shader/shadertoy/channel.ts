import { LIVE_SAMPLERS } from '../input-table.ts';
import { basename, dirname, extname, join } from 'node:path';
import { Failure } from '../../base/problem.ts';
import { MEBIBYTE, readLargeFile } from '../../base/read-file.ts';
import { decodeImage, fileKey, imageSource } from '../image-file.ts';
import type { SceneUniforms } from '../scene-uniforms.ts';
import type { Input, LiveSource, Pixels, Source } from '../scene.ts';
import type { StandIn } from '../stand-in-textures/catalogue.ts';

export const CHANNEL_NAMES = ['iChannel0', 'iChannel1', 'iChannel2', 'iChannel3'] as const;
export const BUFFER_NAMES = ['buffer_a', 'buffer_b', 'buffer_c', 'buffer_d'] as const;
export const CUBE_NAME = 'cube_a';

export type Shape = Pixels['shape'];
export type Slot = (typeof BUFFER_NAMES)[number] | typeof CUBE_NAME;

/** What one of a pass's four `iChannel` samplers reads. */
export interface Channel extends Omit<Input, 'uniform'> {
  readonly shape: Shape;
}

/** A setting that is left out takes Shadertoy's default for that source. */
export interface Sampling {
  readonly filter?: Input['filter'] | undefined;
  readonly wrap?: Input['wrap'] | undefined;
  readonly flip?: boolean | undefined;
}

export const SAMPLER_TYPES = { '2d': 'sampler2D', cube: 'samplerCube', '3d': 'sampler3D' };

export function withChannels(uniforms: SceneUniforms, channels: ReadonlyMap<string, Channel>): SceneUniforms {
  const types = new Map(uniforms.types);
  const inputs = uniforms.inputs.filter(({ uniform }) => !channels.has(uniform));
  for (const [uniform, { shape, ...input }] of channels) {
    types.set(uniform, SAMPLER_TYPES[shape]);
    inputs.push({ uniform, ...input });
  }
  return { ...uniforms, types, inputs };
}

export function bufferChannel(name: Slot, { filter = 'linear', wrap = 'clamp' }: Sampling): Channel {
  return { source: { kind: 'buffer', name }, shape: name === CUBE_NAME ? 'cube' : '2d', filter, wrap };
}

export function liveChannel(name: LiveSource, { filter, wrap = 'clamp' }: Sampling): Channel {
  const usual = LIVE_SAMPLERS.get(name)?.filter ?? 'linear';
  return { source: { kind: 'live', name }, shape: '2d', filter: filter ?? usual, wrap };
}

function pictureChannel(shape: Shape, sampling: Sampling, source: (flip: boolean) => Source): Channel {
  const { filter = 'mipmap', wrap = shape === 'cube' ? 'clamp' : 'repeat', flip = shape === '2d' } = sampling;
  return { source: source(flip && shape !== '3d'), shape, filter, wrap };
}

function generated(key: string, flip: boolean, make: () => Pixels | Promise<Pixels>): Source {
  return {
    kind: 'image',
    key: `${key} ${String(flip)}`,
    load: async () => (flip ? flipped(await make()) : make()),
  };
}

export function standInChannel({ name, shape, make }: StandIn, sampling: Sampling): Channel {
  return pictureChannel(shape, sampling, (flip) => generated(`stand-in ${name}`, flip, make));
}

/** The files of one texture. A cubemap is `sky.png`, then `sky_1.png` to `sky_5.png`. */
export function filesOf(file: string, shape: Shape): string[] {
  const extension = extname(file);
  const face = (index: number): string =>
    join(dirname(file), `${basename(file, extension)}_${index}${extension}`);
  return shape === 'cube' ? [file, ...[1, 2, 3, 4, 5].map(face)] : [file];
}

export function fileChannel(file: string, shape: Shape, sampling: Sampling): Channel {
  const files = filesOf(file, shape);
  return pictureChannel(shape, sampling, (flip) => {
    if (shape === '2d') return imageSource(file, flip);
    const key = `${shape} ${files.map(fileKey).join()}`;
    return generated(key, flip, () => (shape === 'cube' ? decodeCube(files) : decodeVolume(file)));
  });
}

/** Flips vertically. A cubemap also swaps its top and bottom faces. */
export function flipped(pixels: Pixels): Pixels {
  const { shape, height, data } = pixels;
  const layers = shape === 'cube' ? [0, 1, 3, 2, 4, 5] : [0];
  const stride = data.length / layers.length / height;
  const result = new Uint8Array(data.length);
  layers.forEach((from, to) => {
    for (let row = 0; row < height; row++) {
      const start = (from * height + height - 1 - row) * stride;
      result.set(data.subarray(start, start + stride), (to * height + row) * stride);
    }
  });
  return { ...pixels, data: result };
}

const MAX_CUBE_SIDE = 4096;

async function decodeCube(files: readonly string[]): Promise<Pixels> {
  const faces: Pixels[] = [];
  for (const file of files) {
    const face = await decodeImage(file, false, MAX_CUBE_SIDE);
    const side = faces[0]?.width ?? face.width;
    if (face.width !== side || face.height !== side) {
      const message = `a cubemap's faces must be equal squares, and this one is ${face.width}x${face.height}`;
      throw Failure.at(file, undefined, message);
    }
    faces.push(face);
  }
  const side = faces[0]?.width ?? 0;
  const data = Buffer.concat(faces.map((face) => face.data));
  return { shape: 'cube', format: 'rgba8', width: side, height: side, depth: 1, data };
}

const VOLUME_HEADER = 20;

/** The site's format: `BIN` and a byte, three 32-bit sizes, a count of channels, three more bytes, then the texels. */
async function decodeVolume(file: string): Promise<Pixels> {
  const bytes = await readLargeFile(file, 64 * MEBIBYTE);
  if (bytes.length > VOLUME_HEADER && bytes.toString('latin1', 0, 3) === 'BIN') {
    const [width, height, depth] = [bytes.readUInt32LE(4), bytes.readUInt32LE(8), bytes.readUInt32LE(12)];
    const channels = bytes.readUInt8(16);
    const data = bytes.subarray(VOLUME_HEADER);
    if ((channels === 1 || channels === 4) && data.length === width * height * depth * channels) {
      return { shape: '3d', format: channels === 1 ? 'r8' : 'rgba8', width, height, depth, data };
    }
  }
  throw Failure.at(
    file,
    undefined,
    "it is not a volume in Shadertoy's .bin format, with 1 or 4 bytes a texel",
  );
}
