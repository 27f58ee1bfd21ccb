// What saver setup has changed and not yet undone, oldest first. It is a file in the state folder.
import { join } from 'node:path';
import * as v from 'valibot';
import { stateHome, type Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { unlessUnreadable } from '../base/read-file.ts';
import { contentOf, type FileContent } from '../base/update-file.ts';
import { TOPICS, type Change } from './change.ts';

const VERSION = 1;
/** It holds copies of the user's configs. */
const PRIVATE = 0o600;

const content = v.pipe(
  v.nullable(v.string()),
  v.transform((base64) => (base64 === null ? undefined : Buffer.from(base64, 'base64'))),
);

const schema = v.object({
  version: v.literal(VERSION),
  changes: v.array(
    v.object({
      kind: v.picklist(['file', 'link']),
      topic: v.picklist(TOPICS),
      reason: v.string(),
      file: v.string(),
      before: content,
      after: content,
      newFolder: v.optional(v.string()),
    }),
  ),
  blankDelay: v.optional(v.object({ before: v.number(), after: v.number() })),
});

/** In seconds. */
export interface DelayChange {
  readonly before: number;
  readonly after: number;
}

export interface SetupRecord {
  readonly file: string;
  readonly bytes: FileContent;
  readonly changes: readonly Change[];
  /** What `--gnome-blank-delay` has done. */
  readonly blankDelay?: DelayChange | undefined;
}

export function readRecord(env: Environment): SetupRecord {
  const file = join(stateHome(env), 'saver/setup.json');
  const bytes = contentOf(file);
  if (!bytes) return { file, bytes, changes: [] };
  const json = unlessUnreadable(() => JSON.parse(bytes.toString()) as { version?: unknown } | null);
  const parsed = v.safeParse(schema, json);
  if (parsed.success)
    return { file, bytes, changes: parsed.output.changes, blankDelay: parsed.output.blankDelay };
  const message =
    Number(json?.version) > VERSION
      ? 'a newer saver wrote this record; use that one'
      : 'this record of what saver setup changed is damaged; delete it, and undo those changes by hand';
  throw Failure.at(file, undefined, message);
}

/** The change to the record's file that makes it hold `changes` and `blankDelay`. With neither, it is removed. */
export function recordChange(
  { file, bytes }: SetupRecord,
  changes: readonly Change[],
  blankDelay?: DelayChange,
): Change {
  const stored = changes.map((change) => ({
    ...change,
    before: change.before?.toString('base64') ?? null,
    after: change.after?.toString('base64') ?? null,
  }));
  const json = `${JSON.stringify({ version: VERSION, changes: stored, blankDelay }, null, 2)}\n`;
  const after = changes.length > 0 || blankDelay ? Buffer.from(json) : undefined;
  return {
    kind: 'file',
    topic: 'saver',
    reason: 'keep the record',
    file,
    before: bytes,
    after,
    mode: PRIVATE,
  };
}
