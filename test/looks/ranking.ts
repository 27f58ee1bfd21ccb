import { afterAll } from 'vitest';

/** Gives a function that adds a row to a table, which is printed after the calling file's tests, highest first. */
export function useRanking(title: string): (name: string, figures: Record<string, number>) => void {
  const rows: { name: string; figures: Record<string, number>; total: number }[] = [];
  afterAll(() => {
    const line = (name: string, cells: string[]): string =>
      name.padEnd(16) + cells.map((cell) => cell.padStart(14)).join('');
    const lines = rows
      .sort((a, b) => b.total - a.total)
      .map(({ name, figures }) =>
        line(
          name,
          Object.values(figures).map((figure) => figure.toFixed(3)),
        ),
      );
    if (rows[0]) process.stdout.write([line(title, Object.keys(rows[0].figures)), ...lines, ''].join('\n'));
  });
  return (name, figures) => {
    rows.push({ name, figures, total: Object.values(figures).reduce((sum, figure) => sum + figure) });
  };
}
