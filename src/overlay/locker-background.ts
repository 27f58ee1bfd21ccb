import type { Mode } from './session.ts';

/**
 * Inside a locker that shows a client as its background, as swaylock-plugin does. The locker has all the input,
 * starts and ends saver, and allows one surface an output.
 */
export const LOCKER_BACKGROUND: Mode = {
  cover: () => ({ role: 'background', name: 'saver' }),
  leavesOnLock: () => false,
  capturesDesktop: false,
  // The locker starts a copy for each monitor, and none knows what the others take.
  usesSpareTime: false,
  blanks: true,
  failsIfRefused: false,
  attach(session) {
    const { display, instance } = session.options;
    instance.stopped.addEventListener('abort', () => session.end());
    // Hanging up is how it says that the session is unlocked, or that this copy's monitor has gone.
    display.listen(
      (event) => event.type === 'disconnected' && !event.reason.startsWith('protocol error') && session.end(),
    );
    return {};
  },
};
