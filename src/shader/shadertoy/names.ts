import { namesOf, type FunctionDefinition, type Syntax } from '../glsl/syntax.ts';
import { supplied, type Token } from '../glsl/token.ts';
import type { Glsl } from '../scene.ts';
import { Edits } from '../glsl/edits.ts';

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** Words that mean nothing in GLSL ES 3.00, but that some driver or some other version of GLSL keeps for itself. */
const RESERVED = words(`
  active asm attribute buffer cast class coherent column_major common double enum extern external filter fixed goto
  half inline input interface long namespace noinline noperspective output packed partition patch precise public
  readonly resource restrict row_major sample shared short sizeof static subroutine superp template this typedef
  union unsigned using varying volatile writeonly demote atomic_uint`);
const RESERVED_TYPE =
  /^(?:[dfh]vec[234]|dmat[234](?:x[234])?|[iu]?image(?:[123]D|Cube|Buffer)\w*|[iu]?sampler1D\w*)$/;

/** From the site's WebGL 1 days. */
const OLD_NAMES = new Map([
  ['iGlobalTime', 'iTime'],
  ['iGlobalDelta', 'iTimeDelta'],
  ['iGlobalFrame', 'iFrame'],
  ['texture2D', 'texture'],
  ['textureCube', 'texture'],
  ['texture2DLodEXT', 'textureLod'],
  ['textureCubeLodEXT', 'textureLod'],
  ['texture2DGradEXT', 'textureGrad'],
]);

/** Built in from GLSL ES 3.10 on. */
const LATER_FUNCTIONS = words(`
  fma frexp ldexp bitCount bitfieldExtract bitfieldInsert bitfieldReverse findLSB findMSB uaddCarry usubBorrow
  umulExtended imulExtended packUnorm4x8 packSnorm4x8 unpackUnorm4x8 unpackSnorm4x8 textureGather textureGatherOffset`);

/** Built in on some drivers only, where a user's function of the same name would clash. */
const DRIVER_FUNCTIONS = words(`
  noise noise1 noise2 noise3 noise4 min3 max3 mid3 saturate lerp frac mul rsqrt fmod atan2 ddx ddy sincos log10
  barrier average ftransform texture2D texture3D textureCube`);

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

/** The version of a file that states none: the site's, unless it calls a function that only later ones have. */
export function versionFor(syntax: Syntax): Glsl['version'] {
  const declared = new Set(syntax.globals.flatMap(namesOf));
  const isLater = ({ text }: Token, index: number): boolean =>
    LATER_FUNCTIONS.has(text) && syntax.text(index + 1) === '(' && !declared.has(text);
  return syntax.tokens.some(isLater) ? 320 : 300;
}

/** Renames what a native driver would refuse as a name. */
export function withSafeNames(syntax: Syntax, version: Glsl['version']): Token[] {
  const edits = new Edits(syntax.tokens);
  const declared = new Set(syntax.globals.flatMap(namesOf));
  const functions = syntax.globals.filter((global) => global.kind === 'function');
  const own = new Set(functions.map(({ name }) => name));
  const rename = (index: number, text: string): void => {
    edits.remove({ start: index, end: index + 1 });
    edits.insert(index, supplied(text, syntax.tokens[index]?.origin));
  };
  for (const name of own) if (BUILT_IN.has(name)) edits.insert(0, forwarders(name, functions));

  syntax.tokens.forEach(({ kind, text }, index) => {
    if (kind !== 'name') return;
    const isReserved = version === 300 && (RESERVED.has(text) || RESERVED_TYPE.test(text));
    const isTaken = BUILT_IN.has(text) || LATER_FUNCTIONS.has(text) || DRIVER_FUNCTIONS.has(text);
    const isFunction = syntax.text(index + 1) === '(' && syntax.text(index - 1) !== '.';
    const old = declared.has(text) ? undefined : OLD_NAMES.get(text);
    if (isReserved || (isTaken && own.has(text) && isFunction)) rename(index, `${RENAMED}${text}`);
    else if (old && !declared.has(old)) rename(index, old);
  });
  return edits.apply();
}

/** Put before a name that had to change. */
export const RENAMED = 'saver_own_';

/** The user's version of a built-in gets a new name, and these keep the built-in's other forms under that name. */
function forwarders(name: string, functions: readonly FunctionDefinition[]): Token[] {
  const replaced = functions
    .filter((definition) => definition.name === name)
    .map(({ parameters }) => parameters.map(({ type }) => type).join());
  return formsOf(name)
    .filter(({ parameters }) => !replaced.includes(parameters.join()))
    .flatMap(({ result, parameters }) => {
      const list = parameters.map((type, index) => `${type} p${index}`).join();
      const call = `${name}(${parameters.map((_, index) => `p${index}`).join()})`;
      return supplied(`${result} ${RENAMED}${name}(${list}) { return ${call}; }`);
    });
}
