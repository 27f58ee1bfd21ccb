import { Failure, type Problem } from '../../base/problem.ts';
import { parse } from '../glsl/parse.ts';
import type { Includer } from '../glsl/preprocess.ts';
import { failureAt } from '../glsl/token.ts';
import { exportHeader, type Header } from '../manifest.ts';
import type { SceneFiles } from '../scene-files.ts';
import { BUFFER_NAMES, CHANNEL_NAMES, CUBE_NAME, type Channel } from './channel.ts';
import { bufferWithId, exportedChannel } from './export-channel.ts';
import type { Export, ExportedPass } from './export-file.ts';
import { TITLES, type Project, type Tab } from './project.ts';

/** The passes that draw, in their order, and how many of each a shader may have. */
const DRAWN = { buffer: BUFFER_NAMES.length, cubemap: 1, image: 1 };
const PASS_TYPES = [...Object.keys(DRAWN), 'common', 'sound'];

const refuseInclude: Includer = (_name, _from, directive) => {
  throw failureAt(directive.origin, 'a JSON export cannot #include files');
};

export function headerOfExport({ info: { name, username }, settings }: Export, file: string): Header {
  const credit = name && username ? `${name}, by ${username}` : name;
  return exportHeader(settings, file, credit.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 200));
}

export function exportProject(shader: Export, file: string, files: SceneFiles): Project {
  const ofType = (type: string): ExportedPass[] => shader.renderpass.filter((pass) => pass.type === type);
  checkPasses(shader.renderpass, file);

  // Keyed by their message, so that four passes with a video give one warning.
  const warnings = new Map<string, Problem>();
  const warn = (message: string, place = ''): void => {
    if (!warnings.has(message))
      warnings.set(message, { severity: 'warning', file, message: place + message });
  };
  if (shader.count > 1) warn(`it holds ${shader.count} shaders, and only the first is shown`);

  const common = ofType('common').map(({ code }) => ({ text: code, file, part: 'Common' }));
  const tabs = Object.keys(DRAWN)
    .flatMap(ofType)
    .map((pass): Tab => {
      const slot = slotOf(pass, file);
      const part = TITLES[slot];
      const channels = new Map<string, Channel>();
      for (const input of pass.inputs) {
        const name = CHANNEL_NAMES[input.channel];
        if (!name)
          throw Failure.at(file, undefined, `${part}: channels run from 0 to 3, not to ${input.channel}`);
        const place = `${part}: ${name}: `;
        const refuse = (message: string): Error => Failure.at(file, undefined, place + message);
        channels.set(
          name,
          exportedChannel(input, { file, files, refuse, warn: (message) => warn(message, place) }),
        );
      }
      return {
        slot,
        code: parse({ text: pass.code, file, part }, refuseInclude, { preamble: common }),
        channels,
      };
    });
  return { header: headerOfExport(shader, file), tabs, unbound: 'empty', warnings: [...warnings.values()] };
}

/** By the title that messages give the tab. */
export function codeOfTab({ renderpass }: Export, title: string, file: string): string | undefined {
  const titleOf = (pass: ExportedPass): string =>
    pass.type === 'common' ? 'Common' : TITLES[slotOf(pass, file)];
  return renderpass.find((pass) => pass.type !== 'sound' && titleOf(pass) === title)?.code;
}

function checkPasses(passes: readonly ExportedPass[], file: string): void {
  const counts = new Map<string, number>();
  passes.forEach(({ type, name }, index) => {
    const refuse = (message: string): Error =>
      Failure.at(file, undefined, `${name || `pass ${index + 1}`}: ${message}`);
    if (!PASS_TYPES.includes(type)) throw refuse(`unknown type of pass ${JSON.stringify(type)}`);
    const count = (counts.get(type) ?? 0) + 1;
    const limit = type in DRAWN ? DRAWN[type as keyof typeof DRAWN] : Infinity;
    if (count > limit) throw refuse(`too many ${type} passes; the limit is ${limit}`);
    counts.set(type, count);
  });
  if (!counts.has('image'))
    throw Failure.at(file, undefined, 'it has no Image pass, so there is nothing to show');
}

function slotOf({ type, name, outputs }: ExportedPass, file: string): Tab['slot'] {
  if (type !== 'buffer') return type === 'image' ? 'image' : CUBE_NAME;
  const letter = /^buf(?:fer)? ([a-d])$/i.exec(name)?.[1]?.toLowerCase();
  const slot = bufferWithId(outputs[0]?.id ?? '') ?? BUFFER_NAMES.find((buffer) => buffer.at(-1) === letter);
  if (!slot)
    throw Failure.at(file, undefined, `${name || 'a buffer pass'}: its output is none of buffers A to D`);
  return slot;
}
