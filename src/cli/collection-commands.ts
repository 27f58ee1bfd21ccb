import type { Command } from 'commander';
import type { PackFlags } from './commands/pack.ts';

/** The commands for sharing shaders, palettes and transitions. */
export function addCollectionCommands(program: Command): void {
  program
    .command('add')
    .description("install someone's shaders, palettes and transitions as a collection")
    .argument(
      '[source]',
      'a git URL, a folder, a zip or one file; with none, all that collections.toml records',
    )
    .option('--name <name>', "what to call it, if not its source's name")
    .action(async (source: string | undefined, { name }: { name?: string }) => {
      await (await import('./commands/collections.ts')).add(source, name);
    });

  program
    .command('update')
    .description('fetch the newest version of collections')
    .argument('[collection...]', 'their names; all if none')
    .action(async (names: string[]) => (await import('./commands/collections.ts')).update(names));

  program
    .command('remove')
    .description('remove collections')
    .argument('<collection...>', 'their names')
    .action(async (names: string[]) => (await import('./commands/collections.ts')).remove(names));

  program
    .command('pack')
    .description(
      'write a shader to a folder that is ready to publish, with its palette, settings and picture',
    )
    .argument('<shader>', 'a name or a path')
    .option('-o, --output <path>', "the folder to make (default: the shader's name)")
    .action(async (shader: string, _: unknown, command: Command) => {
      await (await import('./commands/pack.ts')).pack(shader, command.optsWithGlobals<PackFlags>());
    });
}
