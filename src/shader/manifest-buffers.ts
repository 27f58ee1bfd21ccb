import { MEBIBYTE } from '../base/read-file.ts';
import { layersOf, sizeOn, storedBytes } from './buffer-size.ts';
import { failureIn, type BufferSettings, type Manifest } from './manifest.ts';
import type { Drawing, SceneBuffer } from './scene.ts';

/** For all buffers together, counted on a 3840x2160 screen. */
const MAX_BUFFER_MEBIBYTES = 1024;
/** The least that OpenGL ES 3.0 allows. */
const MAX_VOLUME_SIDE = 256;

export function bufferOf(name: string, settings: BufferSettings, manifest: Manifest): SceneBuffer {
  const { scale, short, max_short: maxShort, size: sides = [], format, multisample = false } = settings;
  const [width, height, layers] = sides;
  const refuse = (keys: string[], message: string): Error =>
    failureIn(manifest, ['buffers', name, ...keys], message);
  if ([scale, short, width].filter((value) => value !== undefined).length > 1) {
    throw refuse([], `buffer "${name}" takes only one of scale, short and size`);
  }
  if (maxShort !== undefined && (short ?? width) !== undefined) {
    throw refuse(['max_short'], 'max_short limits scale, so it cannot go with short or size');
  }
  if (layers !== undefined && Math.max(...sides) > MAX_VOLUME_SIDE) {
    throw refuse(['size'], `a volume may have at most ${MAX_VOLUME_SIDE} texels a side`);
  }
  if (multisample && (layers !== undefined || format.endsWith('32f'))) {
    const kind = layers === undefined ? 'a buffer of 32-bit floats' : 'a volume';
    throw refuse(['multisample'], `${kind} cannot be multisampled`);
  }
  const scaled = { scale: scale ?? 1, ...(maxShort !== undefined && { maxShort }) };
  const size = width && height ? { width, height } : short ? { short } : scaled;
  const buffer = { name, format, size, resize: 'stretch', memory: settings.memory } as const;
  if (layers !== undefined) return { ...buffer, shape: '3d', layers };
  return { ...buffer, shape: '2d', ...(multisample && { isMultisampled: true }) };
}

export function checkMemory({ buffers, passes }: Drawing, manifest: Manifest): void {
  let total = 0;
  for (const buffer of buffers) {
    const { name } = buffer;
    const { width, height } = sizeOn({ width: 3840, height: 2160 }, buffer.size);
    total += (width * height * layersOf(buffer) * storedBytes(buffer, passes)) / MEBIBYTE;
    if (total <= MAX_BUFFER_MEBIBYTES) continue;
    const isOwn = Object.hasOwn(manifest.buffers, name);
    const need = `with ${isOwn ? `"${name}"` : '[finish]'}, the buffers need ${Math.ceil(total)} MiB on a 4K screen`;
    throw failureIn(
      manifest,
      isOwn ? ['buffers', name] : ['finish'],
      `${need}, and the limit is ${MAX_BUFFER_MEBIBYTES}; make them smaller`,
    );
  }
}
