import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from '../../scripts/run.js';

const SOURCES = join(import.meta.dirname, 'programs');
const CLIENT = { side: 'client', libraries: ['wayland-client', 'xkbcommon'], flags: [] };
const RECIPES = {
  input: CLIENT,
  window: CLIENT,
  touch: { side: undefined, libraries: [], flags: [] },
  uinput: { side: undefined, libraries: [], flags: [] },
  share: { side: undefined, libraries: ['fuse3'], flags: [] },
  environment: { side: undefined, libraries: [], flags: ['-shared', '-fPIC'] },
  compositor: { side: 'server', libraries: ['wayland-server', 'xkbcommon'], flags: [] },
  // It calls the real functions by dlsym alone, so the linker would drop their libraries.
  driver: {
    side: undefined,
    libraries: ['egl', 'glesv2', 'wayland-egl'],
    flags: ['-shared', '-fPIC', '-Wl,--no-as-needed'],
  },
};
export type Program = keyof typeof RECIPES;

const pkgConfig = (...args: string[]) => execFileSync('pkg-config', args, { encoding: 'utf8' }).trim();
const filesIn = (folder: string) => readdirSync(folder).map((name) => join(folder, name));

function protocolFiles(): string[] {
  const shared = pkgConfig('--variable=pkgdatadir', 'wayland-protocols');
  return [
    join(shared, 'stable/xdg-shell/xdg-shell.xml'),
    join(shared, 'stable/viewporter/viewporter.xml'),
    join(shared, 'stable/presentation-time/presentation-time.xml'),
    join(shared, 'unstable/idle-inhibit/idle-inhibit-unstable-v1.xml'),
    join(shared, 'unstable/relative-pointer/relative-pointer-unstable-v1.xml'),
    join(shared, 'unstable/xdg-output/xdg-output-unstable-v1.xml'),
    ...filesIn(join(root, 'native/protocols')),
    join(SOURCES, 'virtual-input.xml'),
  ];
}

function compile(program: Program, target: string): void {
  const draft = mkdtempSync(`${target}.`);
  try {
    const { side, libraries, flags } = RECIPES[program];
    const glue = (side ? protocolFiles() : []).map((xml) => {
      const stem = join(draft, basename(xml, '.xml'));
      execFileSync('wayland-scanner', [`${side}-header`, xml, `${stem}-${side}.h`]);
      execFileSync('wayland-scanner', ['private-code', xml, `${stem}.c`]);
      return `${stem}.c`;
    });
    execFileSync('cc', [
      ...[
        '-std=gnu11',
        '-D_GNU_SOURCE',
        '-Wall',
        '-Werror',
        '-I',
        draft,
        '-o',
        join(draft, program),
        ...flags,
      ],
      ...[join(SOURCES, `${program}.c`), ...glue],
      ...libraries.flatMap((library) => pkgConfig('--cflags', '--libs', library).split(/\s+/)),
    ]);
    renameSync(join(draft, program), target);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** The path of one of programs/, compiled on first use. Its name changes with its sources. */
export function built(program: Program): string {
  const hash = createHash('sha256');
  for (const file of [...filesIn(SOURCES), ...filesIn(join(root, 'native/protocols'))]) {
    hash.update(readFileSync(file));
  }
  const folder = join(root, 'build/test');
  const target = join(folder, `${program}-${hash.digest('hex').slice(0, 12)}`);
  mkdirSync(folder, { recursive: true });
  if (!existsSync(target)) compile(program, target);
  return target;
}
