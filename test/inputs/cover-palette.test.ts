import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { coverPalette, LARGEST_COVER } from '../../src/inputs/cover-palette.ts';
import { plainCover } from '../support/cover.ts';
import { tempFolder } from '../support/temp-folder.ts';

const load = (url: string, mayDownload = true) =>
  coverPalette('album', url, mayDownload, new AbortController().signal);

async function serve(answer: RequestListener): Promise<string> {
  const server = createServer(answer).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}/cover?token=secret`;
}

test.each(['100% é.png', '100%25%20%C3%A9.png'])('a file: URL is read when it ends in %s', async (name) => {
  const folder = tempFolder({ '100% é.png': await plainCover('#d01010') });
  expect((await load(`file://${folder}/${name}`)).name).toBe('album');
});

test('a cover on the web is fetched only with permission', async () => {
  const cover = await plainCover('#d01010');
  let requests = 0;
  const url = await serve((_, response) => response.end(cover, () => requests++));
  await expect(load(url, false)).rejects.toThrow('download_album_art = true');
  const { ramp } = await load(url);
  expect(ramp).toEqual((await load(`${tempFolder({ 'a.png': cover })}/a.png`)).ramp);
  expect(requests).toBe(1);
});

test.each<[string, RequestListener]>([
  ['answered 404', (_, response) => response.writeHead(404).end()],
  ['sent more than 16 MiB', (_, response) => response.end(Buffer.alloc(LARGEST_COVER + 1))],
  ['cannot use it as a picture', (_, response) => response.end('<html>')],
])('a download that fails says "%s", and does not quote the URL', async (reason, answer) => {
  const { message } = await load(await serve(answer)).catch((error) => error);
  expect(message).toContain(reason);
  expect(message).not.toContain('secret');
});

test.each([
  ['nonsense', 'not a URL'],
  ['spotify:image:1', 'does not read spotify: URLs'],
  ['file:///no/such/cover.png', 'no such file'],
])('%s is refused', async (url, reason) => {
  await expect(load(url)).rejects.toThrow(reason);
});
