import { printable } from '../base/log.ts';
import { writeOut } from '../base/stdio.ts';

const COLUMNS = ['yardsticks', 'ms', 'CPU ms', 'budget %', 'memory MB', 'MB a frame'];
const COLUMN_WIDTH = 12;

/** Prints `saver bench`'s rows one by one, as they are measured. */
export interface BenchTable {
  /** Also prints the headings. */
  title(text: string): void;
  /** It may have fewer cells than there are columns. */
  row(name: string, cells: readonly number[]): void;
}

export function benchTable(names: readonly string[], isMarkdown: boolean): BenchTable {
  const width = Math.max('median'.length, ...names.map(({ length }) => length));
  function line(name: string, cells: readonly string[]): void {
    const text = isMarkdown
      ? `| ${[name.replaceAll('|', '\\|'), ...COLUMNS.map((_, index) => cells[index] ?? '')].join(' | ')} |`
      : name.padEnd(width) + cells.map((cell) => cell.padStart(COLUMN_WIDTH)).join('');
    writeOut(`${printable(text)}\n`);
  }
  return {
    title(text) {
      writeOut(`${printable(text)}\n${isMarkdown ? '\n' : ''}`);
      line('shader', COLUMNS);
      if (isMarkdown)
        line(
          '---',
          COLUMNS.map(() => '--:'),
        );
    },
    row: (name, cells) =>
      line(
        name,
        cells.map((cell) => cell.toFixed(2)),
      ),
  };
}
