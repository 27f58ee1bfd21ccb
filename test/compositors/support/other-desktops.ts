import { unpacked } from '../../../scripts/desktop/debian-tree.js';
import { OTHER_DESKTOPS } from '../../../scripts/desktop/trees.js';
import type { Environment } from '../../support/child.ts';
import type { Session } from '../../support/session.ts';

export const TREE = unpacked(OTHER_DESKTOPS);

/** For a session's process that runs one of the tree's programs. */
export function treeEnvironment({ env }: Session): Environment {
  return {
    PATH: `${TREE}/launchers:${env.PATH}:${TREE}/usr/bin`,
    XDG_DATA_DIRS: `${TREE}/usr/share:/usr/share`,
    XDG_CONFIG_DIRS: `${TREE}/etc/xdg`,
  };
}
