import { test } from 'vitest';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { waitFor } from '../support/wait-for.ts';
import { CONFIG, expectToLeave, NO_FADES } from './probes.ts';

test('input ends saver while a huge logo is being drawn, and nothing is left behind', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write({ [CONFIG]: NO_FADES, 'art.txt': `${'⣿'.repeat(400)}\n`.repeat(200) });
  const saver = compositor.saver(['-v', '-s', 'logo', '--set', 'file=art.txt']);
  await saver.says('covering');
  const workers = await saver.until('a worker was drawing it', () => {
    const pids = compositor.pidsOf('worker');
    return pids.length > 1 ? pids : undefined;
  });
  // Stopped, it never finishes. The later process is its watchdog.
  process.kill(Math.min(...workers), 'SIGSTOP');
  await compositor.send('tap');
  await expectToLeave(saver);
  await waitFor('the worker to end', () => compositor.saverPids().length === 0);
});
