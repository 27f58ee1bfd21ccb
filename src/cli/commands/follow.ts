import { writeOut } from '../../base/stdio.ts';
import type { IdleStatus } from '../../idle/protocol.ts';
import { instanceFiles, type ModeName } from '../../instance/files.ts';
import type { Status } from '../../instance/protocol.ts';
import { subscribe } from '../../instance/subscribe.ts';
import { activityAddon } from '../../native/addon.ts';
import { idleStatusLine, statusLine } from '../status-line.ts';

const STDOUT = 1;

/** `--status --follow`. It prints a line now and at each change, as instances come and go, until nobody reads it. */
export function follow(subject: ModeName | 'idle'): Promise<void> {
  const sources = subject === 'screensaver' ? ([subject, 'idle'] as const) : [subject];
  const answers = new Map<typeof subject, unknown>();
  let printed = '';
  const print = (): void => {
    if (answers.size < sources.length) return;
    const idle = answers.get('idle') as IdleStatus | undefined;
    const line =
      subject === 'idle'
        ? idleStatusLine(idle)
        : statusLine(answers.get(subject) as Status | undefined, idle);
    if (line !== printed) writeOut((printed = line));
  };
  for (const source of sources) {
    subscribe(instanceFiles(process.env, source), 'follow', (answer) => {
      answers.set(source, answer === undefined ? undefined : JSON.parse(answer));
      print();
    });
  }
  // A pipe with no reader counts as failed, so no write is needed to find that out.
  return new Promise((resolve) => new (activityAddon().ReadableWatch)(STDOUT, resolve, true));
}
