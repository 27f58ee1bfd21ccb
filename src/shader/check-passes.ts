import { isDeepStrictEqual } from 'node:util';
import { unknownName } from '../base/suggest.ts';
import { failureIn, type Manifest, type PassSettings } from './manifest.ts';
import { meshOf, verticesOf } from './mesh.ts';
import { keepsTarget, targetsOf, type Pass, type SceneBuffer } from './scene.ts';

const MAX_PASSES = 32;
const MAX_VERTICES = 2 ** 25;

/** The buffers that a pass draws, which are none if it draws on the screen. */
export const targetNames = ({ target = [] }: PassSettings): string[] => [target].flat();

/** Refuses a manifest whose passes do not agree with themselves or with its buffers. */
export function checkPasses(manifest: Manifest, buffers: readonly SceneBuffer[]): void {
  manifest.pass.forEach((pass, index) => {
    const [key, message] = (index < MAX_PASSES ? faultOf(pass, buffers) : TOO_MANY) ?? [];
    if (key && message) throw failureIn(manifest, ['pass', index, key], message);
  });
  if (manifest.pass.every(({ target, enabled }) => target !== undefined || enabled === false)) {
    throw failureIn(manifest, ['pass'], 'no pass draws on the screen; leave target out of the last one');
  }
}

/** What a pass keeps of a buffer that it reads must first be copied, which is not done for the layers of a volume. */
export function checkVolumeFeedback(pass: Pass, index: number, manifest: Manifest): void {
  const isReadVolume = (name: string): boolean =>
    manifest.buffers[name]?.size?.length === 3 && pass.inputs.some(({ uniform }) => uniform === name);
  if (!keepsTarget(pass) || !targetsOf(pass).some(isReadVolume)) return;
  const message =
    'a pass that reads the volume it draws must replace all of it, with no blend and no vertex shader';
  throw failureIn(manifest, ['pass', index, 'target'], message);
}

type Fault = readonly [key: keyof PassSettings, message: string];

const TOO_MANY: Fault = ['fragment', `a shader may have at most ${MAX_PASSES} passes`];

function faultOf(pass: PassSettings, buffers: readonly SceneBuffer[]): Fault | undefined {
  const { fragment, copy } = pass;
  if ((fragment === undefined) === (copy === undefined))
    return ['copy', 'a pass needs exactly one of fragment = "FILE" and copy = "BUFFER"'];
  const names = buffers.map(({ name }) => name);
  for (const [key, name] of [
    ['copy', copy] as const,
    ...targetNames(pass).map((each) => ['target', each] as const),
  ]) {
    if (name !== undefined && !names.includes(name))
      return [key, unknownName('buffer', name, names, `declare it as [buffers.${name}]`)];
  }
  const named = (name: string | undefined): SceneBuffer[] => buffers.filter((buffer) => buffer.name === name);
  const targets = targetNames(pass).flatMap(named);
  if (copy !== undefined && [...named(copy), ...targets].some(({ shape }) => shape === '3d'))
    return ['copy', 'copy takes no volume; write a fragment shader that reads it'];
  return targetFault(pass, targets) ?? meshFault(pass);
}

function targetFault(
  { once, depth, copy }: PassSettings,
  targets: readonly SceneBuffer[],
): Fault | undefined {
  const [first, ...others] = targets;
  if (!first && once) return ['once', 'the screen is drawn anew each frame, so once needs a target'];
  if (!first && depth) return ['depth', 'the screen has no depth buffer; draw on a target, and copy that'];
  if (!first) return undefined;
  if (depth && first.shape === '3d') return ['depth', 'a volume has no depth buffer'];
  if (copy !== undefined && others.length > 0) return ['target', 'copy takes only one target'];
  if (new Set(targets).size < targets.length) return ['target', 'a pass can draw each buffer only once'];
  const layoutOf = ({ size, layers, isMultisampled }: SceneBuffer): unknown => [size, layers, isMultisampled];
  const odd = others.find((other) => !isDeepStrictEqual(layoutOf(other), layoutOf(first)));
  return (
    odd && [
      'target',
      `"${odd.name}" and "${first.name}" are drawn together, so they need the same size and multisample`,
    ]
  );
}

function meshFault(pass: PassSettings): Fault | undefined {
  if (pass.grid && pass.triangles) return ['triangles', 'a pass takes only one of grid and triangles'];
  const mesh = meshOf(pass);
  const vertices = mesh ? verticesOf(mesh) * (pass.instances ?? 1) : 0;
  if (vertices <= MAX_VERTICES) return undefined;
  return ['instances', `these instances have ${vertices} vertices, and the limit is ${MAX_VERTICES}`];
}
