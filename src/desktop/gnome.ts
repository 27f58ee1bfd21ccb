import type { Environment } from '../base/paths.ts';
import type { BlankDelay, Deadline, Desktop } from './desktop.ts';
import { readSettings, writeSetting } from './gnome-settings.ts';

const SESSION = 'org.gnome.desktop.session';
const IDLE_DELAY = 'idle-delay';
/** GNOME does not dim if it would have to do so sooner than this. */
const EARLIEST_DIM_SECONDS = 10;

const readBlankDelay = async (env: Environment): Promise<number> =>
  Number((await readSettings(SESSION, env)).get(IDLE_DELAY) ?? 0);

async function deadlines(env: Environment, planned?: number): Promise<Deadline[]> {
  const [blank, lock, lockdown, power] = await Promise.all([
    planned ?? readBlankDelay(env),
    readSettings('org.gnome.desktop.screensaver', env),
    readSettings('org.gnome.desktop.lockdown', env),
    readSettings('org.gnome.settings-daemon.plugins.power', env),
  ]);
  const dim = Math.floor(blank / 2);
  const locks = blank > 0 && lock.get('lock-enabled') === true && !lockdown.get('disable-lock-screen');
  const suspends = ['suspend', 'hibernate'].includes(String(power.get('sleep-inactive-ac-type')));
  // 0 is never. The time on battery is left out, since a computer with no battery has one too.
  const times: [Deadline['effect'], number][] = [
    ['dim', power.get('idle-dim') !== false && dim >= EARLIEST_DIM_SECONDS ? dim : 0],
    ['blank', blank],
    ['lock', locks ? blank + Number(lock.get('lock-delay') ?? 0) : 0],
    ['suspend', suspends ? Number(power.get('sleep-inactive-ac-timeout')) : 0],
  ];
  return times.flatMap(([effect, seconds]) => (seconds > 0 ? { effect, seconds, owner: 'GNOME' } : []));
}

export const gnome: Desktop & { readonly blankDelay: BlankDelay } = {
  name: 'GNOME',
  ids: ['gnome'],
  runsAutostart: true,
  lacksIdleNotify: true,
  deadlines,
  blankDelay: {
    name: `${SESSION} ${IDLE_DELAY}`,
    read: readBlankDelay,
    write: (seconds, env) => writeSetting(SESSION, IDLE_DELAY, seconds, env),
  },
};
