import type { Problem } from '../../base/problem.ts';
import { Edits } from '../glsl/edits.ts';
import type { Parsed } from '../glsl/parse.ts';
import { definitionOf, isArray, Syntax, type Declaration } from '../glsl/syntax.ts';
import { supplied } from '../glsl/token.ts';
import type { Header } from '../manifest.ts';
import { isSupplied } from '../scene-uniforms.ts';
import type { Channel } from '../shadertoy/channel.ts';
import { bonzomatic } from './bonzomatic.ts';
import { declarationOf, type Dialect, type DrawnSampler, type Unset } from './dialect.ts';
import { glslSandbox } from './glsl-sandbox.ts';
import { glslViewer } from './glsl-viewer.ts';
import { hyprland } from './hyprland.ts';
import { otherInputs } from './other-inputs.ts';
import { twigl } from './twigl.ts';

/** Each is asked about the names that the earlier ones left, so a file may mix them. */
const DIALECTS: readonly Dialect[] = [hyprland, bonzomatic, glslViewer, glslSandbox, twigl, otherInputs];

export interface Translation {
  readonly code: Parsed;
  readonly channels: ReadonlyMap<string, Channel>;
  readonly drawnSamplers: ReadonlyMap<string, DrawnSampler>;
  readonly warnings: readonly Problem[];
}

/** Gives a `main()` that was written for another program the uniforms and inputs that it would have there. */
export function translate(code: Parsed, header: Header, bound: ReadonlyMap<string, Channel>): Translation {
  const channels = new Map<string, Channel>();
  const drawnSamplers = new Map<string, DrawnSampler>();
  const warnings: Problem[] = [];
  const isPlain = !code.hasVertexStage && definitionOf(code.syntax, 'main') !== undefined;
  let unset = isPlain ? unsetNames(code.syntax, (name) => bound.has(name) || isSupplied(name, header)) : [];
  if (unset.length === 0) return { code, channels, drawnSamplers, warnings };

  const values = new Map<string, string>();
  const replacements = new Map<string, string>();
  for (const dialect of DIALECTS) {
    const bindings = dialect(unset, code);
    for (const each of unset) {
      const value = bindings.values?.[declarationOf(each)];
      if (value !== undefined) values.set(each.name, value);
    }
    for (const [name, channel] of bindings.channels ?? []) channels.set(name, channel);
    for (const [name, drawn] of bindings.drawnSamplers ?? []) drawnSamplers.set(name, drawn);
    for (const [name, text] of bindings.replacements ?? []) replacements.set(name, text);
    for (const warning of bindings.warnings ?? []) warnings.push(warning);
    unset = unset.filter(({ name }) => !values.has(name) && !channels.has(name) && !drawnSamplers.has(name));
  }
  const syntax = withValues(withReplacements(code.syntax, replacements), values);
  return { code: { ...code, syntax }, channels, drawnSamplers, warnings };
}

const isInput = ({ qualifiers }: Declaration): boolean =>
  qualifiers.includes('in') || qualifiers.includes('varying');

const isPlainSampler = (declaration: Declaration): boolean =>
  declaration.type === 'sampler2D' && !declaration.declarators.some((each) => isArray(declaration, each));

/** The declarations of what comes from outside a shader. */
function externals({ globals }: Syntax): Declaration[] {
  return globals
    .filter((global) => global.kind === 'declaration')
    .filter((global) => !global.members && (global.qualifiers.includes('uniform') || isInput(global)));
}

function unsetNames(syntax: Syntax, isSet: (name: string) => boolean): Unset[] {
  const declared = externals(syntax).flatMap((declaration) =>
    declaration.declarators
      .filter((declarator) => !isArray(declaration, declarator) && !isSet(declarator.name))
      .map(({ name, start }): Unset => {
        return {
          name,
          type: declaration.type,
          isInput: isInput(declaration),
          origin: syntax.tokens[start]?.origin,
        };
      }),
  );
  if (declared.length === 0) return [];
  const counts = new Map<string, number>();
  for (const { text } of syntax.tokens) counts.set(text, (counts.get(text) ?? 0) + 1);
  return declared.filter(({ name }) => (counts.get(name) ?? 0) > 1);
}

function withReplacements(syntax: Syntax, replacements: ReadonlyMap<string, string>): Syntax {
  if (replacements.size === 0) return syntax;
  return new Syntax(
    syntax.tokens.flatMap((token) => {
      const code = replacements.get(token.text);
      return code === undefined ? token : supplied(code, token.origin);
    }),
  );
}

/** Turns each of these uniforms and inputs into a variable that starts at its value. */
export function withValues(syntax: Syntax, values: ReadonlyMap<string, string>): Syntax {
  const { tokens } = syntax;
  const edits = new Edits(tokens);
  const declarations = externals(syntax);
  // Samplers move to the top, since a value may be the size of one.
  for (const declaration of declarations.filter(isPlainSampler)) {
    edits.remove(declaration);
    edits.insert(0, tokens.slice(declaration.start, declaration.end));
  }
  for (const declaration of declarations.filter((each) => !isPlainSampler(each))) {
    if (!declaration.declarators.some(({ name }) => values.has(name))) continue;
    const head = tokens.slice(declaration.start, declaration.array.end);
    edits.remove(declaration);
    for (const { name, start, end } of declaration.declarators) {
      const value = values.get(name);
      const origin = tokens[start]?.origin;
      edits.insert(
        declaration.start,
        value === undefined
          ? [...head, ...tokens.slice(start, end), ...supplied(';', origin)]
          : supplied(`${declaration.type} ${name} = ${value};`, origin),
      );
    }
  }
  return new Syntax(edits.apply());
}
