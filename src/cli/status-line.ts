import { printable } from '../base/log.ts';
import type { IdleStatus } from '../idle/protocol.ts';
import type { Status } from '../instance/protocol.ts';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** waybar reads `text` and `tooltip` as Pango markup. */
const asMarkup = (text: string): string => printable(text).replace(/[&<>]/g, (mark) => ENTITIES[mark] ?? '');

const holderLine = ({ name, reason, ignored }: IdleStatus['holders'][number]): string =>
  `${ignored ? 'ignoring' : 'held off by'} ${name}${reason && `: ${reason}`}`;

/** What both lines tell of the idle daemon. */
const idleFields = (idle: IdleStatus | undefined): object => ({
  timeout: idle?.timeout ?? null,
  held: idle?.state === 'held',
  holders: idle?.holders ?? [],
  servesDbus: idle?.servesDbus ?? false,
});

/** One line of JSON for waybar's custom module. Each argument is nothing when that process is not running. */
export function statusLine(status: Status | undefined, idle?: IdleStatus): string {
  const { outputs, paused = false, holding = false, blanked = false } = status ?? {};
  const state = paused ? 'paused' : status ? 'running' : 'stopped';
  const shaders = new Set(outputs?.flatMap(({ shader }) => shader ?? []));
  const lines = outputs?.map(({ name, shader, palette, detail, photos, video }) => {
    const files = photos?.join(' and ') ?? video;
    return `${name}: ${shader ?? 'nothing'} in ${palette}${detail ? `, ${detail} detail` : ''}${files ? `, showing ${files}` : ''}`;
  });
  return `${JSON.stringify({
    text: asMarkup([...shaders].join(', ')),
    tooltip: (lines ?? []).map(asMarkup).join('\n'),
    alt: state,
    class: state,
    running: outputs !== undefined,
    paused,
    holding,
    blanked,
    outputs: outputs ?? [],
    ...idleFields(idle),
  })}\n`;
}

/** The same for a button that holds the screensaver off. */
export function idleStatusLine(idle: IdleStatus | undefined): string {
  const state = idle?.state ?? 'stopped';
  const holders = idle?.holders.map(holderLine) ?? [];
  const start = idle?.state === 'counting' ? [`starts after ${idle.timeout} s with no input`] : [];
  return `${JSON.stringify({
    text: idle ? state : '',
    tooltip: [...start, ...holders].map(asMarkup).join('\n'),
    alt: state,
    class: state,
    running: idle !== undefined,
    ...idleFields(idle),
  })}\n`;
}
