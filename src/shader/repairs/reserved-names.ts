import { Edits } from '../glsl/edits.ts';
import type { Parsed } from '../glsl/parse.ts';
import { namesOf, type Syntax } from '../glsl/syntax.ts';
import { supplied, type Token } from '../glsl/token.ts';
import type { Glsl } from '../scene.ts';
import { renameOldLookups } from './old-lookups.ts';

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** Words that are free names in one version of GLSL, and that some driver or some other version keeps for itself. */
const RESERVED = words(`
  active asm attribute buffer cast char class coherent column_major common double enum extern external filter fixed goto
  half inline input interface long namespace noinline noperspective output packed partition patch precise public
  readonly register resource restrict row_major sample shared short sizeof static subroutine superp template this typedef
  union unsigned using varying volatile writeonly demote atomic_uint smooth flat centroid`);
const RESERVED_TYPE =
  /^(?:[dfh]vec[234]|dmat[234](?:x[234])?|[iu]?image(?:[123]D|Cube|Buffer)\w*|[iu]?sampler1D\w*)$/;

/** From Shadertoy's WebGL 1 days. */
const OLD_NAMES = new Map([
  ['iGlobalTime', 'iTime'],
  ['iGlobalDelta', 'iTimeDelta'],
  ['iGlobalFrame', 'iFrame'],
]);

/** Built in from GLSL ES 3.10 on. */
const LATER_FUNCTIONS = words(`
  fma frexp ldexp bitCount bitfieldExtract bitfieldInsert bitfieldReverse findLSB findMSB uaddCarry usubBorrow
  umulExtended imulExtended packUnorm4x8 packSnorm4x8 unpackUnorm4x8 unpackSnorm4x8 textureGather textureGatherOffset`);

/** Built-ins whose forms are not listed below, and those that only some drivers have. */
const OTHER_FUNCTIONS = words(`
  texture textureLod textureGrad textureProj textureOffset textureSize texelFetch modf outerProduct matrixCompMult
  lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual any all not packHalf2x16 unpackHalf2x16
  packSnorm2x16 unpackSnorm2x16 packUnorm2x16 unpackUnorm2x16 noise1 noise2 noise3 noise4 min3 max3 mid3 saturate
  lerp frac mul rsqrt fmod atan2 ddx ddy sincos log10 sad barrier average texture1D texture2D texture3D textureCube`);

/** The forms of built-in functions, as `RESULT(PARAMETERS)`. T runs over float and its vectors, M over matrices. */
const FORMS: Readonly<Record<string, string>> = {
  'T(T)': `radians degrees sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp log exp2 log2 sqrt
    inversesqrt abs sign floor trunc round roundEven ceil fract normalize dFdx dFdy fwidth`,
  'T(T,T)': 'atan pow mod min max step reflect',
  'T(T,float)': 'mod min max',
  'T(float,T)': 'step',
  'T(T,T,T)': 'clamp mix smoothstep faceforward',
  'T(T,float,float)': 'clamp',
  'T(T,T,float)': 'mix refract',
  'T(float,float,T)': 'smoothstep',
  'I(I)': 'abs sign',
  'I(I,I)': 'min max',
  'I(I,I,I)': 'clamp',
  'float(T)': 'length',
  'float(T,T)': 'distance dot',
  'vec3(vec3,vec3)': 'cross',
  'bool(float)': 'isnan isinf',
  'M(M)': 'transpose inverse',
  'float(M)': 'determinant',
};
const FAMILIES = {
  T: ['float', 'vec2', 'vec3', 'vec4'],
  I: ['int', 'ivec2', 'ivec3', 'ivec4'],
  M: ['mat2', 'mat3', 'mat4'],
};

