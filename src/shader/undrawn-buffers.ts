import type { Pass } from './scene.ts';

/** The buffers that one of these passes reads, and that are not among those that are `drawn`. */
export function undrawnBuffers(passes: readonly Pass[], drawn: readonly string[]): string[] {
  const read = passes.flatMap(({ inputs }) =>
    inputs.flatMap(({ source }) => (source.kind === 'buffer' ? source.name : [])),
  );
  return [...new Set(read)].filter((name) => !drawn.includes(name));
}

export const neverDrawn = (name: string, remedy: string): string =>
  `buffer "${name}" is read but never drawn, so it stays zero; ${remedy}`;
