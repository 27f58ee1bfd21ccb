import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readListeners } from '../../src/setup/hypridle-config.ts';
import { planUndo } from '../../src/setup/plan-undo.ts';
import { startStatus } from '../../src/setup/status.ts';
import { homeOn } from '../support/desktop-home.ts';
import type { Session } from '../support/session.ts';
import {
  CONF,
  CONFIG,
  HYPRIDLE,
  listener,
  LOCK_AT_900,
  read,
  setUp,
  SWAY,
  undo,
  withHypridle,
} from './sessions.ts';

const RECORD = '.local/state/saver/setup.json';

const edit = (session: Session, file: string, edited: (text: string) => string) =>
  session.write({ [file]: edited(read(session, file)) });

test('in any order of runs, undos and edits, no lock moves, and an undo leaves exactly what the user wrote', async () => {
  const step = fc.oneof(
    fc.record({ setUp: fc.option(fc.constantFrom(60, 300, 900), { nil: undefined }) }),
    fc.record({ undo: fc.constant(true) }),
    fc.record({ add: fc.constantFrom('above', 'below'), lock: fc.constantFrom(60, 300, 900) }),
  );
  const start = fc.constantFrom(
    '',
    LOCK_AT_900,
    listener(300, 'saver'),
    listener(300, 'hyprsaver') + LOCK_AT_900,
  );
  const ending = fc.constantFrom('\n', '\r\n');
  const property = fc.asyncProperty(
    start,
    ending,
    fc.array(step, { maxLength: 8 }),
    async (first, eol, steps) => {
      let own = `# café\n${first}`.replaceAll('\n', eol);
      const session = withHypridle(own);
      session.write({ 'own.conf': own });
      const locks = (file: string) =>
        readListeners(join(session.home, file), {}).flatMap(({ seconds, onTimeout }) =>
          onTimeout.value.includes('lock') ? seconds : [],
        );
      for (const each of [...steps, { undo: true }]) {
        if ('add' in each) {
          const lines = listener(each.lock, 'hyprlock').replaceAll('\n', eol);
          const added = (text: string) => (each.add === 'above' ? lines + text : text + lines);
          edit(session, HYPRIDLE, added);
          session.write({ 'own.conf': (own = added(own)) });
        } else if ('setUp' in each) {
          await setUp(session, each.setUp);
          expect((await startStatus(session.env)).starter).toMatchObject(
            each.setUp ? { timeout: each.setUp } : {},
          );
        } else {
          expect((await undo(session)).manualSteps).toEqual([]);
          expect([read(session, HYPRIDLE), read(session, CONF)]).toEqual([own, 'exec-once = hypridle\n']);
        }
        expect(locks(HYPRIDLE)).toEqual(locks('own.conf'));
      }
    },
  );
  await fc.assert(property, { seed: 24, numRuns: 12 });
});

test.each([
  ['no last newline', Buffer.from(LOCK_AT_900.trim())],
  ['a byte order mark and CRLF', Buffer.from(`\uFEFF${LOCK_AT_900.replaceAll('\n', '\r\n')}`)],
  ['Latin-1', Buffer.from(`# café\n${LOCK_AT_900}`, 'latin1')],
])('a file with %s keeps its bytes, and gets them back', async (_, bytes) => {
  const session = withHypridle(bytes);
  const now = () => readFileSync(join(session.home, HYPRIDLE));
  await setUp(session);
  await setUp(session, 60);
  expect(now().subarray(0, bytes.length)).toEqual(bytes);
  await undo(session);
  expect(now()).toEqual(bytes);
});

test('lines of its own that the user has edited are left, with the rest undone, until the user removes them', async () => {
  const session = withHypridle(LOCK_AT_900);
  await setUp(session);
  edit(session, HYPRIDLE, (text) => text.replace('saver.cjs', 'saver.cjs -s fire'));
  const edited = read(session, HYPRIDLE);
  expect((await undo(session)).manualSteps).toMatchObject([
    { reason: expect.stringContaining('you have edited') },
  ]);
  expect([read(session, HYPRIDLE), read(session, CONF)]).toEqual([edited, 'exec-once = hypridle\n']);

  session.write({ [HYPRIDLE]: listener(300, 'hyprlock') });
  expect(await undo(session)).toMatchObject({ changes: [], manualSteps: [], record: { after: undefined } });
});

test("a lock that now has saver's timeout is not mistaken for it", async () => {
  const session = withHypridle(listener(600, 'saver'));
  await setUp(session, 60);
  const own = listener(90, 'saver') + listener(60, 'hyprlock');
  session.write({ [HYPRIDLE]: own });
  await undo(session);
  expect(read(session, HYPRIDLE)).toBe(own);
});

test('files that it made keep what the user has added, and what those lines need', async () => {
  const session = homeOn('sway');
  await setUp(session, 60);
  edit(session, SWAY, (text) => `${text}gaps inner 4\n`);
  edit(session, CONFIG, (text) => `${text}ignore = ["steam"]\n`);
  expect((await undo(session)).manualSteps).toEqual([]);
  expect(read(session, SWAY)).toBe('include /etc/sway/config\ngaps inner 4\n');
  expect(read(session, CONFIG)).toBe('[idle]\nignore = ["steam"]\n');
});

test('the record is private, and one of the first version still opens', async () => {
  const session = withHypridle('');
  await setUp(session);
  expect(statSync(join(session.home, RECORD)).mode & 0o777).toBe(0o600);

  const file = join(session.home, 'a');
  const change = { kind: 'file', topic: 'desktop', reason: 'test', file, before: 'b2xk', after: 'bmV3' };
  session.write({ a: 'new', [RECORD]: JSON.stringify({ version: 1, changes: [change] }) });
  await undo(session);
  expect(read(session, 'a')).toBe('old');
});

test.each([
  ['{ "version": 2 }', 'a newer saver'],
  ['{ "version": 1, "chan', 'damaged'],
])('the record %s is refused', async (text, message) => {
  await expect(planUndo(homeOn('sway', { [RECORD]: text }).env)).rejects.toThrow(message);
});
