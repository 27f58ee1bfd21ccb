import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { planSetup } from '../../src/setup/plan-setup.ts';
import { applyPlan } from '../../src/setup/plan.ts';
import { homeOn } from '../support/desktop-home.ts';
import { CONFIG, read, snapshot, SWAY, undo } from './sessions.ts';

async function setUp({ env }, options = {}) {
  const plan = await planSetup({ env, compositor: { offers: () => true }, cycle: true, ...options });
  await applyPlan({ ...plan, actions: [] });
  return plan;
}

test.each([undefined, 60])(
  'someone with no config gets the best playlist, with a timeout of %s',
  async (timeout) => {
    const session = homeOn('sway', { [SWAY]: '' });
    const before = snapshot(session);
    expect((await setUp(session, { timeout })).notes.join()).toMatch('--no-cycle');
    expect(read(session, CONFIG)).toMatch('[general]\nshader_playlist = "best"\n');
    expect((await setUp(session, { timeout })).changes).toEqual([]);
    await undo(session);
    expect(snapshot(session)).toEqual(before);
  },
);

test('an undo keeps what the user has added to that config', async () => {
  const session = homeOn('sway', { [SWAY]: '' });
  await setUp(session);
  session.write({ [CONFIG]: `${read(session, CONFIG)}fps = 24\n` });
  await undo(session);
  expect(read(session, CONFIG)).toBe('[general]\nfps = 24\n');
});

test("someone with hyprsaver's config keeps it", async () => {
  const session = homeOn('sway', { [SWAY]: '', '.config/hypr/hyprsaver.toml': '' });
  await setUp(session);
  expect(existsSync(join(session.home, CONFIG))).toBe(false);
});

test('someone who has turned it down is not asked again', async () => {
  const session = homeOn('sway', { [SWAY]: '' });
  await setUp(session, { cycle: false });
  await setUp(session);
  expect(existsSync(join(session.home, CONFIG))).toBe(false);
});
