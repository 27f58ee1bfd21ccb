import { InvalidArgumentError, Option, type Command } from 'commander';
import type { WorkerName } from '../base/child-worker.ts';
import { FORMATS } from '../export/formats.ts';
import type { RenderFlags } from './commands/render.ts';
import { dateFlag } from './date-flag.ts';
import { numberIn, resolution } from './flag-parsers.ts';

const RENDERS = [
  ['render', 'png', 'draw shaders to stills, animations, videos or a contact sheet, with no compositor'],
  ['render-preview', 'webp', 'the same, making small animated WebPs by default'],
] as const;

/** The commands for people who write shaders. */
export function addAuthoringCommands(program: Command): void {
  for (const [name, usual, description] of RENDERS) {
    const size = usual === 'png' ? '1920x1080 for a still or a video, else 480x270' : '480x270';
    program
      .command(name)
      .description(description)
      .argument('[shader...]', 'names or paths; all if none')
      .option(
        '-o, --output <path>',
        'a .png, .jpg, .webp, .gif, .mp4 or .webm, or a folder (default: this one)',
      )
      .addOption(new Option('--format <format>', `for files in a folder, if not ${usual}`).choices(FORMATS))
      .option('--resolution <WxH>', `the size of a frame (default: ${size})`, resolution)
      .option('--time <seconds>', 'the moment to draw, or to start from', numberIn(0, 1e7), 0)
      .option('--date <date>', 'at second 0, such as 2026-06-21T21:30, for the sky and clocks', dateFlag)
      .option(
        '--duration <seconds>',
        '0 is a still (default: 3 for a .webp or a .gif, 10 for a video)',
        numberIn(0, 86_400),
      )
      .option(
        '--fps <rate>',
        "frames a second (default: 15 for a .webp or a .gif, else the preview's)",
        numberIn(1, 1000),
      )
      .option('--loop', 'fade the end of an animation into its start')
      .option('--quality <1-100>', 'of a .webp, a .jpg or a video', numberIn(1, 100, 'whole'), 80)
      .option('--seed <number>', 'picks u_seed', numberIn(0, Number.MAX_SAFE_INTEGER, 'whole'), 0)
      .option('--cycle-palettes <a,b,...>', 'fade through these, or on a sheet, show each', list)
      .option('--to <shader>', 'draw the change into this shader')
      .option('--transition <name|path>', 'for that, and for shots and photos: a transition, or "random"')
      .option('--progress <0-1>', 'how far a still is through the change (default: 0.5)', numberIn(0, 1))
      .option('--captions', "draw the config's captions too")
      .option('--limit-flashes', 'smooth away whatever flashes more than three times a second')
      .option('--sheet', 'make one labelled contact sheet')
      .option('--columns <count>', 'of a sheet', numberIn(1, 1000, 'whole'))
      .option('--skip-existing', 'leave files that are already there')
      .action(async (shaders: string[], _: unknown, command: Command) => {
        const { render } = await import('./commands/render.ts');
        await render(shaders, command.optsWithGlobals<RenderFlags>(), usual);
      });
  }

  program
    .command('new')
    .description('start a shader of your own')
    .argument('<name>', 'what to call it')
    .option('--from <built-in>', 'copy this built-in shader, in place of the starter')
    .action(async (name: string, { from }: { from?: string }) => {
      (await import('./commands/new.ts')).create(name, from);
    });

  // saver starts this for itself.
  program
    .command('worker <name>', { hidden: true })
    .action(async (name: WorkerName) => (await import('./commands/worker.ts')).worker(name));
}

function list(text: string): string[] {
  const names = text.split(',').flatMap((name) => name.trim() || []);
  if (names.length > 0) return names;
  throw new InvalidArgumentError('Give names with commas between them, such as frost,ember.');
}
