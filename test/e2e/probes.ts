// Shaders that cost next to nothing and can be judged from a screenshot, and ways to run them.
import { expect } from 'vitest';
import type { Child, Environment } from '../support/child.ts';
import type { Desktop } from '../support/desktop.ts';
import type { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';

export const GREEN = '#00ff00';
/** A term that is 0 and reads the clock. It keeps frames coming, since a picture that cannot change gets none. */
export const CLOCKED = 'step(1e9, u_time)';
export const SOLID = `void main() { fragColor = vec4(0.0, 1.0, 0.0, 1.0) + ${CLOCKED}; }`;

/** Pure green, with the frame's number in blue. */
export const COUNTER = 'void main() { fragColor = vec4(0.0, 1.0, float(u_frame % 256) / 255.0, 1.0); }';

export const CONFIG = '.config/saver/config.toml';
export const NO_FADES = '[behavior]\nfade_in_ms = 0\nfade_out_ms = 0\n';

export interface ProbeOptions {
  shader?: string;
  /** Lines for the config's [behavior] table. By default there are no fades, which saves a second a test. */
  behavior?: string;
  env?: Environment;
}

/** Writes the shader and the config, and returns the arguments that run them. */
export function installProbe(
  session: Session,
  { shader = SOLID, behavior = 'fade_in_ms = 0\nfade_out_ms = 0' }: ProbeOptions = {},
): string[] {
  session.write({ 'probe.frag': shader, [CONFIG]: `[behavior]\n${behavior}\n` });
  return ['-s', `${session.home}/probe.frag`];
}

/** Starts saver with its messages and its Wayland traffic on stderr. */
export function startProbe(session: Session, options?: ProbeOptions): Child {
  return session.saver(['-v', ...installProbe(session, options)], { trace: true, env: options?.env });
}

/** Starts saver, and waits until the first output is green all over. */
export async function cover(desktop: Desktop, options?: ProbeOptions): Promise<Child> {
  const saver = startProbe(desktop, options);
  await saver.says('saver: covering');
  await desktop.shows(GREEN);
  return saver;
}

/** The arguments of each message that saver has sent or received, as in `messages(saver, 'wl_pointer.enter')`. */
export function messages(saver: Child, name: string): string[] {
  const [type, message] = name.split('.');
  // libwayland wrote `@` before an object's id up to 1.22, and `#` since.
  const pattern = new RegExp(`\\b${type}[@#]\\d+\\.${message}\\((.*)\\)`, 'g');
  return Array.from(saver.stderr.matchAll(pattern), (match) => match[1]!);
}

/** Seconds between the frames in a piece of trace, by libwayland's stamps, which are in milliseconds. */
export function frameGaps(trace: string): number[] {
  const stamps = Array.from(
    trace.matchAll(/\[ *([\d.]+)\].*wl_surface[@#]\d+\.attach/g),
    ([, ms]) => ms / 1000,
  );
  return stamps.slice(1).map((stamp, index) => stamp - stamps[index]);
}

/**
 * Waits until it draws nothing during several `--status` calls in a row, which would take a dozen frames. Frames that
 * were written ahead are shown first.
 */
export async function expectToRest(session: Session, countFrames: () => number): Promise<void> {
  await waitFor('it to stop drawing', async () => {
    const before = countFrames();
    for (let call = 0; call < 4 && countFrames() === before; call++)
      await session.saver(['--wallpaper', '--status']).ended;
    return countFrames() === before;
  });
}

/** Above a lock, the first keys may be taken for the release of those that locked the session. */
export async function pressUntilItLeaves(saver: Child, press: () => Promise<void>): Promise<void> {
  await waitFor(
    'a key to end it',
    async () => saver.stderr.includes('saver: leaving') || void (await press()),
  );
}

export const frameCount = (saver: Child): number => messages(saver, 'wl_surface.attach').length;

export async function afterFrames(saver: Child, count: number): Promise<void> {
  const goal = frameCount(saver) + count;
  await saver.until(`${count} more frames`, () => frameCount(saver) >= goal);
}

/** Events and frame callbacks share a socket, so a few frames later it has read all that came before. */
export async function expectToStay(saver: Child): Promise<void> {
  await afterFrames(saver, 6);
  expect(saver.stderr.match(/saver: leaving.*/g)).toBeNull();
}

export async function expectToLeave(saver: Child): Promise<void> {
  await saver.until('it had left', () => !saver.running);
  expect(await saver.ended, saver.stderr.slice(-1000)).toMatchObject({ status: 0 });
}
