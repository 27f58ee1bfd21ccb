// The desktop's own dialog for choosing a file or a folder, through xdg-desktop-portal.
import { fileURLToPath } from 'node:url';
import type { Environment } from '../base/paths.ts';
import { messageOf } from '../base/problem.ts';
import type { Bus, BusObject, Variant } from './bus.ts';

export interface ChooserOptions {
  readonly kind: 'file' | 'folder';
  readonly title: string;
  /** The absolute path of the folder to show first. */
  readonly startIn?: string | undefined;
}

export type Choice =
  | { readonly outcome: 'chosen'; readonly path: string }
  | { readonly outcome: 'cancelled' }
  /** There is no portal, or it gave no path. The message says which, and asks the user to type the path. */
  | { readonly outcome: 'unavailable'; readonly message: string };

const CHOOSER: BusObject = {
  service: 'org.freedesktop.portal.Desktop',
  path: '/org/freedesktop/portal/desktop',
  interface: 'org.freedesktop.portal.FileChooser',
};
/** An older portal ignores `directory`, and would offer files. */
const FOLDERS_SINCE_VERSION = 3;
/** It need only be unique on one connection, and each dialog has its own. */
const TOKEN = 'saver';
const RESPONSE = { chosen: 0, cancelled: 1 };

const unavailable = (reason: string): Choice => ({
  outcome: 'unavailable',
  message: `${reason}; type the path instead`,
});
const NO_PORTAL = unavailable('This desktop has no file chooser (xdg-desktop-portal)');
const PORTAL_GONE = unavailable('The file chooser has stopped');

/** It waits for as long as the user takes, and never rejects. The portal closes the dialog if saver ends first. */
export async function chooseFile(options: ChooserOptions, env: Environment): Promise<Choice> {
  const { Bus } = await import('./bus.ts');
  const bus = await Bus.open('session', env).catch(() => undefined);
  if (!bus) return NO_PORTAL;
  try {
    const version = await portalVersion(bus);
    if (version === undefined) return NO_PORTAL;
    if (options.kind === 'folder' && version < FOLDERS_SINCE_VERSION)
      return unavailable("This desktop's file chooser cannot choose folders");
    return await new Promise<Choice>((resolve, reject) => {
      openDialog(bus, options, resolve).catch(reject);
    });
  } catch (error) {
    return unavailable(`The file chooser failed (${messageOf(error)})`);
  } finally {
    bus.close();
  }
}

/** Asking starts a portal that is installed. One with no backend for choosing files lacks the interface. */
function portalVersion(bus: Bus): Promise<number | undefined> {
  return bus.property<number>(CHOOSER, 'version').catch(() => undefined);
}

async function openDialog(
  bus: Bus,
  { kind, title, startIn }: ChooserOptions,
  answer: (choice: Choice) => void,
): Promise<void> {
  void bus.closed.then(() => answer(PORTAL_GONE));
  await bus.onOwnerChanged(CHOOSER.service, () => answer(PORTAL_GONE));
  // The response may come before the call's reply, so listen first, at the path that the token gives the request.
  const sender = bus.name.slice(1).replaceAll('.', '_');
  const request = {
    ...CHOOSER,
    path: `${CHOOSER.path}/request/${sender}/${TOKEN}`,
    interface: 'org.freedesktop.portal.Request',
  };
  const listenAt = (path: string): Promise<unknown> =>
    bus.onSignal({ ...request, path }, 'Response', (response) => answer(choiceOf(response)));
  await listenAt(request.path);
  const [handle] = await bus.call(CHOOSER, 'OpenFile', 'ssa{sv}', '', title, [
    ['handle_token', ['s', TOKEN]],
    ['directory', ['b', kind === 'folder']],
    ...(startIn === undefined ? [] : [['current_folder', ['ay', Buffer.from(`${startIn}\0`)]]]),
  ]);
  // A portal need not use the token.
  if (handle !== request.path) await listenAt(String(handle));
}

function choiceOf([code, results]: readonly unknown[]): Choice {
  if (code === RESPONSE.cancelled) return { outcome: 'cancelled' };
  const uris = new Map(results as [string, Variant<string[]>][] | undefined).get('uris');
  const uri = code === RESPONSE.chosen ? uris?.[1][0][0] : undefined;
  if (uri === undefined) return unavailable('The file chooser closed with no choice');
  try {
    return { outcome: 'chosen', path: fileURLToPath(uri) };
  } catch {
    return unavailable(`${uri} is not on this computer, or its name is not UTF-8`);
  }
}
