import type { LiteralValue } from '../values/literals.js';

/** The kinds of value that messages name. A later release may add more. */
export type ValueKind =
  'string' | 'int' | 'number' | 'boolean' | 'null' | 'date' | 'list' | 'object' | 'json' | 'value';

type NoParameters = Record<string, never>;

/** Each choice is a {@link ValueKind}, or a literal value as JSON text. */
type Choices = { allowed: readonly string[] };

/** The parameters of each built-in message code. */
export interface MessageParameters {
  missing_value: { expected: ValueKind };
  /** `instanceOf` is the name of the class that `t.instance` asks for. */
  invalid_type: { expected: ValueKind; instanceOf?: string };
  invalid_value: { allowed: readonly LiteralValue[] };
  /** For a date, a day or a decimal, `min` is text, and `unit` is `'date'` or `'decimal'`. */
  too_small: { min: number; inclusive: boolean };
  /** For a date, a day or a decimal, `max` is text, and `unit` is `'date'` or `'decimal'`. */
  too_big: { max: number; inclusive: boolean };
  not_multiple_of: { divisor: number };
  too_many_decimals: { scale: number };
  too_short: { min: number; unit: 'characters' | 'items' };
  too_long: { max: number; unit: 'characters' | 'items' };
  invalid_format: {
    format: 'email' | 'uuid' | 'url' | 'numeric' | 'pattern' | (string & {});
    pattern?: string;
    protocols?: readonly string[];
    version?: number;
  };
  invalid_date: { formats: readonly string[] };
  invalid_time_zone: NoParameters;
  invalid_json: NoParameters;
  unexpected_key: { key: string | number };
  invalid_key: { key: string | number };
  key_collision: { key: string | number };
  no_union_match: Choices;
  ambiguous_union: Choices;
  no_constructor_match: Choices;
  not_unique: NoParameters;
  duplicate_item: NoParameters;
  /** `other` is the key of the field that this one must equal. */
  not_same: { other: string };
  blank: NoParameters;
  custom: NoParameters;
  unsupported_media_type: NoParameters;
  too_deep: { limit: number };
  too_many_errors: { limit: number };
}

/** The built-in message codes. A later release may add more, so give a `switch` a `default`. */
export type MessageCode = keyof MessageParameters;

export type Parameters = Readonly<Record<string, unknown>>;
