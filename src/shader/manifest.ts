import * as v from 'valibot';
import { Failure } from '../base/problem.ts';
import { parseToml, problemAt, validateToml, type TomlDocument, type TomlPath } from '../base/toml.ts';
import { CameraTable } from './camera-table.ts';
import { FinishTable } from './finish/table.ts';
import { INVISIBLE, type SourceText } from './glsl/token.ts';
import type { Level } from './levels.ts';
import { ParameterTable, SkyTable } from './parameter-table.ts';
import { namingLevel, resolveLevels, type LevelDocument } from './resolve-levels.ts';
import type { About } from './scene.ts';
import { SHOT_KEYS } from './shots/tables.ts';

export const MANIFEST_NAME = 'scene.toml';

const MAX_SIDE = 8192;

const finite = v.pipe(v.number(), v.finite());
const whole = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const text = v.pipe(v.string(), v.nonEmpty());
const filter = v.picklist(['nearest', 'linear', 'mipmap']);
const wrap = v.picklist(['clamp', 'repeat']);

const BufferTable = v.strictObject({
  scale: v.optional(v.pipe(finite, v.gtValue(0), v.maxValue(2))),
  short: v.optional(whole(1, MAX_SIDE / 2)),
  max_short: v.optional(whole(1, MAX_SIDE)),
  size: v.optional(
    v.pipe(
      v.array(whole(1, MAX_SIDE)),
      v.check(
        ({ length }) => length === 2 || length === 3,
        '[width, height], or [width, height, layers] for a volume',
      ),
    ),
  ),
  format: v.optional(
    v.picklist(['r8', 'rgba8', 'r16f', 'rg16f', 'r11g11b10f', 'rgba16f', 'r32f', 'rgba32f']),
    'rgba16f',
  ),
  filter: v.optional(filter, 'linear'),
  wrap: v.optional(wrap, 'clamp'),
  multisample: v.optional(v.boolean()),
  memory: v.optional(v.pipe(finite, v.gtValue(0), v.maxValue(3600))),
});

/** The keys of a pass that a one-file shader may have in its header. */
const DRAW_KEYS = {
  instances: v.optional(whole(1, 4_194_304)),
  blend: v.optional(v.picklist(['replace', 'add', 'over'])),
};

const PassTable = v.strictObject({
  fragment: v.optional(text),
  copy: v.optional(text),
  vertex: v.optional(text),
  target: v.optional(
    v.union([text, v.pipe(v.array(text), v.minLength(1), v.maxLength(4))], 'a name, or a list of up to 4'),
  ),
  grid: v.optional(v.pipe(v.array(whole(1, 2048)), v.length(2, '[columns, rows]'))),
  triangles: v.optional(whole(1, 4_194_304)),
  depth: v.optional(v.picklist(['write', 'test'])),
  ...DRAW_KEYS,
  clear: v.optional(v.boolean()),
  repeat: v.optional(whole(1, 256), 1),
  once: v.optional(v.boolean(), false),
  enabled: v.optional(v.boolean()),
});

const TextureTable = v.strictObject({
  file: v.optional(text),
  param: v.optional(text),
  filter: v.optional(filter, 'mipmap'),
  wrap: v.optional(wrap, 'repeat'),
});

const Rates = v.pipe(
  v.array(finite),
  v.check(({ length }) => length === 3 || length === 6, '3 rates for a mat3 or 6 for a mat4'),
);

const ChannelTable = v.pipe(
  v.unknown(),
  v.transform((value) => (typeof value === 'string' ? { source: value } : value)),
  v.strictObject({
    source: text,
    type: v.optional(v.picklist(['texture', 'cubemap', 'volume'])),
    filter: v.optional(filter),
    wrap: v.optional(wrap),
    flip: v.optional(v.boolean()),
  }),
);

/** Keys that name no file, which is all that a JSON export may set. */
const PlainSchema = v.strictObject({
  description: v.optional(v.string(), ''),
  author: v.optional(text),
  license: v.optional(text),
  url: v.optional(text),
  palette: v.optional(text),
  tags: v.optional(v.array(text), []),
  aliases: v.optional(v.array(text), []),
  moves_viewpoint: v.optional(v.boolean()),
  head_start: v.optional(whole(0, 10_000), 0),
  recolor: v.optional(v.boolean(), false),
  params: v.optional(v.record(v.string(), ParameterTable), {}),
  finish: v.optional(FinishTable),
});

const AboutSchema = v.object(v.omit(PlainSchema, ['params', 'head_start', 'finish']).entries);

