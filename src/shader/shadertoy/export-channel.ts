import { basename, dirname, join, sep } from 'node:path';
import { realPathOf } from '../../base/read-file.ts';
import type { SceneFiles } from '../scene-files.ts';
import { anyStandIn, standInFor, VIDEO } from '../stand-in-textures/catalogue.ts';
import {
  BUFFER_NAMES,
  bufferChannel,
  CUBE_NAME,
  fileChannel,
  filesOf,
  liveChannel,
  standInChannel,
  type Channel,
  type Sampling,
  type Shape,
  type Slot,
} from './channel.ts';
import type { ExportedInput } from './export-file.ts';

/** The export that an input belongs to, and how to report a problem with the input. */
export interface InputContext {
  readonly file: string;
  readonly files: SceneFiles;
  readonly refuse: (message: string) => Error;
  readonly warn: (message: string) => void;
}

/** The ids of buffers A to D, in the API and in a browser's export. */
const BUFFER_IDS = [
  ['257', '4dXGR8'],
  ['258', 'XsXGR8'],
  ['259', '4sXGR8'],
  ['260', 'XdfGR8'],
];
const CUBE_IDS = ['41', '4dX3Rr'];

export function bufferWithId(id: string): Slot | undefined {
  return BUFFER_NAMES[BUFFER_IDS.findIndex((ids) => ids.includes(id))];
}

export function exportedChannel(input: ExportedInput, context: InputContext): Channel {
  const type = input.ctype || input.type;
  const path = input.src || input.filepath;
  const sampling = samplingOf(input);
  switch (type) {
    case 'buffer': {
      const slot = bufferWithId(input.id) ?? BUFFER_NAMES[Number(/buffer0(\d)\.png$/.exec(path)?.[1])];
      if (!slot) throw context.refuse(`no buffer has the id ${JSON.stringify(input.id)}`);
      return bufferChannel(slot, sampling);
    }
    case 'keyboard':
      return liveChannel('keyboard', sampling);
    case 'music':
    case 'musicstream':
    case 'mic':
      return liveChannel('audio', sampling);
    case 'video':
    case 'webcam':
      context.warn('saver fetches no video and opens no webcam, so a still picture stands in');
      return standInChannel(VIDEO, sampling);
    case 'texture':
      return mediaChannel(path, '2d', sampling, context);
    case 'volume':
      return mediaChannel(path, '3d', sampling, context);
    case 'cubemap':
      return path.endsWith('cubemap00.png') || CUBE_IDS.includes(input.id)
        ? bufferChannel(CUBE_NAME, sampling)
        : mediaChannel(path, 'cube', sampling, context);
    default:
      throw context.refuse(`unknown type of input ${JSON.stringify(type)}`);
  }
}

function samplingOf({ sampler: { filter, wrap, vflip } }: ExportedInput): Sampling {
  return {
    filter: (['nearest', 'linear', 'mipmap'] as const).find((name) => name === filter),
    wrap: wrap === '' ? undefined : wrap === 'repeat' ? 'repeat' : 'clamp',
    flip: vflip === undefined || vflip === null ? undefined : String(vflip) === 'true',
  };
}

/** An export may come from anyone, so it is given no file from outside its own folder, and nothing is fetched. */
function mediaChannel(path: string, shape: Shape, sampling: Sampling, context: InputContext): Channel {
  const folder = realPathOf(dirname(context.file));
  const shown = JSON.stringify(path.slice(0, 120));
  const isInside = (file: string): boolean => file.startsWith(join(folder, sep));
  const isRemote = /^(?:\/media\/|\/presets\/|[a-z]+:)/i.test(path);
  const candidates = [join(folder, path), join(folder, basename(path))].filter(isInside);

  const file = candidates.find((candidate) => context.files.has(candidate));
  if (file !== undefined) {
    for (const part of filesOf(file, shape)) {
      if (!context.files.has(part)) throw context.refuse(`the cubemap's face ${part} is missing`);
      if (!isInside(realPathOf(part))) throw context.refuse(`${part} is a link out of this file's folder`);
    }
    return fileChannel(file, shape, sampling);
  }
  const standIn = standInFor(path, shape);
  if (standIn) return standInChannel(standIn, sampling);
  if (!isRemote)
    throw context.refuse(`cannot find ${shown} in ${folder}, and an export reads no other folder`);
  context.warn(
    `saver fetches nothing, so a stand-in replaces ${shown}; put that file beside this one to use it`,
  );
  return standInChannel(anyStandIn(shape), sampling);
}
