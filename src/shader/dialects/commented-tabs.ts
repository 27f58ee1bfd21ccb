import { parse, type Parsed } from '../glsl/parse.ts';
import { namesOf, Syntax, type Global } from '../glsl/syntax.ts';
import { failureAt, type Token } from '../glsl/token.ts';
import type { Header } from '../manifest.ts';
import type { SceneFiles } from '../scene-files.ts';
import { BUFFER_NAMES, bufferChannel, CHANNEL_NAMES, type Channel } from '../shadertoy/channel.ts';
import { TITLES, type Project, type Tab } from '../shadertoy/project.ts';
import { channelsOf } from '../shadertoy/tab-folder.ts';
import { neowallWiring } from './neowall-wiring.ts';

const SLOTS = [...BUFFER_NAMES, 'image'] as const;
type Slot = (typeof SLOTS)[number];

/** A comment that starts with a tab's name, perhaps between rules, and has no sentence run on from it. */
const TITLE =
  /^[ \t]*\/[/*][\W_]*(?:buf(?:fer)?[ _-]?([a-d])|(image)|(common))(?: (?:tab|pass))?[ \t]*(?:$|[^\w \t])/i;

interface Title {
  readonly slot: Slot | 'common';
  readonly line: number;
}

/** Shadertoy's tabs in one file, each under a comment that names it, as neowall has them. Nothing for a file of one tab. */
export function importTabs(whole: Parsed, header: Header, files: SceneFiles): Project | undefined {
  if (entriesOf(whole.syntax).length < 2) return undefined;
  const titles = titlesOf(whole.source.text);
  if (titles.length === 0) return undefined;
  const code = withCommonFirst(whole, titles, files);
  const { syntax } = code;
  const entries = entriesOf(syntax);
  const originOf = (global: Global | undefined): Token['origin'] =>
    global && syntax.tokens[global.start]?.origin;

  const slots: Slot[] = [];
  entries.forEach((entry, index) => {
    const [above = 0, line = 0] = [entries[index - 1], entry].map((each) => originOf(each)?.line);
    const title = titles.findLast((each) => each.line > above && each.line <= line)?.slot;
    const usual = index === entries.length - 1 ? 'image' : BUFFER_NAMES.find((name) => !slots.includes(name));
    const slot = title === undefined || title === 'common' ? usual : title;
    if (slot === undefined || slots.includes(slot)) {
      const remedy = 'put // Buffer A to // Buffer D or // Image above each, once';
      throw failureAt(originOf(entry), `this mainImage() has no tab of its own; ${remedy}`);
    }
    slots.push(slot);
  });
  if (!slots.includes('image')) {
    throw failureAt(
      originOf(entries.at(-1)),
      `no tab is the Image; put // ${TITLES.image} above its mainImage()`,
    );
  }

  const stated = channelsOf(header, files, true);
  const wiring = neowallWiring(code.source.file, files);
  const tabs = SLOTS.flatMap((slot): Tab[] => {
    const index = slots.indexOf(slot);
    if (index < 0) return [];
    const tokens = tabTokens(syntax, entries[index - 1]?.end ?? 0, entries[index]?.end ?? 0);
    const channels = new Map([...usualChannels(slot, slots), ...wiring(slot), ...stated]);
    return [{ slot, code: { ...code, syntax: new Syntax(tokens) }, channels }];
  });
  return { header, tabs, unbound: 'noise', warnings: [] };
}

const isEntry = (global: Global): boolean =>
  global.kind === 'function' && global.name === 'mainImage' && !!global.body;
const entriesOf = ({ globals }: Syntax): Global[] => globals.filter(isEntry);

function titlesOf(text: string): Title[] {
  return text.split('\n').flatMap((line, index) => {
    const [match, letter, image] = TITLE.exec(line.slice(0, 200)) ?? [];
    if (match === undefined) return [];
    const buffer = BUFFER_NAMES.find((name) => name.at(-1) === letter?.toLowerCase());
    return { slot: buffer ?? (image ? 'image' : 'common'), line: index + 1 };
  });
}

/** Every tab needs Common's macros and functions, wherever in the file it was pasted. */
function withCommonFirst(code: Parsed, titles: readonly Title[], files: SceneFiles): Parsed {
  const position = titles.findIndex(({ slot }) => slot === 'common');
  if (position <= 0) return code;
  const [start = 0, end = Infinity] = [titles[position]?.line, titles[position + 1]?.line];
  const isInCommon = (line = 0): boolean => line >= start && line < end;
  const entryLines = entriesOf(code.syntax).map(
    (entry) => code.syntax.tokens[entry.start]?.origin?.line ?? 0,
  );
  if (entryLines.some(isInCommon) || entryLines.every((line) => line > start)) return code;
  // Lines are emptied, not dropped, so that the others keep their numbers.
  const lines = code.source.text.split('\n');
  const part = (isCommon: boolean): Parsed['source'] => ({
    ...code.source,
    text: lines.map((line, index) => (isInCommon(index + 1) === isCommon ? line : '')).join('\n'),
  });
  return parse(part(false), files.include, { preamble: [...files.preamble, part(true)] });
}

/** The tokens from `start` to `end`, after those globals from further up that they use and do not define again. */
function tabTokens(syntax: Syntax, start: number, end: number): Token[] {
  const parts = [syntax.tokens.slice(start, end)];
  const wanted = new Set(parts[0]?.map(({ text }) => text));
  const defined = new Set<string>();
  for (const global of syntax.globals.filter((each) => each.end <= end).reverse()) {
    const keys = definitionsOf(global);
    if (global.start < start) {
      const isWanted = namesOf(global).some((name) => wanted.has(name));
      if (isEntry(global) || !isWanted || keys.some((key) => defined.has(key))) continue;
      const tokens = syntax.tokens.slice(global.start, global.end);
      for (const { text } of tokens) wanted.add(text);
      parts.push(tokens);
    }
    for (const key of keys) defined.add(key);
  }
  return parts.reverse().flat();
}

/** What a stage may define only once. */
function definitionsOf(global: Global): string[] {
  if (global.kind === 'declaration') return namesOf(global);
  return global.body ? [`${global.name}(${global.parameters.map(({ type }) => type).join()})`] : [];
}

/** iChannel0 to iChannel3 are Buffers A to D. A buffer's tab gets itself and those before it. */
function usualChannels(slot: Slot, slots: readonly Slot[]): [string, Channel][] {
  return CHANNEL_NAMES.flatMap((channel, index) => {
    const buffer = BUFFER_NAMES[index];
    const isReadable = buffer !== undefined && slots.includes(buffer) && index <= SLOTS.indexOf(slot);
    return isReadable ? [[channel, bufferChannel(buffer, {})]] : [];
  });
}
