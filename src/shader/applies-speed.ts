import type { Token } from './glsl/token.ts';

interface StageCode {
  readonly tokens: readonly Token[];
  readonly used: ReadonlySet<string>;
}

/** Works out `Pass.appliesSpeed` from the stages of a pass. */
export function appliesSpeed(stages: readonly StageCode[]): boolean {
  return (
    stages.some(({ used }) => used.has('u_speed_scale')) &&
    stages.every(({ tokens }) => scalesEveryTime(tokens))
  );
}

/** Whether each statement names `u_speed_scale` at least as often as it names the time. */
function scalesEveryTime(tokens: readonly Token[]): boolean {
  let unscaled = 0;
  let declaresUniform = false;
  for (const { text } of tokens) {
    if (text === 'u_time' || text === 'iTime' || text === 'saver_time') unscaled++;
    else if (text === 'u_speed_scale') unscaled--;
    else if (text === 'uniform') declaresUniform = true;
    else if (text === ';' || text === '{' || text === '}') {
      if (unscaled > 0 && !declaresUniform) return false;
      unscaled = 0;
      declaresUniform = false;
    }
  }
  return true;
}
