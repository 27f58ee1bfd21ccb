import { execFileSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { ChildWorker } from '../../src/base/child-worker.ts';
import { namesOf, picture, screen } from '../inputs/photos/library.ts';
import { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';

const PICTURE = await picture();

function start(options = {}) {
  const session = new Session();
  const worker = new ChildWorker({ name: 'photos', env: session.env, idleMs: 60_000, ...options });
  onTestFinished(() => worker.close());
  session.write({ 'a/a.jpg': PICTURE, 'b/b.jpg': PICTURE });
  async function ask(folder = 'a') {
    const source = { folders: [`${session.home}/${folder}`], exclude: [], order: 'name' };
    const { slide } = await worker.ask({ source, screen, fit: 'fill', shown: [], held: [], last: [] });
    return namesOf(slide.files);
  }
  const isGone = () => waitFor('the worker to end', () => session.saverPids().length === 0);
  return { session, worker, ask, isGone };
}

test('requests that overlap each get their own answer, or the error that they caused', async () => {
  const { worker, ask } = start();
  expect(await Promise.allSettled([ask('a'), worker.ask(null), ask('b')])).toMatchObject([
    { value: 'a' },
    { reason: { problems: [{ message: expect.stringContaining('null') }] } },
    { value: 'b' },
  ]);
});

test('a worker that crashes fails its request, and the next request starts another', async () => {
  const { session, ask } = start();
  await ask();
  for (const pid of session.saverPids()) process.kill(pid, 'SIGKILL');
  await expect(ask()).rejects.toMatchObject({ reason: 'crash' });
  expect(await ask()).toBe('a');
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

test('with no descriptor left it names that cause, and starts once there are some again', async () => {
  const { ask } = start();
  execFileSync('prlimit', [`--pid=${process.pid}`, '--nofile=256:']);
  const held = [];
  expect(() => {
    for (;;) held.push(openSync('/dev/null', 'r'));
  }).toThrow('EMFILE');
  const refused = ask();
  held.forEach((descriptor) => closeSync(descriptor));
  await expect(refused).rejects.toThrow('cannot start a process: too many open files');
  expect(await ask()).toBe('a');
});
