import type { Problem } from '../base/problem.ts';
import type { Assignment, Selection } from '../config/flags.ts';
import { DETAILS, type Level } from '../shader/levels.ts';

const PLAIN_CONTROLS = ['next', 'previous', 'pause', 'resume', 'reset', 'status'] as const;
export type PlainControl = (typeof PLAIN_CONTROLS)[number];

export const PHOTO_ACTIONS = ['next', 'previous', 'hide', 'hide-left', 'hide-right'] as const;
export type PhotoAction = (typeof PHOTO_ACTIONS)[number];

export interface PhotoControl {
  readonly command: 'photo';
  readonly action: PhotoAction;
  /** An output's name. With none, it is for all. */
  readonly monitor?: string | undefined;
}

/** A Status answers these, or for one that cannot be carried out, a Refusal. */
export type Control =
  | { readonly command: PlainControl }
  | { readonly command: 'switch'; readonly selection: Selection }
  | PhotoControl;

/** A client sends one of these as a line of JSON, and gets one line back. */
export type Request =
  | Control
  /** For `launched`, see launch-time.ts. */
  | { readonly command: 'start' | 'quit'; readonly launched: number }
  /**
   * The line comes once the outputs are hidden: a list, as JSON, of those that are left uncovered. The connection
   * ends when they are hidden no longer.
   */
  | { readonly command: 'watch' }
  /** A Status comes now and at each change, until saver leaves. */
  | { readonly command: 'follow' };

/**
 * The answer to `start` and `quit`, and to anything once it is leaving. One that is leaving keeps the
 * connection open until it has gone.
 */
export type Reply = 'staying' | 'leaving';

export interface Status {
  readonly outputs: readonly OutputStatus[];
  readonly paused: boolean;
  /** Whether the hold key has stopped the cycles. */
  readonly holding?: boolean;
  /** Whether `blank_after` has faded it to black. */
  readonly blanked: boolean;
  /** The path of its config file, or null if it has none. */
  readonly config?: string | null;
  /** The files that this request has hidden. */
  readonly hidden?: readonly string[] | undefined;
}

export interface OutputStatus {
  readonly name: string;
  /** Null when every shader has failed. */
  readonly shader: string | null;
  readonly palette: string;
  /** Only while a shader that has levels is on the screen. */
  readonly detail?: Level | undefined;
  /** The paths of the one or two photos that are on the screen, if any are. */
  readonly photos?: readonly string[];
  /** The path of the clip that is on the screen, if one is. */
  readonly video?: string;
}

export interface Refusal {
  readonly problems: readonly Problem[];
  /** Whether the command line was wrong. */
  readonly isUsage: boolean;
}

export const LONGEST_REQUEST = 65_536;

export function parseRequest(line: string): Request | undefined {
  try {
    const { command, launched, selection, action, monitor } = JSON.parse(line) as Record<string, unknown>;
    const plain = PLAIN_CONTROLS.find((each) => each === command);
    if (plain) return { command: plain };
    if (command === 'watch' || command === 'follow') return { command };
    if (command === 'switch') return isSelection(selection) ? { command, selection } : undefined;
    const photo = PHOTO_ACTIONS.find((each) => each === action);
    if (command === 'photo' && photo && (monitor === undefined || typeof monitor === 'string'))
      return { command, action: photo, monitor };
    const isKnown = command === 'start' || command === 'quit';
    return isKnown && typeof launched === 'number' ? { command, launched } : undefined;
  } catch {
    return undefined;
  }
}

/** It may throw instead of giving false. */
export function isSelection(value: unknown): value is Selection {
  const {
    shader = '',
    palette = '',
    playlist = '',
    set = [],
    brightness = 1,
    detail = 'auto',
    shaderCycleInterval = '',
    paletteCycleInterval = '',
    cycleOrder = '',
    synced = false,
  } = value as Record<string, unknown>;
  const texts = (set as Assignment[]).flatMap(({ name, text, folder }) => [name, text, folder]);
  const isBrightness = typeof brightness === 'number' && brightness >= 0 && brightness <= 1;
  const isDetail = DETAILS.some((each) => each === detail);
  return (
    isBrightness &&
    isDetail &&
    typeof synced === 'boolean' &&
    [shader, palette, playlist, shaderCycleInterval, paletteCycleInterval, cycleOrder, ...texts].every(
      (each) => typeof each === 'string',
    )
  );
}
