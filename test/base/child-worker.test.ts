import { expect, onTestFinished, test } from 'vitest';
import { ChildWorker } from '../../src/base/child-worker.ts';
import { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';

function start(options = {}) {
  const session = new Session();
  const worker = new ChildWorker({ name: 'photos', env: session.env, idleMs: 60_000, ...options });
  onTestFinished(() => worker.close());
  const ask = (folder = '/nonexistent') => worker.ask({ folder });
  const isGone = () => waitFor('the worker to end', () => session.saverPids().length === 0);
  return { session, worker, ask, isGone };
}

test('requests that overlap each get their own answer, or the error that they caused', async () => {
  const { worker, ask } = start();
  expect(await Promise.allSettled([ask('/no/a'), worker.ask(null), ask('/no/b')])).toMatchObject([
    { value: { problem: 'there is no folder /no/a' } },
    { reason: { problems: [{ message: expect.stringContaining('null') }] } },
    { value: { problem: 'there is no folder /no/b' } },
  ]);
});

test('a worker that crashes fails its request, and the next request starts another', async () => {
  const { session, ask } = start();
  await ask();
  for (const pid of session.saverPids()) process.kill(pid, 'SIGKILL');
  await expect(ask()).rejects.toMatchObject({ reason: 'crash' });
  expect(await ask()).toHaveProperty('problem');
});

test('a worker is ended when it takes too long', async () => {
  const { ask, isGone } = start({ timeoutMs: 1 });
  await expect(ask()).rejects.toMatchObject({ reason: 'timeout' });
  await isGone();
});

test('a worker is ended when it is idle', async () => {
  const { ask, isGone } = start({ idleMs: 1 });
  await ask();
  await isGone();
});
