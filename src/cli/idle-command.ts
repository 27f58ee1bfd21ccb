import { Option, type Command } from 'commander';
import { UsageFailure } from '../base/problem.ts';
import { IDLE_COMMANDS } from '../idle/protocol.ts';
import type { GlobalFlags } from './global-flags.ts';

const HOLDS = {
  hold: 'keep the screensaver from starting',
  release: 'end that hold',
  toggle: 'do whichever of those two applies',
};

/** Flags of the main command that make no sense for a screensaver that is to start later. */
const REFUSED = [
  'preview',
  'wallpaper',
  'daemonize',
  'next',
  'previous',
  'pause',
  'resume',
  'reset',
  'photo',
  'monitor',
  'list',
  'json',
];

export function addIdleCommand(program: Command): void {
  const idle = program
    .command('idle')
    .description('wait, and start the screensaver whenever you are idle; --status and --quit act on it');
  for (const [name, description] of Object.entries(HOLDS))
    idle.addOption(new Option(`--${name}`, description));

  idle.action(async () => {
    const flags = idle.optsWithGlobals<GlobalFlags & Record<string, unknown>>();
    const [command, second] = IDLE_COMMANDS.filter((name) => flags[name]);
    if (second) throw new UsageFailure(`--${command} cannot be used with --${second}`);
    const refused = REFUSED.find((name) => flags[name] !== undefined);
    if (refused) throw new UsageFailure(`saver idle takes no --${refused}`);
    if (flags.follow && command !== 'status') throw new UsageFailure('--follow goes with --status');
    if (command) return (await import('./commands/idle-control.ts')).controlIdle(command, flags);
    return (await import('./commands/idle.ts')).idle(withoutCommand(program, process.argv.slice(2)), flags);
  });
}

/** In `saver -s idle idle`, only the second is the command. */
function withoutCommand({ options }: Command, words: readonly string[]): string[] {
  const takesValue = (word: string | undefined): boolean =>
    options.some(
      ({ required, short, long }) => required && word !== undefined && [short, long].includes(word),
    );
  const index = words.findIndex((word, at) => word === 'idle' && !takesValue(words[at - 1]));
  return words.filter((_, at) => at !== index);
}
