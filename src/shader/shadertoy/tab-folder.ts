import { extname, join } from 'node:path';
import { namesIn } from '../../base/read-file.ts';
import { Failure } from '../../base/problem.ts';
import { unknownName } from '../../base/suggest.ts';
import { parse } from '../glsl/parse.ts';
import { failureIn, parseTabHeader, type ChannelSettings, type Header } from '../manifest.ts';
import { fileIn, type SceneFiles } from '../scene-files.ts';
import { STAND_INS } from '../stand-in-textures/catalogue.ts';
import { LIVE_SAMPLERS } from '../input-table.ts';
import {
  BUFFER_NAMES,
  bufferChannel,
  CHANNEL_NAMES,
  CUBE_NAME,
  fileChannel,
  filesOf,
  liveChannel,
  standInChannel,
  type Channel,
} from './channel.ts';
import type { Project, Tab } from './project.ts';

const SLOTS = [...BUFFER_NAMES, CUBE_NAME] as const;
const LIVE_SOURCES = [...LIVE_SAMPLERS].flatMap(([name, { as }]) => (as === 'uniform' ? [] : name));
const SHAPES = { texture: '2d', cubemap: 'cube', volume: '3d' } as const;
const TAB_FILE = /\.(?:frag|glsl|fs|txt)$/i;

/** `Buffer A`, `buffer_a`, `BufA` and `buffer-a` are one name. */
export function looseName(name: string): string {
  return name
    .toLowerCase()
    .replace(/[ _-]/g, '')
    .replace(/^buf(?=[a-d]$)/, 'buffer');
}

function tabFiles(folder: string, tab: string): string[] {
  return namesIn(folder)
    .filter((name) => TAB_FILE.test(name) && looseName(name.replace(TAB_FILE, '')) === looseName(tab))
    .map((name) => join(folder, name));
}

export function hasImageTab(folder: string): boolean {
  return tabFiles(folder, 'image').length > 0;
}

export function tabFile(folder: string, tab: string): string | undefined {
  const [file, twin] = tabFiles(folder, tab);
  if (twin !== undefined)
    throw Failure.at(twin, undefined, `it is the same tab as ${file ?? ''}; remove one of them`);
  return file;
}

/** A folder with a file for each of the site's tabs. Each file's header wires its own channels. */
export function tabsProject(folder: string, header: Header, files: SceneFiles): Project {
  const commonFile = tabFile(folder, 'common');
  const common = commonFile === undefined ? [] : [files.source(commonFile)];
  const tabs = [...SLOTS, 'image' as const].flatMap((slot): Tab[] => {
    const file = tabFile(folder, slot);
    if (file === undefined) return [];
    const source = files.source(file);
    const own = slot === 'image' ? header : parseTabHeader(source);
    const stray = Object.keys(own.document.value).find(
      (key) => own !== header && !key.startsWith('iChannel'),
    );
    if (stray) throw failureIn(own, [stray], `${stray} belongs in the header of the Image tab`);
    const channels = channelsOf(own, files, true);
    return [
      { slot, code: parse(source, files.include, { preamble: [...files.preamble, ...common] }), channels },
    ];
  });
  return { header, tabs, unbound: 'noise', warnings: [] };
}

export function channelsOf(header: Header, files: SceneFiles, hasTabs: boolean): Map<string, Channel> {
  return new Map(
    CHANNEL_NAMES.flatMap((name) => {
      const settings = header[name];
      if (!settings) return [];
      const channel = channelOf(name, settings, header, files);
      if (channel.source.kind === 'buffer' && !hasTabs) {
        throw failureIn(
          header,
          [name],
          `${name}: only a folder of tabs has buffers; name the folder, not this file`,
        );
      }
      return [[name, channel]];
    }),
  );
}

function channelOf(key: string, settings: ChannelSettings, header: Header, files: SceneFiles): Channel {
  const { source, type } = settings;
  if (extname(source) !== '' || source.includes('/')) {
    const shape = type ? SHAPES[type] : /\.bin$/i.test(source) ? '3d' : '2d';
    const [file = source] = filesOf(source, shape).map((name) => fileIn(header, [key], name, files));
    return fileChannel(file, shape, settings);
  }
  const matches = (name: string): boolean => looseName(name) === looseName(source);
  const slot = SLOTS.find(matches);
  if (slot) return bufferChannel(slot, settings);
  const live = LIVE_SOURCES.find(matches);
  if (live) return liveChannel(live, settings);
  const standIn = STAND_INS.find(({ name }) => matches(name));
  if (standIn) return standInChannel(standIn, settings);
  const known = [...new Set([...SLOTS, ...LIVE_SOURCES, ...STAND_INS.map(({ name }) => name)])];
  const remedy = `use a picture's file name, or one of ${known.join(', ')}`;
  throw failureIn(header, [key], `${key}: ${unknownName('source', source, known, remedy)}`);
}
