// Every system package that saver needs, under each package manager's name for it.
import { existsSync } from 'node:fs';
import { canProvideDesktop } from '../desktop/tools.js';
import { which } from '../run.js';
import { hasSharedObject, hasModule } from './probes.js';

/**
 * @typedef {'apt' | 'pacman' | 'dnf'} Manager
 * @typedef {'build' | 'headless' | 'checks' | 'tests' | 'packages' | 'debian' | 'hyprland' | 'roots' | 'nix'} Purpose
 * @typedef {{ name: string, isMet: () => boolean } & Record<Manager, string>} Need
 *   It is probed for, not looked up in a package database, so a copy from anywhere counts.
 */

/** @type {(name: string, isMet: () => boolean, apt: string, pacman: string, dnf: string) => Need} */
const need = (name, isMet, apt, pacman, dnf) => ({ name, isMet, apt, pacman, dnf });

/** @type {(name: string, apt?: string, pacman?: string, dnf?: string) => Need} */
const program = (name, apt = name, pacman = apt, dnf = apt) =>
  need(name, () => Boolean(which(name)), apt, pacman, dnf);

/** @type {(name: string, apt: string, pacman: string, dnf: string) => Need} */
const library = (name, apt, pacman, dnf) => need(name, () => hasModule(name), apt, pacman, dnf);

// With apt, sway may be too old and hypridle absent, so desktop/tools.js unpacks Debian 13's.
const UNPACKER = 'mmdebstrap debian-archive-keyring gpg';
const COMPANIONS = 'sway swaybg swayidle swaylock hypridle';

/** @type {Record<Purpose, Need[]>} */
// prettier-ignore
export const NEEDS = {
  build: [
    //                            apt                  pacman               dnf
    program('c++',               'g++',               'gcc',               'gcc-c++'),
    program('make'),
    program('cmake'),
    program('pkg-config',        'pkg-config',        'pkgconf',           'pkgconf-pkg-config'),
    program('wayland-scanner',   'libwayland-bin',    'wayland',           'wayland-devel'),
    library('wayland-client',    'libwayland-dev',    'wayland',           'wayland-devel'),
    library('wayland-egl',       'libwayland-dev',    'wayland',           'wayland-devel'),
    library('wayland-cursor',    'libwayland-dev',    'wayland',           'wayland-devel'),
    library('wayland-protocols', 'wayland-protocols', 'wayland-protocols', 'wayland-protocols-devel'),
    library('egl',               'libegl-dev',        'libglvnd',          'libglvnd-devel'),
    library('glesv2',            'libgles-dev',       'libglvnd',          'libglvnd-devel'),
    library('xkbcommon',         'libxkbcommon-dev',  'libxkbcommon',      'libxkbcommon-devel'),
    need("Mesa's EGL", () => hasSharedObject('libEGL_mesa.so.0'),
                                 'libegl-mesa0',      'mesa',              'mesa-libEGL'),
    need('llvmpipe', () => hasSharedObject('dri/swrast_dri.so'),
                                 'libgl1-mesa-dri',   'mesa',              'mesa-dri-drivers'),
  ],
  headless: [
    program('grim'),
    program('setpriv',           'util-linux'),
    need('sway 1.9 or newer', () => canProvideDesktop([]),
                                 UNPACKER,            'sway',              'sway'),
    need('a font', () => existsSync('/usr/share/fonts'),
                                 'fonts-dejavu-core', 'ttf-dejavu',        'dejavu-sans-fonts'),
  ],
  checks: [
    program('clang-format',      'clang-format',      'clang',             'clang-tools-extra'),
    program('clang-tidy',        'clang-tidy',        'clang',             'clang-tools-extra'),
  ],
  tests: [
    program('dbus-daemon',       'dbus-daemon',       'dbus',              'dbus-daemon'),
    program('gsettings',         'libglib2.0-bin',    'glib2',             'glib2'),
    program('git'),
    program('playerctl'),
    program('mpv'),
    need('libmpv', () => hasSharedObject('libmpv.so.2'),
                                 'libmpv2',           'mpv',               'mpv-libs'),
    program('ffmpeg',            'ffmpeg',            'ffmpeg',            'ffmpeg-free'),
    program('heif-enc',          'libheif-examples',  'libheif',           'libheif-tools'),
    program('convert',           'imagemagick',       'imagemagick',       'ImageMagick'),
    program('cjxl',              'libjxl-tools',      'libjxl',            'libjxl-utils'),
    program('script',            'bsdutils',          'util-linux',        'util-linux-script'),
    program('wl-copy',           'wl-clipboard',      'wl-clipboard',      'wl-clipboard'),
    need('the compose tables', () => existsSync('/usr/share/X11/locale/compose.dir'),
                                 'libx11-data',       'libx11',            'libX11-common'),
    need('the time zones', () => existsSync('/usr/share/zoneinfo/zone.tab'),
                                 'tzdata',            'tzdata',            'tzdata'),
    program('unshare',           'util-linux'),
    program('mount',             'mount',             'util-linux',        'util-linux'),
    program('pipewire',          'pipewire-bin',      'pipewire',          'pipewire'),
    program('pw-record',         'pipewire-bin',      'pipewire-audio',    'pipewire-utils'),
    program('wireplumber'),
    program('parec',             'pulseaudio-utils',  'libpulse',          'pulseaudio-utils'),
    need("PipeWire's PulseAudio protocol", () => hasSharedObject('pipewire-0.3/libpipewire-module-protocol-pulse.so'),
                                 'libpipewire-0.3-modules', 'pipewire-pulse', 'pipewire-pulseaudio'),
    program('fusermount3',       'fuse3'),
    library('fuse3',             'libfuse3-dev',      'fuse3',             'fuse3-devel'),
    library('wayland-server',    'libwayland-dev',    'wayland',           'wayland-devel'),
    need(COMPANIONS, () => canProvideDesktop(),
                                 UNPACKER,            COMPANIONS,          COMPANIONS),
    // swaybg tells a picture's format by it.
    need('the MIME database', () => existsSync('/usr/share/mime/mime.cache'),
                                 'shared-mime-info',  'shared-mime-info',  'shared-mime-info'),
  ],
  packages: [
    program('git'),
    program('file'),
    program('fakeroot'),
    program('zstd'),
    program('setpriv',           'util-linux'),
    program('bsdtar',            'libarchive-tools',  'libarchive',        'bsdtar'),
    program('dpkg-shlibdeps',    'dpkg-dev',          'dpkg',              'dpkg-dev'),
    program('rpmbuild',          'rpm',               'rpm-tools',         'rpm-build'),
    program('makepkg',           'makepkg',           'pacman',            'pacman'),
    program('pacman',            'pacman-package-manager', 'pacman',       'pacman'),
  ],
  debian: [
    program('mmdebstrap',        UNPACKER,            'mmdebstrap',        'mmdebstrap'),
  ],
  hyprland: [
    program('qemu-system-x86_64', 'qemu-system-x86',  'qemu-system-x86',   'qemu-system-x86-core'),
    program('genext2fs'),
    // mmdebstrap needs it to build an image without root.
    program('newuidmap',         'uidmap',            'shadow',            'shadow-utils'),
  ],
  nix: [
    program('git'),
    program('nix',               'nix-bin',           'nix',               'nix'),
  ],
  roots: [
    program('bwrap',             'bubblewrap'),
    program('tar'),
    program('newuidmap',         'uidmap',            'shadow',            'shadow-utils'),
  ],
};
