import type { LoadedSettings } from '../config/load.ts';

/** Every command that a config would run, whole and quoted, so that one from someone else can be read before it runs. */
export function commandsOf({ settings }: LoadedSettings): string[] {
  return settings.captions.flatMap(({ command }) =>
    command ? `${JSON.stringify(command)}, for a caption` : [],
  );
}
