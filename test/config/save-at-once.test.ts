import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'smol-toml';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { valueAt } from '../../src/base/toml.ts';
import { CONFIG } from '../support/settings.ts';
import { tempFolder } from '../support/temp-folder.ts';

const SAVES = 20;

/** Lets one process for each list of arguments save at the same moment, and checks that no save is lost. */
async function expectEverySaveKept(home: string, ...configs: string[][]): Promise<void> {
  const writers = configs.map((config, index) =>
    spawn(
      process.execPath,
      ['--import', 'tsx', 'test/support/config-writer.ts', `${index}-`, `${SAVES}`, ...config],
      {
        cwd: root,
        env: { HOME: home },
        stdio: ['pipe', 'pipe', 'inherit'],
      },
    ),
  );
  onTestFinished(() => writers.forEach((writer) => writer.kill()));
  await Promise.all(writers.map(({ stdout }) => once(stdout, 'data')));
  const exits = writers.map((writer) => once(writer, 'exit'));
  for (const { stdin } of writers) stdin.end();
  expect(await Promise.all(exits)).toEqual(writers.map(() => [0, null]));

  const file = join(home, CONFIG);
  const saved = valueAt(parse(readFileSync(file, 'utf8')), ['idle', 'ignore']) as string[];
  const wanted = writers.flatMap((_, index) =>
    Array.from({ length: SAVES }, (_, save) => `${index}-${save}`),
  );
  expect(saved.toSorted()).toEqual(wanted.toSorted());
  expect(readdirSync(dirname(file))).toEqual(['config.toml']);
}

test("processes that save at once, starting from hyprsaver's config, lose no save", async () => {
  const home = tempFolder({ '.config/hypr/hyprsaver.toml': '# Theirs\n' });
  await expectEverySaveKept(home, [], [], []);
});

test('processes that save at once through two names of one file lose no save', async () => {
  const home = tempFolder({ [CONFIG]: '' });
  linkSync(join(home, CONFIG), join(home, 'dotfile.toml'));
  await expectEverySaveKept(home, [], [join(home, 'dotfile.toml')]);
});
