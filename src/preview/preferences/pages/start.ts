import type { Dismissal } from '../../../config/schema.ts';
import type { StartStatus } from '../../start-status.ts';
import { setPreferences } from '../../state-changes.ts';
import { optionsOf, type Page, type PageInput, type Row } from '../form.ts';
import { FADE, MINUTES, MINUTES_OR_NEVER } from '../scales.ts';
import { steeringSection } from './steering-section.ts';

const DISMISSALS: Readonly<Record<Dismissal, string>> = {
  key: 'A key',
  mouse_move: 'Moving the mouse',
  mouse_click: 'A click',
  touch: 'A touch',
  gamepad: 'A gamepad',
};
const IGNORE = ['idle', 'ignore'];

function statusRows(start: StartStatus | undefined): Row[] {
  if (!start) return [{ kind: 'status', tone: 'info', label: 'Looking for what starts saver…' }];
  const { starter, summary, warnings } = start;
  const button = { label: starter ? 'Check the set-up…' : 'Set up…', press: 'set-up' } as const;
  if (!starter) {
    const note = `${warnings.join('. ')}. This button does the same, and shows the change first`;
    return [{ kind: 'status', tone: 'warning', label: summary, note, button }];
  }
  return [
    { kind: 'status', tone: 'good', label: summary, button },
    ...warnings.map((note): Row => ({ kind: 'status', tone: 'warning', label: '', note })),
  ];
}

function timeoutRow({ start, timeout }: PageInput): Row {
  const row = { kind: 'number', path: ['idle', 'timeout'], scale: MINUTES, label: 'Start after' } as const;
  const { starter } = start ?? {};
  if (!starter || starter.daemon === 'saver idle') return { ...row, note: 'With no input for this long' };
  return {
    ...row,
    note: `It is saved where ${starter.daemon} reads it`,
    value: timeout ?? starter.timeout,
    change: (seconds: number) =>
      setPreferences({ timeout: seconds === starter.timeout ? undefined : seconds }),
  };
}

export const START: Page = {
  title: 'Start and stop',
  icon: 'wait',
  summary: 'When the screensaver comes, and what sends it away.',
  sections: (input) => [
    { id: 'status', rows: statusRows(input.start) },
    {
      id: 'start',
      title: 'Starting',
      rows: [
        timeoutRow(input),
        {
          kind: 'text',
          path: IGNORE,
          label: 'Start in spite of',
          note: 'Programs such as steam, which hold saver idle off for no reason',
          placeholder: 'None',
          write: (text) => [
            {
              path: IGNORE,
              set: text
                .split(',')
                .map((name) => name.trim())
                .filter(Boolean),
            },
          ],
        },
        { kind: 'number', path: ['behavior', 'fade_in_ms'], scale: { ...FADE, most: 600 }, label: 'Fade in' },
      ],
    },
    {
      id: 'stop',
      title: 'Stopping',
      rows: [
        {
          kind: 'chips',
          path: ['behavior', 'dismiss_on'],
          label: 'Give the desktop back on',
          options: optionsOf(DISMISSALS),
        },
        { kind: 'number', path: ['behavior', 'fade_out_ms'], scale: FADE, label: 'Fade out' },
        {
          kind: 'number',
          path: ['behavior', 'blank_after'],
          scale: MINUTES_OR_NEVER,
          label: 'Go black after',
          note: 'It then draws nothing. 0 is never',
        },
      ],
    },
    steeringSection(input.draft),
  ],
};
