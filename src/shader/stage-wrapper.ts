import type { Edits } from './glsl/edits.ts';
import { namesOf, type Syntax } from './glsl/syntax.ts';
import type { Input } from './scene.ts';

/** Code that saver runs before and after a stage's own `main()`. */
export interface StageWrapper {
  /** Declarations, which follow the stage's own code. */
  readonly code: readonly string[];
  /** The text of a library file that `code` needs, and a name by which to tell that the stage has included it already. */
  readonly library?: { readonly text: string; readonly declares: string } | undefined;
  /** The uniforms that it reads and that the prelude declares. */
  readonly uniforms: readonly string[];
  /** The samplers that `code` declares. */
  readonly inputs?: readonly Input[];
  /** By a uniform's or a built-in variable's name, what the stage's own code is given in its place. */
  readonly overrides?: Readonly<Record<string, { readonly type: string; readonly value: string }>>;
  /** The last statement of a vertex shader. */
  readonly closing?: string;
  /** A function from vec4 to vec4, which a fragment shader's colour goes through. */
  readonly colorFunction?: string;
}

export const NO_WRAPPER: StageWrapper = { code: [], uniforms: [] };

/** What follows a stage's own code, which declares these names. */
export function wrapperCode({ code, library }: StageWrapper, declared: ReadonlySet<string>): string[] {
  return library && !declared.has(library.declares) ? [library.text, ...code] : [...code];
}

/** Those of a wrapper's overrides that the code has a use for. It renames them through `edits`. */
export function applyOverrides(
  syntax: Syntax,
  edits: Edits,
  { overrides = {} }: StageWrapper,
): { declarations: string[]; assignments: string[] } {
  const declarations: string[] = [];
  const assignments: string[] = [];
  for (const [name, { type: usualType, value }] of Object.entries(overrides)) {
    const own = syntax.globals.find((global) => namesOf(global).includes(name));
    const uniform = own?.kind === 'declaration' && own.qualifiers.includes('uniform') ? own : undefined;
    if (own && !uniform) continue;
    const uses = syntax.tokens.flatMap(({ text }, index) =>
      text === name && !(uniform && index >= uniform.start && index < uniform.end) ? index : [],
    );
    if (uses.length === 0) continue;
    const [variable, type] = [`saver_given_${name}`, uniform?.type ?? usualType];
    for (const index of uses) edits.replace(index, variable);
    declarations.push(`${type} ${variable} = ${type}(0);`);
    assignments.push(`${variable} = ${type}(${value});`);
  }
  return { declarations, assignments };
}
