// A Nix store of the suite's own, whose sandbox has this machine's libraries but only the programs that are named here.
import { execFileSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { root, which } from '../../scripts/run.js';
import { succeed } from '../packages/user.ts';

/** It is kept between runs, so each npm package is fetched once. */
export const NIX_ROOT = join(root, 'build/nix');
export const NIXPKGS = `path:${join(root, 'test/nix/nixpkgs')}`;
export const FLAKE = `git+file://${root}`;

const pkgConfig = (...args: string[]) => execFileSync('pkg-config', args, { encoding: 'utf8' }).trim();

const programs = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [`bin/${name}`, realpathSync(which(name)!)]));

const modules = (names: string): Record<string, string> =>
  Object.fromEntries(
    names
      .split(' ')
      .map((name) => [
        `lib/pkgconfig/${name}.pc`,
        join(pkgConfig('--variable=pcfiledir', name), `${name}.pc`),
      ]),
  );

const CERTIFICATES = [
  process.env.NODE_EXTRA_CA_CERTS,
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/cert.pem',
];

/** By their names in nixpkgs. */
const HOST = {
  stdenv: programs('bash cp chmod install ln mkdir mv sed tar gzip make cc c++ as ld ar ranlib strip uname'),
  cacert: { 'ca-bundle.crt': realpathSync(CERTIFICATES.find((file) => file && existsSync(file))!) },
  cmake: programs('cmake'),
  nodejs: programs('node npm'),
  'pkg-config': programs('pkg-config'),
  'wayland-scanner': programs('wayland-scanner'),
  libGL: modules('egl glesv2'),
  libxkbcommon: modules('xkbcommon'),
  wayland: modules('wayland-client wayland-cursor wayland-egl libffi'),
  'wayland-protocols': modules('wayland-protocols'),
  'ffmpeg-headless': programs('ffmpeg'),
  gitMinimal: programs('git'),
  libheif: programs(which('heif-dec') ? 'heif-dec' : 'heif-convert'),
  libjxl: programs('djxl'),
  'mpv-unwrapped': {
    'lib/libmpv.so.2': realpathSync(join(pkgConfig('--variable=libdir', 'egl'), 'libmpv.so.2')),
  },
  playerctl: programs('playerctl'),
};

const FOLDERS = '/lib /lib64 /usr/lib /usr/lib64 /usr/libexec /usr/include /usr/share /etc/alternatives'
  .split(' ')
  .filter(existsSync);

/** Nix makes a file's mount point by writing an empty file. In a folder that it has mounted, that empties the real one. */
const isOutsideFolders = (file: string): boolean =>
  FOLDERS.every((folder) => !`${realpathSync(file)}/`.startsWith(`${realpathSync(folder)}/`));

/** As in any Nix build, there is a /bin/sh, and no /usr/bin/env. */
const SANDBOX = [
  ...FOLDERS,
  ...Object.values(HOST).flatMap((files) => Object.values(files).filter(isOutsideFolders)),
  `/bin/sh=${realpathSync('/bin/sh')}`,
];

export function nix(...args: string[]): Promise<string> {
  const settings = {
    store: `local?store=${NIX_ROOT}/store&state=${NIX_ROOT}/state&log=${NIX_ROOT}/log`,
    'experimental-features': 'nix-command flakes',
    sandbox: true,
    'sandbox-fallback': false,
    'sandbox-paths': SANDBOX.join(' '),
    'build-users-group': '',
    substituters: '',
    'flake-registry': '',
    'max-jobs': 2,
  };
  const config = Object.entries(settings).map(([name, value]) => `${name} = ${value}`);
  const env = [`NIX_CONFIG=${config.join('\n')}`, `SAVER_NIX_HOST=${JSON.stringify(HOST)}`];
  return succeed(['env', ...env, 'nix', ...args, '--impure']);
}
