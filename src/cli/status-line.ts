import { printable } from '../base/log.ts';
import type { OutputStatus } from '../instance/protocol.ts';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** waybar reads `text` and `tooltip` as Pango markup. */
const asMarkup = (text: string): string => printable(text).replace(/[&<>]/g, (mark) => ENTITIES[mark] ?? '');

/** One line of JSON for waybar's custom module. `outputs` is nothing when saver is not running. */
export function statusLine(outputs: readonly OutputStatus[] | undefined): string {
  const state = outputs ? 'running' : 'stopped';
  const shaders = new Set(outputs?.flatMap(({ shader }) => shader ?? []));
  const lines = outputs?.map(({ name, shader, palette }) => `${name}: ${shader ?? 'nothing'} in ${palette}`);
  return `${JSON.stringify({
    text: asMarkup([...shaders].join(', ')),
    tooltip: (lines ?? []).map(asMarkup).join('\n'),
    alt: state,
    class: state,
    running: outputs !== undefined,
    outputs: outputs ?? [],
  })}\n`;
}
