import * as v from 'valibot';
import { parseJson } from '../../base/json.ts';
import { Failure } from '../../base/problem.ts';
import { isTable } from '../../base/toml.ts';
import type { SourceText } from '../glsl/token.ts';

const text = v.nullish(v.string(), '');
const id = v.nullish(v.pipe(v.union([v.string(), v.number()]), v.transform(String)), '');

const InputObject = v.object({
  channel: v.number(),
  id,
  // The API says `ctype` and `src` where the browser's export says `type` and `filepath`.
  ctype: text,
  type: text,
  src: text,
  filepath: text,
  sampler: v.nullish(
    v.object({ filter: text, wrap: text, vflip: v.nullish(v.union([v.string(), v.boolean()])) }),
    {},
  ),
});

const PassObject = v.object({
  type: v.string(),
  name: text,
  code: v.string(),
  inputs: v.nullish(v.array(InputObject), []),
  outputs: v.nullish(v.array(v.object({ id })), []),
});

const ShaderObject = v.object({
  info: v.fallback(v.object({ name: text, username: text }), { name: '', username: '' }),
  renderpass: v.array(PassObject),
});

export type ExportedInput = v.InferOutput<typeof InputObject>;
export type ExportedPass = v.InferOutput<typeof PassObject>;

export interface Export extends v.InferOutput<typeof ShaderObject> {
  /** The `saver` key that a user may add, unchecked. */
  readonly settings: unknown;
  /** How many shaders the file holds. This is the first. */
  readonly count: number;
}

/** Reads the JSON that Shadertoy's API or its export button gives. */
export function parseExport({ text, file }: SourceText): Export {
  const root = parseJson(text, file);
  const list: unknown[] = Array.isArray(root) ? root : [root];
  const [first] = list;
  const shader = isTable(first) && 'Shader' in first ? first.Shader : first;
  if (!isTable(first) || !isTable(shader) || !('renderpass' in shader)) {
    const refusal = isTable(first) && typeof first.Error === 'string' ? first.Error.slice(0, 100) : undefined;
    const reason = refusal === undefined ? 'it has no "renderpass" list' : `the site answered "${refusal}"`;
    throw Failure.at(file, undefined, `it is not a Shadertoy export: ${reason}`);
  }
  const result = v.safeParse(ShaderObject, shader, { abortEarly: true });
  if (result.success)
    return { ...result.output, settings: first.saver ?? shader.saver ?? {}, count: list.length };

  const [issue] = result.issues;
  const [, pass, ...inner] = issue.path ?? [];
  const name =
    isTable(pass?.value) && typeof pass.value.name === 'string' ? pass.value.name.slice(0, 40) : '';
  const place = pass ? `${name || `pass ${Number(pass.key) + 1}`}: ` : '';
  const key = inner.map((item) => String(item.key)).join('.') || (pass ? 'it' : 'renderpass');
  const reason = issue.input === undefined ? 'is missing' : `must be of type ${issue.expected}`;
  throw Failure.at(file, undefined, `${place}${key} ${reason}`);
}
