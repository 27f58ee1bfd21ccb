// Debian systems with a whole desktop, for test/gnome/ and test/kde/. Nothing of saver is in them.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../run.js';
import { cached, cachePath, debianMirror } from './debian-tree.js';

/** Debian's suites whose desktops are tested. */
export const SUITES = ['trixie', 'sid'];

const GRAPHICS = ['libgl1-mesa-dri', 'libegl-mesa0', 'libgles2', 'fonts-dejavu-core'];
const SESSION = ['dbus', 'libglib2.0-bin', 'libnotify-bin', 'xdg-desktop-portal'];
const DESKTOPS = {
  gnome: ['gnome-shell', 'gnome-session-bin', 'gnome-backgrounds', 'xdg-desktop-portal-gnome', 'dconf-cli'],
  plasma: ['kwin-wayland', 'plasma-desktop', 'powerdevil', 'qt6-wayland', 'xdg-desktop-portal-kde'],
};
const UNUSED = ['doc', 'help', 'locale', 'man', 'wallpapers'];

/**
 * Builds the root if it is not in the cache.
 * @param {keyof typeof DESKTOPS} desktop
 * @param {string} suite Debian's.
 * @returns {string} Its folder.
 */
export function desktopRoot(desktop, suite) {
  const options = [
    '--variant=apt',
    `--include=${[...GRAPHICS, ...SESSION, ...DESKTOPS[desktop]].join(',')}`,
    // The index of sid expires within days, and a mirror may be behind.
    '--aptopt=Acquire::Check-Valid-Until "false"',
    '--dpkgopt=force-unsafe-io',
    ...UNUSED.map((folder) => `--dpkgopt=path-exclude=/usr/share/${folder}/*`),
    suite,
  ];
  return cached(cachePath(`${desktop}-${suite}`, options), (draft) => {
    // By way of an archive, so that the files belong to whoever runs the tests.
    const archive = join(draft, 'root.tar');
    run(['mmdebstrap', '--quiet', ...options, archive, ...debianMirror()]);
    run(['tar', '--extract', '--no-same-owner', '--exclude=./dev/*', '--file', archive], { cwd: draft });
    rmSync(archive);
  });
}
