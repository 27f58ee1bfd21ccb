import type { Environment } from '../base/paths.ts';
import type { Desktop } from './desktop.ts';
import { gnome } from './gnome.ts';
import { hyprland } from './hyprland.ts';
import { labwc } from './labwc.ts';
import { niri } from './niri.ts';
import { plasma } from './plasma.ts';
import { sway } from './sway.ts';
import { wayfire } from './wayfire.ts';

const withAutostart = (name: string): Desktop => ({ name, ids: [name.toLowerCase()], runsAutostart: true });

/** A desktop that runs on another's compositor names both, so it comes first. */
const DESKTOPS: readonly Desktop[] = [
  ...['Budgie', 'COSMIC', 'LXQt', 'MATE', 'Xfce'].map(withAutostart),
  plasma,
  hyprland,
  sway,
  niri,
  labwc,
  wayfire,
  // Others add its name to their own, so that programs take them for it.
  gnome,
];

export function currentDesktop(env: Environment): Desktop {
  const names = env.XDG_CURRENT_DESKTOP?.split(':').filter(Boolean) ?? [];
  // The name comes first, since systemd can keep a variable from an earlier session.
  return (
    DESKTOPS.find(({ ids }) => names.some((name) => ids.includes(name.toLowerCase()))) ??
    DESKTOPS.find(({ variable }) => variable && env[variable]) ?? { name: names[0] ?? 'unknown', ids: [] }
  );
}
