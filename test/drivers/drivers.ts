// Debian 13's Mesa. A shim fakes a render node, so a real driver starts, compiles for a real chip, and draws nothing.
import { join } from 'node:path';
import { expect } from 'vitest';
import { loaderOf, unpacked } from '../../scripts/desktop/debian-tree.js';
import { DRIVERS } from '../../scripts/desktop/trees.js';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { SAVER, type Session } from '../support/session.ts';

export interface Driver {
  shim?: string;
  env: Record<string, string>;
}

const tree = unpacked(DRIVERS);
const { libraries, loader } = loaderOf(tree);

const library = openShaderLibrary([]);

export const BUILT_INS = library.names();
/** Each built-in, with each level of detail that it has. */
export const BUILT_IN_LEVELS = library
  .entries()
  .flatMap((entry) => library.load(entry).levels.map((level) => [entry.name, level] as const));

export const radeonsi = (chip: string): Driver => ({ shim: 'amdgpu', env: { AMDGPU_GPU_ID: chip } });

export const NOUVEAU: Driver = { shim: 'nouveau', env: { NOUVEAU_CHIPSET: '162' } };
export const LLVMPIPE: Driver = { env: { LIBGL_ALWAYS_SOFTWARE: '1' } };
export const ZINK: Driver = {
  env: {
    ...LLVMPIPE.env,
    MESA_LOADER_DRIVER_OVERRIDE: 'zink',
    GALLIUM_DRIVER: 'zink',
    VK_ICD_FILENAMES: join(tree, 'usr/share/vulkan/icd.d/lvp_icd.json'),
  },
};

/** Runs saver on a driver. The shim's own messages are left out. */
export async function outcomeOn({ shim, env }: Driver, session: Session, args: string[]) {
  const preload = shim ? ['--preload', `lib${shim}_noop_drm_shim.so`] : [];
  const command = [
    join(tree, loader),
    '--library-path',
    join(tree, libraries),
    ...preload,
    process.execPath,
    // Under a loader, Node takes that for its own path, and could start no worker.
    `--import=data:text/javascript,process.execPath=${JSON.stringify(process.execPath)}`,
    SAVER,
  ];
  const { status, stdout, stderr } = await session.spawn([...command, ...args], {
    LIBGL_ALWAYS_SOFTWARE: undefined,
    __EGL_VENDOR_LIBRARY_DIRS: join(tree, 'usr/share/glvnd/egl_vendor.d'),
    ...env,
  }).ended;
  return { status, stdout, stderr: stderr.replace(/^DRM_IOCTL_\w+: unhandled .*\n/gm, '') };
}

/** Runs saver on a driver, expects it to succeed with no message, and gives its output. */
export async function runOn(driver: Driver, session: Session, args: string[]): Promise<string> {
  const { status, stdout, stderr } = await outcomeOn(driver, session, args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

/** Compiles a shader and steps it from three points in its clock. */
export async function bench(
  driver: Driver,
  session: Session,
  shader: string,
  level = 'normal',
): Promise<{ renderer: string }> {
  return JSON.parse(
    await runOn(driver, session, [
      'bench',
      shader,
      '--detail',
      level,
      '--json',
      '--resolution',
      '320x180',
      '--frames',
      '2',
    ]),
  );
}
