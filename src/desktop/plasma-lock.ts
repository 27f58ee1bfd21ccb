import type { Bus, BusObject } from './bus.ts';

/** KWin has this name as well as org.freedesktop.ScreenSaver, which other desktops serve with other meanings. */
const LOCKER: BusObject = {
  service: 'org.kde.screensaver',
  path: '/ScreenSaver',
  interface: 'org.freedesktop.ScreenSaver',
};

/**
 * Tells of Plasma's lock, once its locker is on the screen. `AboutToLock` comes a second sooner, but does not say that the
 * desktop is hidden. It resolves once it has told of a lock that is there already. On another desktop it tells nothing.
 */
export async function watchPlasmaLock(bus: Bus, listener: (isLocked: boolean) => void): Promise<void> {
  let isLocked: boolean | undefined;
  const tell = (state: boolean): void => {
    if (state !== isLocked) listener((isLocked = state));
  };
  await bus.onSignal(LOCKER, 'ActiveChanged', ([isActive]) => {
    // A lock that ends before its locker is up is announced only as it ends.
    tell(true);
    tell(isActive === true);
  });
  const [isActive] = await bus.call(LOCKER, 'GetActive').catch(() => []);
  // A signal that has been heard meanwhile may be newer than this reply.
  if (isActive === true && isLocked === undefined) tell(true);
}
