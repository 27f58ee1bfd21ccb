import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import type { RenderFlags } from './commands/render.ts';
import { numberIn, resolution } from './values.ts';

/** The flags. Each command's code is imported only when it runs. */
export function createProgram(): Command {
  const program = new Command('saver')
    .description(manifest.description)
    .version(`saver ${manifest.version}`, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .option('-p, --palette <name|path>', 'the palette')
    .option('-v, --verbose', 'say what is happening')
    .exitOverride();

  program
    .command('render')
    .description('draw a shader to a picture, with no compositor')
    .argument('<shader>', 'a name or a path')
    .requiredOption('-o, --output <file>', 'the PNG to write')
    .option('--resolution <WxH>', 'its size in pixels', resolution, { width: 1920, height: 1080 })
    .option('--time <seconds>', 'the moment to draw', numberIn(0, 1e7), 0)
    .option('--fps <rate>', 'the rate at which a shader with feedback is stepped', numberIn(1, 1000), 30)
    .option('--seed <number>', 'picks u_seed', numberIn(0, 2 ** 32 - 1, 'whole'), 0)
    .action(async (shader: string, _: unknown, command: Command) => {
      const { render } = await import('./commands/render.ts');
      await render(shader, command.optsWithGlobals<RenderFlags>());
    });
  return program;
}
