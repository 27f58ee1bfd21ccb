import { isAbsolute } from 'node:path';
import type { Environment } from '../base/paths.ts';
import { Failure, messageOf } from '../base/problem.ts';

const REMEDY = 'run saver inside a Wayland session';

/** Runs `connect`, which opens a Wayland connection, and says what to do if that fails. */
export function connectToWayland<Connection>(env: Environment, connect: () => Connection): Connection {
  const name = env.WAYLAND_DISPLAY;
  if (!env.XDG_RUNTIME_DIR && !env.WAYLAND_SOCKET && !isAbsolute(name ?? '')) {
    throw new Failure(
      `no Wayland display: XDG_RUNTIME_DIR is not set, so WAYLAND_DISPLAY leads nowhere; ${REMEDY}`,
    );
  }
  try {
    return connect();
  } catch (error) {
    const cause = name
      ? `cannot connect to WAYLAND_DISPLAY=${name} (${messageOf(error)})`
      : 'WAYLAND_DISPLAY is not set';
    throw new Failure(`no Wayland display: ${cause}; ${REMEDY}`);
  }
}

export const compositorGone = (reason: string): Failure =>
  new Failure(`the compositor closed the connection (${reason}); start saver again once it is running`);
