export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An empty cell is a missing value. The row itself stays whole, for the rejects file. */
export function withoutEmptyCells(row: Record<string, unknown>): Record<string, unknown> {
  for (const column in row) {
    if (row[column] === '') return filledCellsOf(row);
  }

  return row;
}

function filledCellsOf(row: Record<string, unknown>): Record<string, unknown> {
  // Assigning to this one name would not make a key.
  if (Object.hasOwn(row, '__proto__')) {
    return Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== ''));
  }

  const filled: Record<string, unknown> = {};

  for (const column in row) {
    if (row[column] !== '') filled[column] = row[column];
  }

  return filled;
}
