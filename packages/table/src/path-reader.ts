import { grab } from '@mapwright/reshape';
import { cellOf } from './rows.js';

/** With a default, `grab` reports no missing value to a strict mapping that it runs inside. */
const LENIENT = { default: undefined };

/**
 * Reads a path in each row.
 *
 * @param pathColumns The columns that are named by a path, inside which this one may go on.
 */
export function pathReader(path: string, pathColumns: Iterable<string>): (row: object) => unknown {
  const starts = [...pathColumns].filter(
    (column) => path.startsWith(`${column}.`) || path.startsWith(`${column}[`),
  );

  return (row) => {
    for (const column of starts) {
      const found = grab(cellOf(row, column), `@${path.slice(column.length)}`, LENIENT);
      if (found !== undefined) return found;
    }

    return grab(row, path, LENIENT);
  };
}
