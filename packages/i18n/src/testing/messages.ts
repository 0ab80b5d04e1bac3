import { NodeMessage, type MessageCode, type MessageParameters } from '@mapwright/core';

export const LOCALES = ['en', 'fr', 'de', 'es', 'it', 'pt', 'nl', 'pl', 'ru', 'ja', 'zh', 'ar'];

const KINDS = [
  'string',
  'int',
  'number',
  'boolean',
  'null',
  'date',
  'list',
  'object',
  'json',
  'value',
] as const;

const UNITS = ['characters', 'items'] as const;
const CHOICES = [{ allowed: ['object'] }, { allowed: ['int', 'list', '"7"'] }];

function dateBound(name: string): never {
  return { [name]: '2025-03-13', inclusive: true, unit: 'date' } as never;
}

/** Parameters that reach every wording of every code. A new code won't compile until it is here. */
export const SAMPLES: { [Code in MessageCode]: MessageParameters[Code][] } = {
  missing_value: [{ expected: 'string' }],
  invalid_type: [
    ...KINDS.map((expected) => ({ expected })),
    { expected: 'object', instanceOf: '7' },
  ],
  invalid_value: [{ allowed: [1, 2, 3] }],
  too_small: [...[true, false].map((inclusive) => ({ min: 13, inclusive })), dateBound('min')],
  too_big: [...[true, false].map((inclusive) => ({ max: 13, inclusive })), dateBound('max')],
  not_multiple_of: [{ divisor: 13 }],
  too_many_decimals: [0, 1, 13].map((scale) => ({ scale })),
  too_short: [{ min: 1, unit: 'items' }, ...UNITS.map((unit) => ({ min: 13, unit }))],
  too_long: [1, 13].flatMap((max) => UNITS.map((unit) => ({ max, unit }))),
  invalid_format: [
    ...['email', 'uuid', 'url', 'numeric', 'time', 'decimal'].map((format) => ({ format })),
    { format: 'pattern', pattern: '^a' },
    { format: 'E.164' },
    { format: 'uuid', version: 4 },
    { format: 'url', protocols: ['http', 'https'] },
  ],
  invalid_date: [{ formats: ['iso', 'unix', 'unix-ms', 'dd/MM/yyyy'] }],
  invalid_time_zone: [{}],
  invalid_json: [{}],
  unexpected_key: [{ key: 7 }],
  invalid_key: [{ key: 7 }],
  key_collision: [{ key: 7 }],
  no_union_match: CHOICES,
  ambiguous_union: [{ allowed: ['object'] }],
  no_constructor_match: CHOICES,
  not_unique: [{}],
  duplicate_item: [{}],
  not_same: [{ other: '7' }],
  blank: [{}],
  custom: [{}],
  unsupported_media_type: [{}],
  too_deep: [{ limit: 13 }],
  too_many_errors: [{ limit: 13 }],
};

/** A message with the built-in body. */
export function builtIn(code: string, parameters: object = {}, sourceValue: unknown = 5) {
  return new NodeMessage(
    { code, parameters: { ...parameters } },
    { keys: ['items', 2], type: 'int', sourceValue },
  );
}

/** A message that the programmer worded. */
export function worded(body: string, sourceValue?: unknown, parameters = {}, code = 'custom') {
  return new NodeMessage(
    { code, body, parameters },
    { keys: ['price'], type: 'float', sourceValue },
  );
}

export function everyMessage(sourceValue?: unknown) {
  return Object.entries(SAMPLES).flatMap(([code, samples]) =>
    samples.map((parameters) => builtIn(code, parameters, sourceValue)),
  );
}
