// GNOME's settings, through its own `gsettings`, which knows the distribution's defaults and the administrator's locks.
import { outputOf } from '../base/child-process.ts';
import type { Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';

/** Strings and the names of enumerations are strings. Any other type than these is left as GVariant's text. */
export type SettingValue = string | number | boolean;

const ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

function parseSetting(text: string): SettingValue {
  if (text === 'true' || text === 'false') return text === 'true';
  const number = /^(?:u?int\d+ )?(-?\d+)$/.exec(text)?.[1];
  if (number !== undefined) return Number(number);
  if (!/^['"]/.test(text)) return text;
  return text
    .slice(1, -1)
    .replace(/\\(u[\da-f]{4}|U[\da-f]{8}|.)/g, (_, escape: string) =>
      escape.length > 1 ? String.fromCodePoint(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape),
    );
}

/** Without CHARSET, GLib would print a question mark for each letter that is not ASCII. */
const gsettings = (env: Environment, ...args: string[]): ReturnType<typeof outputOf> =>
  outputOf(['gsettings', ...args], { ...env, CHARSET: 'UTF-8' });

/** The keys of one schema, and none if it is not installed. It rejects if gsettings fails in another way. */
export async function readSettings(schema: string, env: Environment): Promise<Map<string, SettingValue>> {
  const { succeeded, output, reason } = await gsettings(env, 'list-recursively', schema);
  if (!succeeded && !reason.includes('No such schema'))
    throw new Failure(`cannot read GNOME's settings (${reason})`);
  const rows = output.split('\n').map((line) => /^(\S+) (\S+) (.*)/s.exec(line) ?? []);
  return new Map(
    rows.flatMap(([, owner, key = '', text = '']) => (owner === schema ? [[key, parseSetting(text)]] : [])),
  );
}

export async function writeSetting(
  schema: string,
  key: string,
  value: number,
  env: Environment,
): Promise<void> {
  const { succeeded, reason } = await gsettings(env, 'set', schema, key, String(value));
  // With no session bus, it changes nothing and still exits 0.
  if ((await readSettings(schema, env)).get(key) === value) return;
  const cause = succeeded ? 'it was not stored; run this inside the GNOME session' : reason;
  throw new Failure(`cannot set ${schema} ${key} (${cause})`);
}
