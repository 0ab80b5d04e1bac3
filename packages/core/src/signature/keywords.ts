import type { TypeNode } from '../types/model.js';
import * as nodes from '../types/nodes.js';
import type { Keywords } from './infer.js';

const { node, unionOf, INT, STRING } = nodes;

/** The names that take no arguments. */
export const KEYWORDS = new Map<string, TypeNode>(
  Object.entries({
    string: STRING,
    'non-empty-string': node({ kind: 'string', min: 1 }),
    'numeric-string': nodes.NUMERIC_STRING,
    email: nodes.EMAIL,
    uuid: nodes.UUID,
    url: nodes.WEB_URL,
    timezone: nodes.TIME_ZONE,
    int: INT,
    'positive-int': node({ kind: 'int', min: 1 }),
    'negative-int': node({ kind: 'int', max: -1 }),
    'non-negative-int': node({ kind: 'int', min: 0 }),
    'non-positive-int': node({ kind: 'int', max: 0 }),
    float: nodes.NUMBER,
    number: nodes.NUMBER,
    bigint: nodes.BIGINT,
    bool: nodes.BOOLEAN,
    boolean: nodes.BOOLEAN,
    true: node({ kind: 'literal', values: [true] }),
    false: node({ kind: 'literal', values: [false] }),
    null: nodes.NULL,
    date: nodes.DATE,
    day: nodes.DAY,
    time: nodes.TIME,
    decimal: nodes.DECIMAL,
    scalar: unionOf([INT, nodes.NUMBER, STRING, nodes.BOOLEAN]),
    'array-key': unionOf([INT, STRING]),
    json: nodes.JSON_VALUE,
    mixed: nodes.UNKNOWN,
    unknown: nodes.UNKNOWN,
    object: node({ kind: 'unknown', objectsOnly: true }),
  } satisfies Record<keyof Keywords, TypeNode>),
);

interface Generic {
  readonly one?: (item: TypeNode) => TypeNode;
  readonly two?: (key: TypeNode, value: TypeNode) => TypeNode;
}

function array(bounds: { min?: number }): Required<Generic> {
  const record = (key: TypeNode, value: TypeNode): TypeNode =>
    node({ kind: 'record', key, value, ...bounds });

  return {
    one: (item) => unionOf([node({ kind: 'list', item, ...bounds }), record(STRING, item)]),
    two: record,
  };
}

/** The names that take one type argument, two, or either. */
export const GENERICS = new Map<string, Generic>([
  ['list', { one: nodes.listOf }],
  ['non-empty-list', { one: (item) => node({ kind: 'list', item, min: 1 }) }],
  ['iterable', { one: nodes.listOf, two: array({}).two }],
  ['set', { one: (item) => node({ kind: 'set', item }) }],
  ['array', array({})],
  ['non-empty-array', array({ min: 1 })],
  ['record', { two: array({}).two }],
  ['map', { two: (key, value) => node({ kind: 'map', key, value }) }],
]);
