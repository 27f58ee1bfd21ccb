import { expect, test } from 'vitest';
import { completion, type Names } from '../../src/cli/completion.ts';
import { createProgram } from '../../src/cli/program.ts';
import { Session } from '../support/session.ts';

const NAMES = {
  'built-in': ['aurora'],
  shader: ['aurora', 'check'],
  palette: ['autumn', 'frost'],
  playlist: ['calm'],
  collection: ['neowall'],
};
const names: Names = (kind) => NAMES[kind].map((word) => ({ word }));

function offered(line: string): string[] | 'files' {
  const found = completion(createProgram(), line.split(' '), names);
  return found === 'files' ? found : found.map(({ word }) => word);
}

test.each([
  ['--daem', ['--daemonize']],
  ['ren', ['render', 'render-preview']],
  ['-s ', ['aurora', 'check', 'random', 'cycle', 'black']],
  ['-p au', ['autumn', 'auto']],
  ['--palette=f', ['--palette=frost']],
  ['--playlist ', ['calm']],
  ['--cycle-order s', ['sequential']],
  ['--shader-cycle-interval ', []],
  ['-v render aurora a', ['aurora']],
  ['render --pal', ['--palette', '--palette-cycle-interval']],
  ['render --format w', ['webp', 'webm']],
  ['render --cycle-palettes autumn,f', ['autumn,frost']],
  ['-s check be', ['bench']],
  ['new ', []],
  ['new mine --from ', ['aurora']],
  ['new mine --from ./', []],
  ['--sheet', []],
  ['compl', []],
  ['-c ', 'files'],
  ['-s ./', 'files'],
  ['check mine.f', 'files'],
  ['render -o ', 'files'],
  ['add ', 'files'],
  ['remove n', ['neowall']],
  ['pack a', ['aurora']],
])('"saver %s" completes to %j', (line, expected) => {
  expect(offered(line)).toEqual(expected);
});

test("the shells are offered the user's own shaders, and palettes in spite of a broken config", async () => {
  const session = new Session();
  session.write({ '.config/saver/shaders/zig zag.frag': '', '.config/saver/config.toml': '[[[' });
  const ask = async (...words: string[]) => (await session.saver(['complete', '--', ...words]).ended).stdout;
  expect(await ask('-s', 'zig')).toBe('words\nzig zag\t\n');
  expect(await ask('new', 'mine', '--from', 'zig')).toBe('words\n');
  expect(await ask('new', 'mine', '--from', 'tun')).toMatch(/^words\ntunnel\t\w/);
  expect(await ask('-p', 'fros')).toMatch(/^words\nfrost\t\w/);
});
