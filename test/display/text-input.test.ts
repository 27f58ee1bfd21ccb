import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Clipboard } from '../../src/display/clipboard.ts';
import { Display } from '../../src/display/display.ts';
import { composeLocale, openTextInput } from '../../src/display/text-input.ts';
import { addon } from '../../src/native/addon.ts';
import { Desktop } from '../support/desktop.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { waitFor } from '../support/wait-for.ts';

function useEnvironment(env: Record<string, string | undefined>): void {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** A window of this process on the test desktop. */
async function openWindow(timeoutMs: number) {
  const desktop = await Desktop.start();
  const { XDG_RUNTIME_DIR, WAYLAND_DISPLAY } = desktop.env;
  useEnvironment({ XDG_RUNTIME_DIR, WAYLAND_DISPLAY });
  const display = new Display(desktop.env);
  onTestFinished(() => display.wayland.close());
  const clipboard = new Clipboard(display, timeoutMs);
  const surface = new (addon().Surface)(display.wayland, {
    role: 'window',
    name: 'test',
    minWidth: 1,
    minHeight: 1,
  });
  onTestFinished(() => surface.destroy());
  const events = [];
  display.listen((event) => {
    events.push(event);
    if (event.type !== 'configure') return;
    surface.acknowledge(event.serial);
    surface.fillBlack(255, 8, 8);
  });
  const { seat } = await waitFor('the focus', () => events.find(({ type }) => type === 'keyboard-enter'));
  const pressKey = async () => {
    events.length = 0;
    await desktop.keyboard.press('a');
    await waitFor('the key', () => events.some(({ type }) => type === 'key'));
  };
  let copies = 0;
  /** Another program takes the clipboard. */
  const copy = async (contents: string | Uint8Array, type = 'text/plain;charset=utf-8') => {
    await desktop.spawn(['wl-copy', '--clear']).ended;
    await waitFor('an empty clipboard', () => display.wayland.clipboardTypes(seat).length === 0);
    const file = `copied-${copies++}`;
    desktop.write({ [file]: contents });
    const owner = desktop.spawn(['sh', '-c', 'exec wl-copy --foreground --type "$0" < "$1"', type, file]);
    await waitFor('the copy', () => display.wayland.clipboardTypes(seat).includes(type));
    return owner;
  };
  await pressKey();
  return { desktop, clipboard, copy, pressKey };
}

test('text goes both ways between the window and other programs, and no descriptor is left open', async () => {
  const { desktop, clipboard, copy, pressKey } = await openWindow(30_000);
  await expect(clipboard.read()).rejects.toThrow('holds no text');
  await copy('été 海\n');
  expect(await clipboard.read()).toBe('été 海\n');
  await copy('picture', 'image/png');
  await expect(clipboard.read()).rejects.toThrow('holds no text');
  await copy('x'.repeat(1 << 20));
  await expect(clipboard.read()).rejects.toThrow('more than 64 KB');

  await pressKey();
  clipboard.write('ö 😀');
  await waitFor('its own copy', async () => (await clipboard.read().catch(() => '')) === 'ö 😀');
  expect(await desktop.spawn(['wl-paste', '--no-newline']).ended).toMatchObject({ stdout: 'ö 😀' });
  const countOpen = () => readdirSync('/proc/self/fd').length;
  const before = countOpen();
  for (let paste = 0; paste < 20; paste++) await clipboard.read();
  await waitFor('the pipes to close', () => countOpen() <= before);
});

test('a program that never hands over its text is given up on', async () => {
  const { clipboard, copy } = await openWindow(50);
  (await copy('never')).kill('SIGSTOP');
  await expect(clipboard.read()).rejects.toThrow('did not answer');
});

test.each([
  [{ LANG: 'de_DE@euro' }, 'de_DE.UTF-8'],
  [{ LANG: 'en_GB.UTF-8', LC_CTYPE: 'pt_BR.utf8', LC_ALL: '' }, 'pt_BR.UTF-8'],
  [{ LANG: 'pt_BR.UTF-8', LC_ALL: 'C' }, 'en_US.UTF-8'],
])('with %j the compose table is that of %s', (env, locale) => {
  expect(composeLocale(env)).toBe(locale);
});

test("the table is the locale's, or the user's own, and an unknown locale gets the usual one", () => {
  const composed = (LANG: string, files = {}) => {
    const HOME = tempFolder(files);
    useEnvironment({ HOME, XDG_CONFIG_HOME: HOME, XCOMPOSEFILE: undefined });
    const display = { env: { LANG }, wayland: { openClipboard() {} }, listen() {} };
    return openTextInput(display).composeTable().lookUp(['dead_acute', 'c']).text;
  };
  expect(['pt_BR.UTF-8', 'pl_PL', 'zz_ZZ.UTF-8'].map((locale) => composed(locale))).toEqual(['ç', 'ć', 'ć']);
  expect(composed('C', { '.XCompose': '<dead_acute> <c> : "mine"\n' })).toBe('mine');
});
