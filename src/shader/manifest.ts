import * as v from 'valibot';
import { parseToml, validateToml, type TomlDocument } from '../text/toml.ts';
import type { SourceText } from './glsl/token.ts';
import type { About } from './scene.ts';

export const MANIFEST_NAME = 'scene.toml';

const MAX_SIDE = 8192;

const finite = v.pipe(v.number(), v.finite());
const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(finite, v.minValue(least), v.maxValue(most));
const whole = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const text = v.pipe(v.string(), v.nonEmpty());
const filter = v.picklist(['nearest', 'linear', 'mipmap']);
const wrap = v.picklist(['clamp', 'repeat']);

const BufferTable = v.strictObject({
  scale: v.optional(v.pipe(finite, v.gtValue(0), v.maxValue(2))),
  short: v.optional(whole(1, MAX_SIDE / 2)),
  size: v.optional(v.pipe(v.array(whole(1, MAX_SIDE)), v.length(2, '[width, height]'))),
  format: v.optional(v.picklist(['r8', 'rgba8', 'r16f', 'rg16f', 'rgba16f', 'r32f', 'rgba32f']), 'rgba16f'),
  filter: v.optional(filter, 'linear'),
  wrap: v.optional(wrap, 'clamp'),
});

const PassTable = v.strictObject({
  fragment: text,
  vertex: v.optional(text),
  target: v.optional(text),
  instances: v.optional(whole(1, 4_194_304)),
  blend: v.optional(v.picklist(['replace', 'add', 'over'])),
  clear: v.optional(v.boolean()),
  repeat: v.optional(whole(1, 256), 1),
  once: v.optional(v.boolean(), false),
});

const TextureTable = v.strictObject({
  file: text,
  filter: v.optional(filter, 'mipmap'),
  wrap: v.optional(wrap, 'repeat'),
});

const CameraTable = v.strictObject({
  distance: v.optional(v.pipe(finite, v.gtValue(0)), 4),
  fov: v.optional(between(1, 170), 45),
  orbit: v.optional(finite, 0.05),
  elevation: v.optional(between(-89, 89), 20),
  sway: v.optional(between(0, 89), 10),
});

const Rates = v.pipe(
  v.array(finite),
  v.check(({ length }) => length === 3 || length === 6, '3 rates for a mat3 or 6 for a mat4'),
);

const HeaderSchema = v.strictObject({
  description: v.optional(v.string(), ''),
  palette: v.optional(text),
  tags: v.optional(v.array(text), []),
  aliases: v.optional(v.array(text), []),
  head_start: v.optional(whole(0, 10_000), 0),
  textures: v.optional(v.record(v.string(), TextureTable), {}),
  rotations: v.optional(v.record(v.string(), Rates), {}),
  camera: v.optional(CameraTable),
});

const ManifestSchema = v.strictObject({
  ...HeaderSchema.entries,
  buffers: v.optional(v.record(v.string(), BufferTable), {}),
  pass: v.array(PassTable),
});

export type BufferSettings = v.InferOutput<typeof BufferTable>;
export type PassSettings = v.InferOutput<typeof PassTable>;
export type Header = v.InferOutput<typeof HeaderSchema> & { readonly document: TomlDocument };
export type Manifest = v.InferOutput<typeof ManifestSchema> & Header;

/** The first comment that opens a line with `/* saver`, and nothing else on that line. */
const HEADER = /^[ \t]*\/\*[ \t]*saver[ \t]*\n/m;

export function parseHeader({ text, file }: SourceText): Header {
  const opening = HEADER.exec(text);
  const start = opening ? opening.index + opening[0].length : 0;
  const toml = opening ? text.slice(start, Math.max(start, text.indexOf('*/', start))) : '';
  const document = parseToml(toml, file, text.slice(0, start).split('\n').length);
  return { ...validateToml(HeaderSchema, document), document };
}

export function parseManifest({ text, file }: SourceText): Manifest {
  const document = parseToml(text, file);
  return { ...validateToml(ManifestSchema, document), document };
}

export function aboutOf({ description, palette, tags, aliases }: Header): About {
  return { description, palette, tags, aliases };
}
