import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CostMemory } from '../../src/playback/cost-memory.ts';
import { tempFolder } from '../support/temp-folder.ts';

async function opened(file: string): Promise<CostMemory> {
  const memory = new CostMemory(file);
  await memory.settled;
  return memory;
}

test("two processes keep each other's costs", async () => {
  const file = join(tempFolder({}), 'saver/detail.json');
  const [one, other] = [await opened(file), await opened(file)];
  one.set('a', 1);
  await one.settled;
  other.set('b', 2);
  await other.settled;
  const next = await opened(file);
  expect([next.get('a'), next.get('b')]).toEqual([1, 2]);
});

test('two processes that write at once leave a whole file, and each puts back what the other dropped', async () => {
  const file = join(tempFolder({}), 'saver/detail.json');
  const [one, other] = [await opened(file), await opened(file)];
  for (let turn = 0; turn < 10; turn++) {
    one.set('a', turn);
    other.set('b', turn);
    await Promise.all([one.settled, other.settled]);
    const next = await opened(file);
    expect([next.get('a'), next.get('b')]).toContain(turn);
  }
  for (const memory of [one, other]) {
    memory.set('c', 0);
    await memory.settled;
  }
  const last = await opened(file);
  expect([last.get('a'), last.get('b')]).toEqual([9, 9]);
});

test.each([
  ['\uFEFF{\r\n"version": 1, "seconds": {"a": 0.5}}', 0.5],
  ['', undefined],
  ['{"version": 1, "seconds": {"a": 0', undefined],
  ['{"version": 1, "seconds": {"a": -1}}', undefined],
  ['{"version": 2, "seconds": {"a": 0.5}}', undefined],
])('a file that holds %j gives %s, and is then written anew', async (text, seconds) => {
  const file = join(tempFolder({ 'detail.json': text }), 'detail.json');
  const memory = await opened(file);
  expect(memory.get('a')).toBe(seconds);
  memory.set('b', 2);
  await memory.settled;
  expect((await opened(file)).get('b')).toBe(2);
});

test('a cost that is set before the file is read wins, even if it cannot be written', async () => {
  const memory = new CostMemory(join(tempFolder({ file: '' }), 'file/detail.json'));
  memory.set('a', 1);
  await memory.settled;
  expect(memory.get('a')).toBe(1);
});

test('the oldest costs are dropped', async () => {
  const seconds = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`old ${index}`, 1]));
  const file = join(tempFolder({ 'detail.json': JSON.stringify({ version: 1, seconds }) }), 'detail.json');
  const memory = await opened(file);
  memory.set('new', 2);
  await memory.settled;
  const next = await opened(file);
  expect(['old 0', 'old 1', 'new'].map((key) => next.get(key))).toEqual([undefined, 1, 2]);
});
