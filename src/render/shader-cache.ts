import { mkdirSync, readFileSync, statfsSync, statSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { isDiskFull } from '../base/disk-full.ts';
import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';

/** Mesa's index is a 64-bit total and 65,536 keys of 20 bytes. */
const INDEX_BYTES = 8 + 65_536 * 20;
/** The unit of `Stats.blocks`. */
const BLOCK_BYTES = 512;

/**
 * Mesa 22.3 maps its cache's index into memory as a sparse file, and dies of SIGBUS when it touches a page that the
 * disk has no room for. This allocates the whole index, or turns the cache off if the disk is already full. Call it
 * before the driver starts. Child processes inherit the result.
 */
export function guardShaderCache(env: NodeJS.ProcessEnv, log: Log): void {
  const parent = cacheParent(env);
  if (!parent || ['true', '1'].includes(env.MESA_SHADER_CACHE_DISABLE ?? '')) return;
  const folder = join(parent, 'mesa_shader_cache');
  if (reserveIndex(folder)) return;
  env.MESA_SHADER_CACHE_DISABLE = 'true';
  log.warn(`the disk that holds ${folder} is full, so shaders are compiled with no cache`);
}

/** Mesa's own rule, which differs from saver's: it takes the home folder from the passwd entry. */
function cacheParent(env: Environment): string | undefined {
  try {
    return (
      env.MESA_SHADER_CACHE_DIR ??
      env.MESA_GLSL_CACHE_DIR ??
      env.XDG_CACHE_HOME ??
      join(userInfo().homedir, '.cache')
    );
  } catch {
    // With no passwd entry, Mesa has no cache.
    return undefined;
  }
}

/** False if the disk is full. After any other error, Mesa cannot open the index either, and does without. */
function reserveIndex(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    // A copy-on-write file system needs room even to change an index that is allocated.
    const { blocks, bavail, bsize } = statfsSync(folder);
    if (blocks > 0 && bavail * bsize < INDEX_BYTES) return false;
    const index = join(folder, 'index');
    if ((statSync(index, { throwIfNoEntry: false })?.blocks ?? 0) * BLOCK_BYTES >= INDEX_BYTES) return true;
    // Node has no fallocate, so this writes the contents back. It never truncates, since other programs have it mapped.
    const contents = readFileSync(index, { flag: 'a+' });
    writeFileSync(index, Buffer.concat([contents], INDEX_BYTES), { flag: 'r+' });
    return true;
  } catch (error) {
    return !isDiskFull(error);
  }
}
