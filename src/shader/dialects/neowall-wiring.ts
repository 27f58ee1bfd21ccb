import { basename, dirname, extname, join } from 'node:path';
import type { SceneFiles } from '../scene-files.ts';
import {
  BUFFER_NAMES,
  bufferChannel,
  liveChannel,
  standInChannel,
  type Channel,
} from '../shadertoy/channel.ts';
import { looseName } from '../shadertoy/tab-folder.ts';
import { NOISE } from '../stand-in-textures/catalogue.ts';

const BLOCK = /\b(\w+)\s*\{([^{}]*)\}/g;
const WIRE = /\bch(?:annel)?([0-3])\s+(\w+)/g;

/** For a tab, the channels that `NAME.neowall` beside the shader gives it, as in `bufferA { ch0 self }`. */
export function neowallWiring(shader: string, files: SceneFiles): (tab: string) => [string, Channel][] {
  const file = join(dirname(shader), `${basename(shader, extname(shader))}.neowall`);
  const text = files.has(file) ? files.source(file).text.replace(/#.*/g, '') : '';
  const blocks = new Map(Array.from(text.matchAll(BLOCK), ([, tab = '', body]) => [looseName(tab), body]));
  const shared = text.replace(BLOCK, '');
  return (tab) =>
    [...`${shared}\n${blocks.get(looseName(tab)) ?? ''}`.matchAll(WIRE)].flatMap(
      ([, number = '', source = '']) => {
        const channel = channelNamed(looseName(source === 'self' ? tab : source));
        return channel ? [[`iChannel${number}`, channel]] : [];
      },
    );
}

function channelNamed(source: string): Channel | undefined {
  if (source === 'audio' || source === 'keyboard') return liveChannel(source, {});
  if (source === 'noise') return standInChannel(NOISE, {});
  const buffer = BUFFER_NAMES.find((name) => looseName(name) === source);
  return buffer && bufferChannel(buffer, {});
}
