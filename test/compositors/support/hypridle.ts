export const HYPRIDLE = '.config/hypr/hypridle.conf';

/** The same config, with its listeners' timeouts replaced in order. Those left over get a day. */
export const withTimeouts = (config: string, ...seconds: number[]): string =>
  config.replace(/(?<=\stimeout = )\d+/g, () => `${seconds.shift() ?? 86_400}`);

/** The guest has no logind, which would have hypridle run the config's `lock_cmd`. */
export const fakeLoginctl = (config: string): Record<string, string> => ({
  'bin/loginctl': `#!/bin/sh\n[ "$1" = lock-session ] && { ${/lock_cmd = (.*)/.exec(config)![1]}; }\n`,
});
