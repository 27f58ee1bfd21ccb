// What the slow suites take from Debian.

/** @type {import('./debian-tree.js').Tree} */
export const OTHER_DESKTOPS = {
  name: 'desktops',
  packages: [
    'labwc',
    'kwin-wayland',
    'mako-notifier',
    'sway-notification-center',
    'dunst',
    'libnotify-bin',
    'libglib2.0-bin',
  ],
  programs: [
    'labwc',
    'kwin_wayland',
    'mako',
    'makoctl',
    'swaync',
    'swaync-client',
    'dunst',
    'notify-send',
    'dbus-send',
    'busctl',
    'glib-compile-schemas',
  ],
};

/** @type {import('./debian-tree.js').Tree} */
export const SID_COMPOSITORS = {
  name: 'sid-compositors',
  suite: 'sid',
  packages: ['sway', 'labwc', 'wayfire'],
  programs: ['sway', 'swaymsg', 'labwc', 'wayfire'],
};

/** @type {import('./debian-tree.js').Tree} */
export const DRIVERS = {
  name: 'drivers',
  packages: [
    ...['mesa-drm-shim', 'mesa-vulkan-drivers', 'libegl-mesa0', 'libgl1-mesa-dri', 'libegl1', 'libgles2'],
    // The rest of what the addon links to.
    ...['libwayland-egl1', 'libwayland-cursor0', 'libxkbcommon0'],
  ],
  programs: [],
};
