import { DefinitionError } from '@mapwright/core';
import { Identities } from './identities.js';
import { setCell, type Row } from './rows.js';

/** A path that both tables have, or one for each. */
export type JoinKey = string | { readonly left: string; readonly right: string };

/** The options of `Table.join`. */
export interface JoinOptions {
  /** What must be equal. A key that is missing or `null` matches nothing. */
  readonly on: JoinKey | readonly JoinKey[];
  /** Whose rows stay when nothing matches them: `left` by default. */
  readonly how?: 'left' | 'inner' | 'right' | 'outer' | undefined;
  /** What is added to a column that both tables have: `['', '_2']` by default. */
  readonly suffixes?: readonly [left: string, right: string] | undefined;
}

export interface Side {
  readonly rows: readonly object[];
  readonly columns: readonly string[];
  readonly readerOf: (path: string) => (row: object) => unknown;
}

type Pair = (own: object | undefined, other: object | undefined) => Row;
type Renames = ReadonlyMap<string, string>;

const KINDS = ['left', 'inner', 'right', 'outer'];

/** A hash join: its time is linear in the two tables and the result. */
export function joinRows(left: Side, right: Side, options: JoinOptions): Row[] {
  const { on, how = 'left', suffixes = ['', '_2'] } = options;
  const keys = [on]
    .flat()
    .map((key) => (typeof key === 'string' ? { left: key, right: key } : key));

  if (keys.length === 0 || keys.includes(undefined as never))
    throw new DefinitionError('join() needs a path in `on`.');
  if (!KINDS.includes(how)) throw new DefinitionError(`\`how\` is one of: ${KINDS.join(', ')}.`);
  if (suffixes[0] === suffixes[1]) throw new DefinitionError('The two suffixes must differ.');

  const shared = keys.filter((key) => key.left === key.right).map((key) => key.left);
  const [leftNames, rightNames] = renamesFor(left.columns, right.columns, shared, suffixes);

  const merge: Pair = (leftRow, rightRow) => {
    const row: Row = {};

    if (leftRow) copyCells(leftRow, leftNames, row);
    if (rightRow) copyCells(rightRow, rightNames, row);

    return row;
  };

  const identities = new Identities();
  const keyedLeft = keyed(
    left,
    keys.map((key) => key.left),
    identities,
  );
  const keyedRight = keyed(
    right,
    keys.map((key) => key.right),
    identities,
  );

  return how === 'right'
    ? match(keyedRight, keyedLeft, how, (own, other) => merge(other, own))
    : match(keyedLeft, keyedRight, how, merge);
}

interface Keyed {
  readonly rows: readonly object[];
  /** A number for each row, which equal keys share. */
  readonly keys: readonly (number | undefined)[];
}

function keyed({ rows, readerOf }: Side, paths: readonly string[], identities: Identities): Keyed {
  const readers = paths.map(readerOf);
  const [only] = readers;

  function identify(value: unknown): number | undefined {
    const isMissing = value === undefined || value === null || Number.isNaN(value);

    return isMissing ? undefined : identities.of(value);
  }

  function identifyAll(row: object): number | undefined {
    const parts = readers.map((read) => identify(read(row)));

    return parts.includes(undefined) ? undefined : identities.of(parts);
  }

  return {
    rows,
    keys: rows.map(only && readers.length === 1 ? (row) => identify(only(row)) : identifyAll),
  };
}

/** Goes through `own` in order, with the matches of each row in theirs. */
function match(own: Keyed, other: Keyed, how: string, pair: Pair): Row[] {
  const index: (object[] | undefined)[] = [];
  const joined: Row[] = [];

  other.rows.forEach((row, position) => {
    const key = other.keys[position];

    if (key !== undefined && !index[key]?.push(row)) index[key] = [row];
  });

  own.rows.forEach((row, position) => {
    const key = own.keys[position];
    const matches = key === undefined ? undefined : index[key];

    if (matches) for (const found of matches) joined.push(pair(row, found));
    else if (how !== 'inner') joined.push(pair(row, undefined));
  });

  if (how === 'outer') {
    const matched = new Set(own.keys);

    matched.delete(undefined);
    other.rows.forEach((row, position) => {
      if (!matched.has(other.keys[position])) joined.push(pair(undefined, row));
    });
  }

  return joined;
}

/** Names the columns that clash. A suffix is repeated until the name is free, so none is lost. */
function renamesFor(
  left: readonly string[],
  right: readonly string[],
  shared: readonly string[],
  suffixes: readonly [string, string],
): [Renames, Renames] {
  const inRight = new Set(right);
  const taken = new Set([...left, ...right]);
  const clashes = left.filter((column) => inRight.has(column) && !shared.includes(column));

  function freeName(column: string, suffix: string): string {
    let name = column + suffix;

    while (suffix !== '' && taken.has(name)) name += suffix;
    taken.add(name);

    return name;
  }

  const renames = (suffix: string): Renames =>
    new Map(clashes.map((column) => [column, freeName(column, suffix)]));

  return [renames(suffixes[0]), renames(suffixes[1])];
}

function copyCells(from: object, renames: Renames, to: Row): void {
  for (const column in from) {
    if (!Object.prototype.hasOwnProperty.call(from, column)) continue;

    setCell(to, renames.get(column) ?? column, (from as Row)[column]);
  }
}
