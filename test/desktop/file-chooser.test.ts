import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { chooseFile } from '../../src/desktop/file-chooser.ts';
import { startBus } from '../support/bus.ts';
import { Portal } from '../support/portal.ts';
import { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';

const FOLDER = { kind: 'folder', title: 'Photos' } as const;
const FILE = { kind: 'file', title: 'Logo' } as const;
const unavailable = (text: string) => ({ outcome: 'unavailable', message: expect.stringContaining(text) });

async function setUp(options = {}) {
  const session = new Session();
  await startBus(session);
  const portal = await Portal.start(session, options);
  return {
    portal,
    env: session.env,
    opened: (count = 1) => waitFor('a dialog', () => portal.dialogs[count - 1]),
  };
}

test('a folder comes back as a path with its escapes undone, even if the answer overtakes the reply', async () => {
  const { portal, env } = await setUp({
    onOpen: ({ respond }) => respond(0, 'file:///a%20b/%C3%A9t%C3%A9%23%25'),
  });
  expect(await chooseFile({ ...FOLDER, startIn: '/é' }, env)).toEqual({
    outcome: 'chosen',
    path: '/a b/été#%',
  });
  expect(portal.dialogs).toMatchObject([
    { title: 'Photos', options: { directory: true, current_folder: Buffer.from('/é\0') } },
  ]);
});

test('each of several dialogs gets its own answer, whatever that is', async () => {
  const { env, opened } = await setUp();
  const cases = [
    [[1], { outcome: 'cancelled' }],
    [[2], unavailable('no choice')],
    [[0], unavailable('no choice')],
    [[0, 'sftp://host/a'], unavailable('sftp://host/a is not on this computer')],
    [[0, 'file:///caf%E9'], unavailable('not UTF-8')],
    [[0, 'file://localhost/a'], { outcome: 'chosen', path: '/a' }],
  ] as const;
  const choices = cases.map((_, index) => chooseFile({ ...FILE, title: String(index) }, env));
  for (let count = cases.length; count > 0; count--) {
    const { title, respond } = await opened(count);
    respond(...cases[Number(title)][0]);
  }
  expect(await Promise.all(choices)).toEqual(cases.map(([, choice]) => choice));
});

test('a portal that names the request itself is heard too', async () => {
  const { env, opened } = await setUp({ ignoresToken: true });
  const choice = chooseFile(FILE, env);
  const { respond } = await opened();
  // Nothing tells a portal when its caller has begun to listen.
  const answered = await waitFor('the answer', () => {
    respond(0, 'file:///a');
    return Promise.race([choice, setImmediate()]);
  });
  expect(answered).toEqual({ outcome: 'chosen', path: '/a' });
});

test('a portal that dies ends the wait', async () => {
  const { portal, env, opened } = await setUp();
  const choice = chooseFile(FILE, env);
  await opened();
  portal.quit();
  expect(await choice).toEqual(unavailable('type the path'));
});

test('with no bus, no chooser or one too old for folders, the user is asked to type the path', async () => {
  expect(await chooseFile(FILE, new Session().env)).toEqual(unavailable('no file chooser'));
  const bare = await setUp({ lacksChooser: true });
  expect(await chooseFile(FILE, bare.env)).toEqual(unavailable('no file chooser'));
  const { env } = await setUp({ version: 2 });
  expect(await chooseFile(FOLDER, env)).toEqual(unavailable('cannot choose folders'));
});
