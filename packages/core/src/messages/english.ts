import type { MessageCode, MessageParameters, Parameters, ValueKind } from './codes.js';

export const KIND_NAMES = new Map<unknown, string>(
  Object.entries({
    string: 'text',
    int: 'a whole number',
    number: 'a number',
    boolean: 'true or false',
    null: 'null',
    date: 'a date',
    list: 'a list',
    object: 'an object',
    json: 'a JSON value',
    value: 'a value',
  } satisfies Record<ValueKind, string>),
);

export const DATE_FORMAT_NAMES = new Map<unknown, string>([
  ['iso', 'ISO 8601 (2024-12-31 or 2024-12-31T23:59:00Z)'],
  ['unix', 'Unix seconds'],
  ['unix-ms', 'Unix milliseconds'],
]);

const FORMAT_BODIES = new Map([
  ['email', 'Expected an email address, but got {source_value}.'],
  ['uuid', 'Expected a UUID, but got {source_value}.'],
  ['url', 'Expected a URL, but got {source_value}.'],
  ['numeric', 'Expected a number written as text, but got {source_value}.'],
  ['time', 'Expected a time such as 09:30 or 09:30:15, but got {source_value}.'],
  ['decimal', 'Expected a decimal number such as 19.90, but got {source_value}.'],
  ['pattern', 'The value {source_value} is not in the expected format.'],
]);

const GENERIC = 'This value is not valid.';

function isAboutDate(parameters: Parameters): boolean {
  return parameters.unit === 'date';
}

function noMatch({ allowed }: { allowed: unknown }): string {
  return Array.isArray(allowed) && allowed.length > 1
    ? 'The value {source_value} fits none of the accepted forms: {allowed}.'
    : 'The value {source_value} fits none of the accepted forms.';
}

// `toString()` fills plain placeholders only, so plurals and the like are chosen here.
const BODIES: { [Code in MessageCode]: (parameters: MessageParameters[Code]) => string } = {
  missing_value: () => 'This value is required.',
  invalid_type: ({ instanceOf }) =>
    instanceOf === undefined
      ? 'Expected {expected}, but got {source_value}.'
      : 'Expected an instance of {instanceOf}, but got {source_value}.',
  invalid_value: () => 'Expected {allowed}, but got {source_value}.',
  too_small(parameters) {
    if (isAboutDate(parameters)) return 'Must not be before {min}, but got {source_value}.';

    return parameters.inclusive
      ? 'Must be at least {min}, but got {source_value}.'
      : 'Must be greater than {min}, but got {source_value}.';
  },
  too_big(parameters) {
    if (isAboutDate(parameters)) return 'Must not be after {max}, but got {source_value}.';

    return parameters.inclusive
      ? 'Must be at most {max}, but got {source_value}.'
      : 'Must be less than {max}, but got {source_value}.';
  },
  not_multiple_of: () => 'Must be a multiple of {divisor}, but got {source_value}.',
  too_many_decimals({ scale }: Parameters) {
    // A program may use this code, and `not_same`, as its own, and then has no such parameter.
    if (scale === undefined) return GENERIC;
    if (scale === 0) return 'Must have no decimal places, but got {source_value}.';

    return scale === 1
      ? 'Must have at most 1 decimal place, but got {source_value}.'
      : 'Must have at most {scale} decimal places, but got {source_value}.';
  },
  too_short({ min, unit }) {
    if (min === 1) return 'Must not be empty.';

    return unit === 'items'
      ? 'Must have at least {min} items.'
      : 'Must have at least {min} characters.';
  },
  too_long({ max, unit }) {
    if (unit === 'items') {
      return max === 1 ? 'Must have at most 1 item.' : 'Must have at most {max} items.';
    }

    return max === 1 ? 'Must have at most 1 character.' : 'Must have at most {max} characters.';
  },
  invalid_format({ format, protocols, version }) {
    if (version !== undefined) return 'Expected a version {version} UUID, but got {source_value}.';

    return protocols === undefined
      ? (FORMAT_BODIES.get(format) ?? 'Expected the format {format}, but got {source_value}.')
      : 'Expected a URL that starts with {protocols}, but got {source_value}.';
  },
  invalid_date: () => 'Expected a valid date as {formats}, but got {source_value}.',
  invalid_time_zone: () => 'Expected a time zone such as Europe/Paris, but got {source_value}.',
  invalid_json: () => 'This is not valid JSON.',
  unexpected_key: () => 'The key {key} is not allowed.',
  invalid_key: () => 'The key {key} is not valid.',
  key_collision: () => 'The key {key} repeats another key.',
  no_union_match: noMatch,
  ambiguous_union: () => 'This value fits more than one of the accepted forms.',
  no_constructor_match: noMatch,
  not_unique: () => 'This value is already taken.',
  duplicate_item: () => 'This item repeats an earlier one.',
  not_same: ({ other }: Parameters) => (other === undefined ? GENERIC : 'Must match {other}.'),
  blank: () => 'This value must not be blank.',
  custom: () => GENERIC,
  unsupported_media_type: () => 'The server cannot read a body of this type.',
  too_deep: () => 'This value is nested more than {limit} levels deep.',
  too_many_errors: () => 'There are more errors than the {limit} shown.',
};

const BODY_BY_CODE = new Map(Object.entries(BODIES));

export function isBuiltInCode(code: string): boolean {
  return BODY_BY_CODE.has(code);
}

/** The English template for a code. A code of the user's own gets that of `custom`. */
export function defaultBody(code: string, parameters: Parameters): string {
  return (BODY_BY_CODE.get(code) ?? BODIES.custom)(parameters as never);
}
