import { runChild } from '../base/child-process.ts';
import type { Environment } from '../base/paths.ts';
import type { TaskResult } from './on-demand.ts';

/**
 * Gives each new value of an MPRIS player's metadata, until `signal` is aborted or playerctl ends. With no player
 * it is empty. A value of more than `longest` characters may be cut short.
 */
export async function followMetadata(
  key: string,
  {
    env,
    signal,
    longest,
  }: { readonly env: Environment; readonly signal: AbortSignal; readonly longest: number },
  onValue: (value: string) => void,
): Promise<TaskResult> {
  // With no player, playerctl says nothing, and the value from an earlier time must go.
  onValue('');
  let unfinished = '';
  const decoder = new TextDecoder();
  // Its messages must not be translated, but in the plain C locale it prints only ASCII.
  const options = { ...env, LC_ALL: 'C.UTF-8' };
  const { isInstalled, reason } = await runChild(
    ['playerctl', 'metadata', key, '--follow'],
    options,
    signal,
    (chunk) => {
      const [first = '', ...others] = decoder.decode(chunk, { stream: true }).split('\n');
      const lines = [unfinished.length > longest ? unfinished : unfinished + first, ...others];
      unfinished = lines.pop() ?? '';
      const value = lines.at(-1);
      if (value !== undefined) onValue(value.trim());
    },
  );
  onValue('');
  return isInstalled ? { problem: reason } : { problem: 'install playerctl', isPermanent: true };
}
