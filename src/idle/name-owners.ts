import type { Environment } from '../base/paths.ts';
import { isHypridleSetUp } from '../desktop/hypridle.ts';

/** As in `XDG_CURRENT_DESKTOP`. These serve org.freedesktop.ScreenSaver themselves, perhaps later in the login than saver starts. */
const DESKTOPS = ['budgie', 'cinnamon', 'x-cinnamon', 'cosmic', 'gnome', 'kde', 'mate', 'niri', 'pantheon'];

/**
 * Who else will ask for org.freedesktop.ScreenSaver, if anyone. hypridle asks only once, and without the name it locks
 * the screen during films.
 */
export async function expectedNameOwner(env: Environment): Promise<string | undefined> {
  if (await isHypridleSetUp(env)) return 'hypridle';
  if (env.NIRI_SOCKET) return 'niri';
  return env.XDG_CURRENT_DESKTOP?.split(':').find((name) => DESKTOPS.includes(name.toLowerCase()));
}