const SHARED_KEYS = {
  ...PlainSchema.entries,
  constants: v.optional(v.record(v.string(), finite), {}),
  textures: v.optional(v.record(v.string(), TextureTable), {}),
  rotations: v.optional(v.record(v.string(), Rates), {}),
  camera: v.optional(CameraTable),
  sky: v.optional(SkyTable),
  ...SHOT_KEYS,
};

const HeaderSchema = v.strictObject({
  ...SHARED_KEYS,
  iChannel0: v.optional(ChannelTable),
  iChannel1: v.optional(ChannelTable),
  iChannel2: v.optional(ChannelTable),
  iChannel3: v.optional(ChannelTable),
});

const OneFileHeaderSchema = v.strictObject({ ...HeaderSchema.entries, ...DRAW_KEYS });

export const ManifestSchema = v.strictObject({
  ...SHARED_KEYS,
  buffers: v.optional(v.record(v.string(), BufferTable), {}),
  pass: v.array(PassTable),
});

export type BufferSettings = v.InferOutput<typeof BufferTable>;
export type ChannelSettings = v.InferOutput<typeof ChannelTable>;
export type PassSettings = v.InferOutput<typeof PassTable>;
export type Header = v.InferOutput<typeof HeaderSchema> & { readonly document: LevelDocument };
export type OneFileHeader = v.InferOutput<typeof OneFileHeaderSchema> & Header;
export type Manifest = v.InferOutput<typeof ManifestSchema> & Header;

/** A comment that starts a line with the word `saver`, then a line break or a key. Prose about saver is not one. */
const HEADER = /^[ \t]*\/\*[ \t]*saver(?=[ \t]*\n|[ \t]+[\w.]+[ \t]*=)/gm;
/** A space that TOML does not know, or else a string, in which such a space is meant. */
const ODD_SPACE = new RegExp(String.raw`("[^"\n]*"|'[^'\n]*')|[^\S\t\n\r ]|[${INVISIBLE}]`, 'g');

/** All of a file's header comments are read as one document, in which each line keeps its number. */
function headerDocument({ text: written, file }: SourceText): TomlDocument {
  const text = written.replace(ODD_SPACE, (_, quoted?: string) => quoted ?? ' ');
  let toml = '';
  let position = 0;
  for (const opening of text.matchAll(HEADER)) {
    const start = opening.index + opening[0].length;
    if (start < position) continue;
    const end = text.indexOf('*/', start);
    if (end < 0) break;
    toml += text.slice(position, start).replace(/[^\n]+/g, '') + text.slice(start, end);
    position = end;
  }
  return parseToml(toml, file);
}

function validateAt<Settings extends object>(
  level: Level,
  schema: v.GenericSchema<unknown, Settings>,
  written: TomlDocument,
): Settings & Pick<Header, 'document'> {
  const document = resolveLevels(written, level);
  return { ...namingLevel(document, () => validateToml(schema, document)), document };
}

export function parseTabHeader(source: SourceText, level: Level = 'normal'): Header {
  return validateAt(level, HeaderSchema, headerDocument(source));
}

export function parseOneFileHeader(source: SourceText, level: Level = 'normal'): OneFileHeader {
  return validateAt(level, OneFileHeaderSchema, headerDocument(source));
}

/** From the `saver` key of a JSON export. */
export function exportHeader(settings: unknown, file: string, description: string): Header {
  const written = { file, value: { saver: settings }, lineOf: () => undefined, textOf: () => undefined };
  const { saver, document } = validateAt('normal', v.object({ saver: PlainSchema }), written);
  return {
    ...saver,
    description: saver.description || description,
    constants: {},
    textures: {},
    rotations: {},
    variables: {},
    drift: {},
    shot: [],
    document,
  };
}

export function parseManifest({ text, file }: SourceText, level: Level = 'normal'): Manifest {
  return validateAt(level, ManifestSchema, parseToml(text, file));
}

/** Reads only the keys above the first table, since a list of shaders needs no more. */
export function parseManifestAbout({ text, file }: SourceText): About {
  const [top = ''] = text.split(/^\[\[?[\w.]+\]/m, 1);
  return aboutOf(validateToml(AboutSchema, parseToml(top, file)));
}

export function aboutOf(header: About): About {
  const { description, palette, tags, aliases, moves_viewpoint, author, license, url } = header;
  return { description, palette, tags, aliases, moves_viewpoint, author, license, url };
}

/** A failure at the line of the key at `path`. */
export function failureIn({ document }: Header, path: TomlPath, message: string): Failure {
  return new Failure([problemAt(document, path, message)]);
}
