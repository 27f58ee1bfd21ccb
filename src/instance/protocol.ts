/** A client sends one of these as a line of JSON, and gets one line back. */
export interface Request {
  readonly command: 'start' | 'quit';
  /** See launch-time.ts. */
  readonly launched: number;
}

/** The answer to both. One that is leaving keeps the connection open until it has gone. */
export type Reply = 'staying' | 'leaving';

export const LONGEST_REQUEST = 1024;

export function parseRequest(line: string): Request | undefined {
  try {
    const { command, launched } = JSON.parse(line) as Record<string, unknown>;
    const isKnown = command === 'start' || command === 'quit';
    return isKnown && typeof launched === 'number' ? { command, launched } : undefined;
  } catch {
    return undefined;
  }
}
