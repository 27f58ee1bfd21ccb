import type { Parsed } from '../glsl/parse.ts';
import { Syntax } from '../glsl/syntax.ts';
import type { Stage } from '../scene.ts';
import { clampIndices } from './clamp-indices.ts';
import { convertReturns } from './convert-returns.ts';
import { withFullPrecision } from './full-precision.ts';
import { modernise } from './old-glsl.ts';
import { withSafeNames } from './reserved-names.ts';
import { withEsSamplers } from './samplers.ts';
import { zeroInitialise } from './zero-init.ts';

export interface Repaired {
  readonly syntax: Syntax;
  /** Functions to call before the user's `main`, in this order. */
  readonly initialisers: readonly string[];
}

/** Makes a stage that has its own `main()` behave as it does in WebGL. saver sets `uniforms`. */
export function repairMain(code: Parsed, stage: Stage, uniforms: ReadonlyMap<string, string>): Repaired {
  const syntax = code.desktopVersion ? convertReturns(code.syntax) : code.syntax;
  const modern = new Syntax(modernise(withEsSamplers(syntax), stage, uniforms));
  const named = new Syntax(withFullPrecision(withSafeNames(modern)));
  const variables = [...uniforms.keys(), 'gl_VertexID', 'gl_InstanceID', 'quadCorner'];
  const bounded = new Syntax(clampIndices(named, variables));
  const { tokens, initialisers } = zeroInitialise(bounded, variables, 'kept');
  return { syntax: new Syntax(tokens), initialisers };
}
