import { printable } from '../base/log.ts';
import type { Status } from '../instance/protocol.ts';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** waybar reads `text` and `tooltip` as Pango markup. */
const asMarkup = (text: string): string => printable(text).replace(/[&<>]/g, (mark) => ENTITIES[mark] ?? '');

/** One line of JSON for waybar's custom module. `status` is nothing when saver is not running. */
export function statusLine(status: Status | undefined): string {
  const { outputs, paused = false } = status ?? {};
  const state = paused ? 'paused' : status ? 'running' : 'stopped';
  const shaders = new Set(outputs?.flatMap(({ shader }) => shader ?? []));
  const lines = outputs?.map(({ name, shader, palette }) => `${name}: ${shader ?? 'nothing'} in ${palette}`);
  return `${JSON.stringify({
    text: asMarkup([...shaders].join(', ')),
    tooltip: (lines ?? []).map(asMarkup).join('\n'),
    alt: state,
    class: state,
    running: outputs !== undefined,
    paused,
    outputs: outputs ?? [],
  })}\n`;
}
