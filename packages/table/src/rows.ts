import { MappingError, NodeMessage, type MessageSite } from '@mapwright/core';

/** A row whose columns aren't known to the compiler. */
export type Row = Record<string, unknown>;

export function isRow(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether a value is a plain object, from any realm, and not a date or another instance. */
export function isStruct(value: unknown): value is Row {
  const prototype: unknown = isRow(value) && Object.getPrototypeOf(value);

  return prototype === null || (prototype !== false && Object.getPrototypeOf(prototype) === null);
}

export function notARow(site: MessageSite): MappingError {
  const text = { code: 'invalid_type', parameters: { expected: 'object' } };

  return new MappingError([new NodeMessage(text, site)]);
}

/** Every key of any row, in the order that they are first seen. */
export function columnsOf(rows: readonly object[]): string[] {
  const columns = new Set<string>();

  for (const row of rows) for (const key of Object.keys(row)) columns.add(key);

  return [...columns];
}

export function cellOf(row: object, column: string): unknown {
  return Object.hasOwn(row, column) ? (row as Row)[column] : undefined;
}

/** Rows are sparse, so `undefined` is not written. `__proto__` is a column like any other. */
export function setCell(row: Row, column: string, value: unknown): void {
  if (value === undefined) return;

  if (column === '__proto__') {
    Object.defineProperties(row, Object.getOwnPropertyDescriptors({ [column]: value }));
  } else {
    row[column] = value;
  }
}
