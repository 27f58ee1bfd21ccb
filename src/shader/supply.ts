import type { Edits } from './glsl/edits.ts';
import { namesOf, type Global, type Syntax } from './glsl/syntax.ts';
import { failureAt } from './glsl/token.ts';
import type { Resources } from './resources.ts';
import type { Input } from './scene.ts';
import {
  CAMERA_UNIFORMS,
  PALETTE,
  PRECISION,
  QUAD_CORNER,
  RECOLOR,
  uniformDeclaration,
  type Output,
} from './supplies.ts';

export interface Supply {
  /** Goes before the user's code. */
  readonly lines: string[];
  /** Those that the code names. */
  readonly inputs: Input[];
  readonly used: ReadonlySet<string>;
  /** The names that the code declares at global scope. */
  readonly declared: ReadonlySet<string>;
}

export interface Needs {
  readonly stage: 'vertex' | 'fragment';
  readonly resources: Resources;
  readonly output: Output;
  /** Names to treat as used, although the user's code does not hold them. */
  readonly also?: readonly string[];
}

const FUNCTIONS = [
  {
    name: 'palette',
    parameters: 'float',
    code: [PALETTE, 'vec3 palette(float t) { return saver_palette(t); }'],
    stages: ['vertex', 'fragment'],
  },
  { name: 'quadCorner', parameters: '', code: [QUAD_CORNER], stages: ['vertex'] },
];

/** Works out what one stage uses and lacks. It removes, through `edits`, what would clash with the supply. */
export function supply(syntax: Syntax, edits: Edits, { stage, resources, output, also }: Needs): Supply {
  const used = new Set(also);
  syntax.tokens.forEach(({ kind, text }, index) => {
    if (kind === 'name' && syntax.text(index - 1) !== '.') used.add(text);
  });
  const declared = new Set(syntax.globals.flatMap(namesOf));
  const lacks = (name: string): boolean => used.has(name) && !declared.has(name);

  // Everything is highp. Half floats would stall u_time within minutes, and a uniform must match across stages.
  for (const global of syntax.globals) {
    if (global.kind === 'declaration' && /^(?:float|int)$/.test(global.type)) {
      if (global.qualifiers[0] === 'precision') edits.remove(global);
    }
  }

  const lines = [PRECISION];
  for (const [name, type] of resources.uniforms) if (lacks(name)) lines.push(uniformDeclaration(name, type));
  for (const { name, parameters, code, stages } of FUNCTIONS) {
    const rivals = syntax.globals.filter((global) => clashes(global, name, parameters));
    const arePrototypes = rivals.every((rival) => rival.kind === 'function' && !rival.body);
    if (!used.has(name) || !stages.includes(stage) || !arePrototypes) continue;
    for (const prototype of rivals) edits.remove(prototype);
    lines.push(...code);
  }
  if (output === 'recolored') lines.push(PALETTE, RECOLOR);

  const needsCamera = syntax.tokens.findIndex(({ text }) => CAMERA_UNIFORMS.has(text) && lacks(text));
  if (!resources.camera && needsCamera >= 0 && !syntax.isName(needsCamera - 1)) {
    const message = `${syntax.text(needsCamera)} needs a [camera] table in the header or in scene.toml`;
    throw failureAt(syntax.tokens[needsCamera]?.origin, message);
  }
  return {
    lines: [...new Set(lines)],
    inputs: resources.inputs.filter(({ uniform }) => used.has(uniform)),
    used,
    declared,
  };
}

function clashes(global: Global, name: string, parameters: string): boolean {
  if (!namesOf(global).includes(name)) return false;
  return global.kind !== 'function' || global.parameters.map(({ type }) => type).join() === parameters;
}
