import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { root } from '../../scripts/run.js';
import { Child, type Environment } from './child.ts';

const SOURCES = join(import.meta.dirname, 'programs');
const LIBRARIES = { input: 'wayland-client', window: 'wayland-client', compositor: 'wayland-server' };
type Program = keyof typeof LIBRARIES;

const pkgConfig = (...args: string[]) => execFileSync('pkg-config', args, { encoding: 'utf8' }).trim();
const filesIn = (folder: string) => readdirSync(folder).map((name) => join(folder, name));

function protocolFiles(): string[] {
  const shared = pkgConfig('--variable=pkgdatadir', 'wayland-protocols');
  return [
    join(shared, 'stable/xdg-shell/xdg-shell.xml'),
    join(shared, 'stable/viewporter/viewporter.xml'),
    join(shared, 'staging/single-pixel-buffer/single-pixel-buffer-v1.xml'),
    join(root, 'native/protocols/wlr-layer-shell-unstable-v1.xml'),
    join(root, 'native/protocols/hyprland-lock-notify-v1.xml'),
    join(SOURCES, 'virtual-input.xml'),
  ];
}

function compile(program: Program, target: string): void {
  const draft = mkdtempSync(`${target}.`);
  try {
    const side = LIBRARIES[program].replace('wayland-', '');
    const glue = protocolFiles().map((xml) => {
      const stem = join(draft, basename(xml, '.xml'));
      execFileSync('wayland-scanner', [`${side}-header`, xml, `${stem}-${side}.h`]);
      execFileSync('wayland-scanner', ['private-code', xml, `${stem}.c`]);
      return `${stem}.c`;
    });
    const flags = [
      '-std=gnu11',
      '-D_GNU_SOURCE',
      '-Wall',
      '-Werror',
      '-I',
      draft,
      '-o',
      join(draft, program),
    ];
    const libraries = pkgConfig('--cflags', '--libs', LIBRARIES[program], 'xkbcommon').split(/\s+/);
    execFileSync('cc', [...flags, join(SOURCES, `${program}.c`), ...glue, ...libraries]);
    renameSync(join(draft, program), target);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** The path of one of programs/, compiled on first use. Its name changes with its sources. */
function built(program: Program): string {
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

/** One of programs/, driven as programs/puppet.h describes. */
export class Puppet extends Child {
  readonly events: string[] = [];
  private readonly awaitingAnswer: (() => void)[] = [];

  constructor(program: Program, args: readonly string[], env: Environment) {
    super([built(program), ...args], { env });
    createInterface(this.process.stdout).on('line', (line) => {
      if (line === 'ok') this.awaitingAnswer.shift()?.();
      else this.events.push(line);
    });
  }

  /** Resolves once the command has been carried out. */
  send(...words: (string | number)[]): Promise<void> {
    const command = words.join(' ');
    this.process.stdin.write(`${command}\n`);
    return new Promise((resolve, reject) => {
      this.awaitingAnswer.push(resolve);
      void this.ended.then(({ stderr }) => reject(new Error(`"${command}" got no answer: ${stderr}`)));
    });
  }
}
