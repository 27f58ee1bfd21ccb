import { Command, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { printable } from '../base/log.ts';
import { UsageFailure } from '../base/problem.ts';
import { writeError, writeOut } from '../base/stdio.ts';
import { PHOTO_ACTIONS, type PhotoAction } from '../instance/protocol.ts';
import { DETAILS } from '../shader/levels.ts';
import { addAuthoringCommands } from './authoring-commands.ts';
import { addCollectionCommands } from './collection-commands.ts';
import type { BenchFlags } from './commands/bench.ts';
import type { Listed } from './commands/list.ts';
import type { SetupFlags } from './commands/setup.ts';
import { assignments, numberIn, resolution } from './flag-parsers.ts';
import type { GlobalFlags } from './global-flags.ts';
import { addIdleCommand } from './idle-command.ts';

const CONTROLS = {
  quit: 'stop the running saver',
  next: 'skip to the next shader, or switch to the one that -s names',
  previous: 'go back to the shader before',
  pause: 'hold the picture still, and draw nothing',
  resume: 'carry on after --pause',
  reset: 'return the running saver to its config, undoing flags and --next',
  status: 'print what is showing, and what holds it off, as JSON',
};
const CONTROL_NAMES = Object.keys(CONTROLS) as (keyof typeof CONTROLS)[];

interface RootFlags extends GlobalFlags, Readonly<Partial<Record<keyof typeof CONTROLS, boolean>>> {
  readonly preview?: string | true;
  readonly wallpaper?: boolean;
  readonly daemonize?: boolean;
  readonly list?: Listed;
  readonly photo?: PhotoAction | 'unhide';
  readonly monitor?: string;
}

const LISTS: readonly Listed[] = [
  'shaders',
  'palettes',
  'transitions',
  'shader-playlists',
  'palette-playlists',
  'collections',
];

const FIRST_STEPS_NOTE = `
Run saver setup to have it start when you are idle, and saver --preview to
change its settings. saver COMMAND --help lists a command's own flags.`;
const GLOBAL_FLAGS_NOTE = '\nsaver --help lists the flags that commands share, such as -c, -p and --set.';

/** The flags. Each command's code is imported only when it runs. */
export function createProgram(): Command {
  const program = new Command('saver')
    .description(manifest.description)
    .exitOverride()
    .configureOutput({ writeOut, writeErr: writeError, outputError: (text, write) => write(oneLine(text)) })
    .addHelpText('afterAll', ({ command }) => (command.parent ? GLOBAL_FLAGS_NOTE : FIRST_STEPS_NOTE))
    .optionsGroup('What to show:')
    .option('-s, --shader <name|path>', 'a shader, a picture or a video, or "random", "cycle" or "black"')
    .option('-p, --palette <name|path>', 'a palette, or "auto", "theme", "album", "random" or "cycle"')
    .option(
      '--set <name=value>',
      "set one of the shader's parameters, or its speed or zoom; repeatable",
      assignments,
    )
    .option('--brightness <level>', 'from 0 to 1', numberIn(0, 1))
    .addOption(
      new Option('--detail <level>', 'how much work a shader puts into its picture').choices(DETAILS),
    )
    .option('-c, --config <path>', 'the config file')
    .option('--playlist <name>', 'cycle through this playlist')
    .option('--shader-cycle-interval <seconds>', 'how long each shader of a cycle shows')
    .option('--palette-cycle-interval <seconds>', 'how long each palette of a cycle shows')
    .option('--cycle-order <order>', '"random" or "sequential"')
    .option('--synced', 'change all monitors together')
    .option('--no-synced', 'let each monitor go its own way')
    .optionsGroup('How to run:')
    .addOption(
      new Option('--preview [shader]', 'open the window, for trying shaders and changing settings').conflicts(
        ['daemonize', 'wallpaper'],
      ),
    )
    .option('--daemonize', 'return once the screens are covered')
    .option('--wallpaper', 'run as the wallpaper, or switch the one that runs');

  program.optionsGroup('For the running screensaver, or with --wallpaper, the wallpaper:');
  for (const name of CONTROL_NAMES) {
    const others = CONTROL_NAMES.filter((other) => other !== name);
    program.addOption(new Option(`--${name}`, CONTROLS[name]).conflicts(others));
  }
  program
    .addOption(
      new Option(
        '--photo <action>',
        'move through the photos, hide those showing for good, or undo the last hide',
      )
        .choices([...PHOTO_ACTIONS, 'unhide'])
        .conflicts([...CONTROL_NAMES, 'preview']),
    )
    .option('--monitor <name>', 'with --photo, act on this monitor alone')
    .option('--follow', 'with --status, print another line at each change');
  for (const mode of ['shader', 'palette']) {
    program.addOption(new Option(`--${mode}-interval <seconds>`).hideHelp());
    program.on(`option:${mode}-interval`, (value) => program.setOptionValue(`${mode}CycleInterval`, value));
  }
  program.optionsGroup('Information:');
  for (const list of LISTS) {
    program.addOption(new Option(`--list-${list}`, `list the ${list.replace('-', ' ')}`).implies({ list }));
  }
  program
    .option('--json', 'print a list or a benchmark as JSON')
    .option('-v, --verbose', 'say what is happening')
    .version(`saver ${manifest.version}`, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', "print a command's help")
    .action(runRoot);

  program
    .command('setup')
    .description('have this desktop start saver when you are idle; it shows the change, and asks first')
    .option('-y, --yes', 'do not ask')
    .option('--dry-run', 'only show the change')
    .option('--timeout <seconds>', 'how long to wait with no input', numberIn(1, 604_800, 'whole'))
    .option(
      '--gnome-blank-delay <seconds>',
      'when GNOME turns the screens off; its lock moves with that',
      numberIn(1, 604_800, 'whole'),
    )
    .option('--no-cycle', 'with no config, do not add one that cycles through the best shaders')
    .addOption(
      new Option('--undo', 'take back all that it has changed').conflicts(['timeout', 'gnomeBlankDelay']),
    )
    .action(async (flags: SetupFlags) => (await import('./commands/setup.ts')).setup(flags));

  addIdleCommand(program);
  addCollectionCommands(program);
  addAuthoringCommands(program);

  program
    .command('check')
    .description(
      'compile these shaders or transitions; with none, check the config, your files and photos, the compositor and the GPU',
    )
    .argument('[shader...]', 'names or paths')
    .action(async (shaders: string[], _: unknown, command: Command) => {
      await (await import('./commands/check.ts')).check(shaders, command.optsWithGlobals<GlobalFlags>());
    });

  program
    .command('bench')
    .description('measure what a frame of each shader costs on this GPU')
    .argument('[shader...]', 'names or paths; all if none')
    .addOption(
      new Option('--resolution <WxH>', 'the size of a frame')
        .argParser(resolution)
        .default({ width: 1280, height: 720 }, '1280x720'),
    )
    .option('--frames <count>', 'frames at each of three times', numberIn(1, 10_000, 'whole'), 8)
    .option('--warmup <count>', 'frames before those, not counted', numberIn(0, 10_000, 'whole'), 2)
    .option(
      '--span <seconds>',
      "keep the three times within this much of the shader's clock",
      numberIn(0, 1e7),
    )
    .option('--monitors <count>', 'for the share of the budget', numberIn(1, 64, 'whole'), 2)
    .option('--fps <rate>', 'frames a second, for the same', numberIn(1, 1000), 30)
    .option('--sort <key>', '"name", or "cost" for the slowest first')
    .option('--markdown', 'print a Markdown table')
    .action(async (shaders: string[], _: unknown, command: Command) => {
      await (await import('./commands/bench.ts')).bench(shaders, command.optsWithGlobals<BenchFlags>());
    });

  // A saver that leaves while there are no outputs may start this.
  program
    .command('keep-orphans', { hidden: true })
    .action(async () => (await import('../compositor/sway/workarounds.ts')).keepOrphans());

  // The scripts in packaging/completions/ ask this.
  program
    .command('complete', { hidden: true })
    .argument('<word...>')
    .action(async (words: string[]) => (await import('./commands/complete.ts')).complete(program, words));
  // Last, or the commands would inherit it. `runRoot` has more to say about a stray word.
  return program.allowExcessArguments();
}

async function runRoot(flags: RootFlags, command: Command): Promise<void> {
  const [stray] = command.args;
  if (stray !== undefined) throw new UsageFailure(`unknown command "${stray}"; ${adviceFor(stray, command)}`);
  if (flags.follow && !flags.status) throw new UsageFailure('--follow goes with --status');
  if (flags.list) return (await import('./commands/list.ts')).list(flags.list, flags);
  const mode = flags.wallpaper ? 'wallpaper' : 'screensaver';
  if (flags.photo) return (await import('./commands/photo.ts')).photo(flags.photo, mode, flags);
  if (flags.monitor !== undefined) throw new UsageFailure('--monitor goes with --photo');
  const control = CONTROL_NAMES.find((flag) => flags[flag]);
  if (control) return (await import('./commands/control.ts')).control(control, mode, flags);
  if (flags.json) throw new UsageFailure('--json goes with a --list flag, --status or saver bench');
  if (flags.preview !== undefined) {
    const { preview } = await import('./commands/preview.ts');
    return preview(flags.preview === true ? undefined : flags.preview, flags);
  }
  // A child would not inherit that socket, and whoever passed it is not waiting.
  if (flags.daemonize && !process.env.WAYLAND_SOCKET) {
    const { daemonize, isDaemon } = await import('../instance/daemonize.ts');
    if (!isDaemon(process.env)) return void (process.exitCode = await daemonize(process.env));
  }
  return (await import('./commands/run.ts')).run(mode, flags);
}

/** For a word that is no command. It may be a flag without its dashes, or the start of one, as `prev` is. */
function adviceFor(word: string, { options }: Command): string {
  const typed = `--${word.toLowerCase()}`;
  const flag =
    options.find(({ long }) => long === typed)?.long ??
    CONTROL_NAMES.map((name) => `--${name}`).find((long) => word.length > 3 && long.startsWith(typed));
  return flag ? `did you mean ${flag}?` : `to show a shader use -s ${word}, or see saver --help`;
}

/** Commander's message, in the form of saver's own. */
function oneLine(text: string): string {
  const message = text.replace(/^error: /, '').trim();
  return `saver: ${printable(message.replaceAll('\n', ' '))}\n`;
}
