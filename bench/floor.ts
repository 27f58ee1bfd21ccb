import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, root, run } from '../scripts/run.js';

/** Compiles floor.c, with the protocol code that the addon's build generated, and gives the program's path. */
export function buildFloor(): string {
  const protocols = join(root, 'build/protocols');
  const program = join(root, 'build/bench/floor');
  const libraries = outputOf([
    'pkg-config',
    '--cflags',
    '--libs',
    'wayland-client',
    'wayland-egl',
    'egl',
    'glesv2',
  ]);
  const sources = ['wlr-layer-shell-unstable-v1.c', 'xdg-shell.c'].map((name) => join(protocols, name));
  mkdirSync(join(program, '..'), { recursive: true });
  run([
    'cc',
    '-O2',
    '-I',
    protocols,
    '-o',
    program,
    'bench/floor.c',
    ...sources,
    ...(libraries ?? '').trim().split(/\s+/),
  ]);
  return program;
}
