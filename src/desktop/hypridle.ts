import { resolve } from 'node:path';
import { home, type Environment } from '../base/paths.ts';
import { currentDesktop } from './desktops.ts';
import { findHyprConfig } from './hyprlang.ts';
import { findProcesses, findProgram, pathOption, type SessionProcess } from './processes.ts';
import { expandPath, optionValue } from './shell-command.ts';
import { readStartup, startsUnit, type Startup } from './startup.ts';

export const HYPRIDLE_UNIT = 'hypridle.service';

export interface Hypridle {
  readonly config: string;
  readonly process: SessionProcess | undefined;
  readonly startsAtLogin: boolean;
}

/** Nothing unless it runs in this session, or the session starts it. */
export function findHypridle({ programs }: Startup, env: Environment): Hypridle | undefined {
  const [process] = findProcesses('hypridle', env);
  const started = programs.find((each) => each.program === 'hypridle' || startsUnit(each, HYPRIDLE_UNIT));
  const canStart = findProgram('hypridle', env.PATH) && !currentDesktop(env).lacksIdleNotify;
  if (!process && !(started && canStart)) return undefined;

  const atLogin = optionValue(started?.args ?? [], '-c', '--config');
  const given = process
    ? pathOption(process.pid, env, '-c', '--config')
    : atLogin && resolve(home(env), expandPath(atLogin, env));
  // It exits if it finds no config.
  const config = given ?? findHyprConfig('hypridle.conf', process?.env ?? env);
  return config ? { config, process, startsAtLogin: started !== undefined } : undefined;
}

/** Whether hypridle runs in this session, or will. It never rejects. */
export async function isHypridleSetUp(env: Environment): Promise<boolean> {
  if (findProcesses('hypridle', env).length > 0) return true;
  if (!findProgram('hypridle', env.PATH)) return false;
  try {
    const startup = await readStartup(currentDesktop(env), [HYPRIDLE_UNIT], env);
    return findHypridle(startup, env) !== undefined;
  } catch {
    // With a config that cannot be read, it may be.
    return true;
  }
}
