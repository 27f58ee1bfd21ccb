import { describe, expect, test } from 'vitest';
import { findProcesses } from '../../src/desktop/processes.ts';
import { applyPlan } from '../../src/setup/plan.ts';
import { fakeProgram } from '../support/desktop-home.ts';
import type { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';
import { HYPRIDLE, LOCK_AT_900, plan, read, withHypridle } from './sessions.ts';

/** Starts a program that only sleeps, under this name, after running `check`. */
async function startFake(session: Session, name: string, check = ''): Promise<number> {
  fakeProgram(session, name, `${check}\nexec bash -c 'exec -a ${name} sleep 600'`);
  session.spawn([name], { PATH: `${session.env.PATH}:${process.env.PATH}` });
  return (await waitFor(name, () => findProcesses(name, session.env)[0])).pid;
}

describe('a running hypridle', () => {
  test('that will not start with the change is started again without it, so the session still locks', async () => {
    const session = withHypridle(LOCK_AT_900);
    await startFake(session, 'hypridle', `! grep -q saver ~/${HYPRIDLE} || { echo no good >&2; exit 1; }`);
    await expect(applyPlan(await plan(session))).rejects.toThrow(/did not start: no good\n.*back as it was/);
    expect(read(session, HYPRIDLE)).toBe(LOCK_AT_900);
    expect(findProcesses('hypridle', session.env)).toHaveLength(1);
  });

  test('is left alone while a locker runs', async () => {
    const session = withHypridle(LOCK_AT_900);
    const pid = await startFake(session, 'hypridle');
    await startFake(session, 'hyprlock');
    await applyPlan(await plan(session));
    expect(findProcesses('hypridle', session.env)).toMatchObject([{ pid }]);
  });

  test("on another display is not this session's", async () => {
    const session = withHypridle(LOCK_AT_900);
    await startFake(session, 'hypridle');
    session.env.WAYLAND_DISPLAY = 'wayland-2';
    expect((await plan(session)).actions).toEqual([]);
  });
});
