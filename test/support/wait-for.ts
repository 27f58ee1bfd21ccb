import { setTimeout as sleep } from 'node:timers/promises';

type Falsy = false | 0 | '' | null | undefined;

/** The suites that run on an emulated CPU set this. */
const SLOWNESS = Number(process.env.SAVER_TEST_SLOWNESS ?? 1);
const LIMIT_MS = 30_000 * SLOWNESS;
const POLL_MS = 20 * SLOWNESS;

/** Polls until `check` gives something truthy, and returns it. `what` completes "gave up waiting for". */
export async function waitFor<T>(
  what: string | (() => string),
  check: () => T | Falsy | Promise<T | Falsy>,
  limitMs = LIMIT_MS,
): Promise<T> {
  const deadline = Date.now() + limitMs;
  for (;;) {
    const result = await check();
    if (result) return result;
    if (Date.now() > deadline)
      throw new Error(`gave up waiting for ${typeof what === 'string' ? what : what()}`);
    await sleep(POLL_MS);
  }
}