function formsOf(name: string): { result: string; parameters: string[] }[] {
  const forms = Object.entries(FORMS).flatMap(([form, names]) => {
    if (!words(names).has(name)) return [];
    const [letter = 'T', types = ['']] =
      Object.entries(FAMILIES).find(([family]) => form.includes(family)) ?? [];
    return types.map((type) => form.replaceAll(letter, type));
  });
  return [...new Set(forms)].map((form) => {
    const [result = '', ...parameters] = form.slice(0, -1).split(/[(,]/);
    return { result, parameters };
  });
}

const BUILT_IN = words(Object.values(FORMS).join(' '));

function isBuiltIn(name: string): boolean {
  return BUILT_IN.has(name) || LATER_FUNCTIONS.has(name) || OTHER_FUNCTIONS.has(name);
}

/** The version of a `mainImage` file that states none: the site's, unless it needs what only later ones have. */
export function versionFor({ syntax, desktopVersion }: Parsed): Glsl['version'] {
  if (desktopVersion) return 320;
  const declared = new Set(syntax.globals.flatMap(namesOf));
  const isLater = ({ text }: Token, index: number): boolean =>
    LATER_FUNCTIONS.has(text) && syntax.text(index + 1) === '(' && !declared.has(text);
  return syntax.tokens.some(isLater) ? 320 : 300;
}

/** Renames identifiers that a native driver reserves, and gives names to unnamed parameters. */
export function withSafeNames(syntax: Syntax): Token[] {
  const edits = new Edits(syntax.tokens);
  const declared = new Set(syntax.globals.flatMap(namesOf));
  /** For each built-in that the user redefines, the parameter types of their versions. */
  const clashing = new Map<string, Set<string>>();
  const arities = new Set<string>();
  for (const global of syntax.globals.filter((global) => global.kind === 'function')) {
    const { name, parameters } = global;
    if (isBuiltIn(name)) {
      clashing.set(
        name,
        (clashing.get(name) ?? new Set<string>()).add(parameters.map(({ type }) => type).join()),
      );
      arities.add(`${name} ${parameters.length}`);
    }
    parameters.forEach(({ declarators, end }, index) => {
      if (declarators.length === 0)
        edits.insert(end, supplied(`saver_p${index}`, syntax.tokens[end]?.origin));
    });
  }
  for (const [name, replaced] of clashing) edits.insert(0, forwarders(name, replaced));

  /** A call with another count of arguments than the user's function takes is a call of the built-in. */
  function callsOwn(index: number): boolean {
    const name = syntax.text(index);
    if (!clashing.has(name) || syntax.text(index + 1) !== '(' || syntax.text(index - 1) === '.') return false;
    const count = syntax.text(index + 2) === 'void' ? 0 : syntax.items(index + 1).length;
    return arities.has(`${name} ${count}`);
  }

  const structs = new Set(
    syntax.tokens.flatMap(({ text }, index) => (text === 'struct' ? syntax.text(index + 1) : [])),
  );
  let skipUntil = 0;
  syntax.tokens.forEach(({ kind, text }, index) => {
    if (kind !== 'name' || index < skipUntil) return;
    // A precision statement names a type, and `layout` takes words of its own.
    if (text === 'precision') skipUntil = index + 3;
    if (text === 'layout') skipUntil = syntax.after(index + 1);
    // Before another name, it is the qualifier or the type that it was reserved for.
    const isReserved =
      (RESERVED.has(text) || RESERVED_TYPE.test(text)) && (!syntax.isName(index + 1) || structs.has(text));
    const old = declared.has(text) ? undefined : OLD_NAMES.get(text);
    if (isReserved || callsOwn(index)) edits.replace(index, `${RENAMED}${text}`);
    else if (old && !declared.has(old)) edits.replace(index, old);
  });
  renameOldLookups(syntax, declared, edits);
  return edits.apply();
}

/** Put before a name that had to change. */
export const RENAMED = 'saver_own_';

/** The user's version of a built-in gets a new name, and these keep the built-in's other forms under that name. */
function forwarders(name: string, replaced: ReadonlySet<string>): Token[] {
  return formsOf(name)
    .filter(({ parameters }) => !replaced.has(parameters.join()))
    .flatMap(({ result, parameters }) => {
      const list = parameters.map((type, index) => `${type} p${index}`).join();
      const call = `${name}(${parameters.map((_, index) => `p${index}`).join()})`;
      return supplied(`${result} ${RENAMED}${name}(${list}) { return ${call}; }`);
    });
}
