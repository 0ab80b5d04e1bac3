import {
  Field,
  makeBuilder,
  makeData,
  RecordBatch,
  Schema,
  Struct,
  Table as ArrowTable,
} from 'apache-arrow';
import type { Data } from 'apache-arrow';
import type { ExportOptions, Table } from '../table.js';
import { columnTypeOf } from './column-type.js';

/**
 * Makes an Apache Arrow table, whose IPC bytes Polars, pandas and DuckDB read. Lists and objects
 * stay nested, and a column of mixed kinds becomes text.
 *
 * @example
 * await writeFile('orders.arrow', tableToIPC(toArrow(orders), 'file'));
 */
export function toArrow<Shape extends object>(
  table: Table<Shape>,
  options?: ExportOptions,
): ArrowTable {
  const columns = Object.entries(table.toColumns(options)).map(([name, values]) => {
    const { type, convert } = columnTypeOf(values);
    const builder = makeBuilder({ type, nullValues: [null] });

    for (const value of values) builder.append(convert(value));

    return { field: new Field(name, type, true), data: builder.finish().flush() as Data };
  });

  const fields = columns.map(({ field }) => field);
  const children = columns.map(({ data }) => data);
  const rows = makeData({ type: new Struct(fields), length: table.length, nullCount: 0, children });

  return new ArrowTable(new RecordBatch(new Schema(fields), rows));
}
