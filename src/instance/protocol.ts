/** A client sends one of these as a line of JSON, and gets one line back. */
export type Request =
  /** For `launched`, see launch-time.ts. */
  | { readonly command: 'start' | 'quit'; readonly launched: number }
  | { readonly command: 'next' }
  | { readonly command: 'status' }
  /** The line comes once every output is hidden, and the connection ends when that stops being so. */
  | { readonly command: 'watch' };

/**
 * The answer to `start` and `quit`, and to anything once it is leaving. One that is leaving keeps the
 * connection open until it has gone.
 */
export type Reply = 'staying' | 'leaving';

/** A list of these, as JSON, answers `next` and `status`. */
export interface OutputStatus {
  readonly name: string;
  /** Null when every shader has failed. */
  readonly shader: string | null;
  readonly palette: string;
}

export const LONGEST_REQUEST = 1024;

export function parseRequest(line: string): Request | undefined {
  try {
    const { command, launched } = JSON.parse(line) as Record<string, unknown>;
    if (command === 'next' || command === 'status' || command === 'watch') return { command };
    const isKnown = command === 'start' || command === 'quit';
    return isKnown && typeof launched === 'number' ? { command, launched } : undefined;
  } catch {
    return undefined;
  }
}
