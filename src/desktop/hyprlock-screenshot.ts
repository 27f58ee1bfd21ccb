// hyprlock can use a screenshot as its background. If saver is up at the time, that shows saver's picture.
import type { Environment } from '../base/paths.ts';
import { problemsOf, type Problem } from '../base/problem.ts';
import { findHyprConfig, readHyprlang } from './hyprlang.ts';

const MESSAGE =
  "with path = screenshot, hyprlock keeps saver's last frame, photos included, as the locked background; " +
  'name a picture instead, or remove the line';

/** The file that hyprlock reads when it is given no `--config`, if there is one. */
export function findHyprlockConfig(env: Environment): string | undefined {
  return findHyprConfig('hyprlock.conf', env);
}

/** For `saver check`. All are warnings, since the config is not saver's. */
export function screenshotProblems(config: string, env: Environment): Problem[] {
  try {
    return readHyprlang(config, env)
      .filter(({ key, value }) => key === 'background:path' && value === 'screenshot')
      .map(({ file, line }) => ({ severity: 'warning', message: MESSAGE, file, line }));
  } catch (error) {
    return problemsOf(error).map((problem) => ({ ...problem, severity: 'warning' }));
  }
}
