// A user's files on one desktop, with scripts in place of that desktop's programs.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { Session } from './session.ts';

/** Puts a shell script first on the session's PATH. */
export function fakeProgram(session: Session, name: string, script: string): void {
  session.write({ [`bin/${name}`]: `#!/bin/sh\n${script}\n` });
  chmodSync(join(session.home, 'bin', name), 0o755);
  const folder = join(session.home, 'bin');
  if (!session.env.PATH?.startsWith(folder)) session.env.PATH = `${folder}:${session.env.PATH}`;
}

/** A session with no compositor. Its PATH has only `~/bin`, so that none of the machine's programs is found. */
export function homeOn(desktop: string, files: Record<string, string | Uint8Array> = {}): Session {
  const session = new Session({ XDG_CURRENT_DESKTOP: desktop, WAYLAND_DISPLAY: 'wayland-1' });
  Object.assign(session.env, {
    PATH: join(session.home, 'bin'),
    XDG_CONFIG_DIRS: join(session.home, 'etc/xdg'),
    OMARCHY_PATH: join(session.home, 'omarchy'),
  });
  session.write(files);
  return session;
}

/** A user manager that has reached these targets. `cases` are more branches of its `case "$2"`. */
export function fakeSystemd(session: Session, targets: readonly string[], cases = ''): void {
  fakeProgram(
    session,
    'systemctl',
    `case "$2" in
      is-active) case "$3" in ${targets.join('|')}) ;; *) exit 3 ;; esac ;;
      show-environment) echo WAYLAND_DISPLAY=${session.env.WAYLAND_DISPLAY} ;;
      ${cases}
    esac`,
  );
}
