// Disk images of Debian with Hyprland, for test/compositors/. Nothing of saver is in them.
import { join } from 'node:path';
import { run } from '../run.js';
import { cached, cachePath, debianMirror, WITH_BACKPORTS } from './debian-tree.js';

/**
 * @typedef {object} Release
 * @property {string} suite Debian's.
 * @property {string} source The suite that Hyprland comes from.
 * @property {('lua' | 'conf')[]} languages The config languages that it reads, the tests' own first.
 */

/** @type {Record<string, Release>} By the version of Hyprland. */
export const RELEASES = {
  0.55: { suite: 'trixie', source: 'trixie-backports', languages: ['conf', 'lua'] },
  0.57: { suite: 'sid', source: 'sid', languages: ['lua'] },
};

/** The guest's one user, whose password unlocks hyprlock. */
export const GUEST_USER = { name: 'tester', id: 1000, password: 'open' };

const SYSTEM = ['linux-image-amd64', 'initramfs-tools', 'udev', 'kmod', 'mount', 'passwd', 'procps'];
const SESSION = ['seatd', 'dbus-daemon', 'swaybg', 'fonts-dejavu-core', 'dmz-cursor-theme'];
const GRAPHICS = ['libegl1', 'libgles2', 'libgl1-mesa-dri', 'libwayland-egl1', 'libwayland-cursor0'];
const UNUSED = ['/usr/share/doc/*', '/usr/share/locale/*', '/usr/share/man/*', '/usr/lib/firmware/*'];

/** @type {(release: Release) => string[]} */
function optionsFor({ source }) {
  const { name, id, password } = GUEST_USER;
  const initramfs = '"$1/etc/initramfs-tools/conf.d"';
  const modules = '"$1/usr/share/initramfs-tools/modules.d"';
  const apt = 'APT_CONFIG=$MMDEBSTRAP_APT_CONFIG apt-get -o DPkg::Chroot-Directory="$1"';
  return [
    '--variant=apt',
    `--include=${[...SYSTEM, ...SESSION, ...GRAPHICS].join(',')}`,
    // The index of sid expires within days, and a mirror may be behind.
    '--aptopt=Acquire::Check-Valid-Until "false"',
    '--dpkgopt=force-unsafe-io',
    ...UNUSED.map((pattern) => `--dpkgopt=path-exclude=${pattern}`),
    WITH_BACKPORTS,
    // An emulated CPU takes long to unpack an initramfs that has every driver.
    `--setup-hook=mkdir -p ${initramfs} ${modules} && echo MODULES=list > ${initramfs}/guest`,
    `--setup-hook=printf '%s\\n' virtio_pci virtio_blk ext4 crc32c_generic > ${modules}/guest`,
    `--customize-hook=${apt} install --yes --target-release ${source} hyprland hyprlock hypridle`,
    `--customize-hook=chroot "$1" useradd --uid ${id} --groups video ${name}`,
    `--customize-hook=echo ${name}:${password} | chroot "$1" chpasswd`,
    // The second disk has saver and the guest's side of the tests.
    `--customize-hook=printf '%s\\n' '#!/bin/sh' 'mount -o ro /dev/vdb /opt && exec /bin/sh /opt/guest/init.sh' > "$1/init"`,
    '--customize-hook=chmod +x "$1/init"',
    '--customize-hook=cp "$1"/boot/vmlinuz-* "$1/kernel" && cp "$1"/boot/initrd.img-* "$1/initrd"',
  ];
}

/**
 * Builds the image if it is not in the cache.
 * @param {string} version
 * @returns {string} A folder that holds `kernel`, `initrd` and `root.ext2`.
 */
export function hyprlandImage(version) {
  const release = RELEASES[version];
  const options = optionsFor(release);
  return cached(cachePath(`hyprland-${version}`, options), (draft) => {
    const downloads = ['kernel', 'initrd'].map((file) => `--customize-hook=download /${file} ${file}`);
    const target = [release.suite, join(draft, 'root.ext2'), ...debianMirror()];
    run(['mmdebstrap', '--quiet', ...options, ...downloads, ...target], { cwd: draft });
  });
}
