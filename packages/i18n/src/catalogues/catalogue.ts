import type { MessageCode, ValueKind } from '@mapwright/core';

/** The keys of the first release. Never add one: users' catalogues would stop compiling. */
type RequiredKey =
  | 'missing_value'
  | 'invalid_type'
  | 'invalid_value'
  | 'too_small'
  | 'too_big'
  | 'not_multiple_of'
  | 'too_short'
  | 'too_long'
  | 'invalid_format'
  | 'invalid_date'
  | 'invalid_time_zone'
  | 'invalid_json'
  | 'unexpected_key'
  | 'invalid_key'
  | 'key_collision'
  | 'no_union_match'
  | 'ambiguous_union'
  | 'no_constructor_match'
  | 'not_unique'
  | 'blank'
  | 'custom'
  | 'unsupported_media_type'
  | 'too_deep'
  | 'too_many_errors'
  | 'kind.string'
  | 'kind.int'
  | 'kind.number'
  | 'kind.boolean'
  | 'kind.null'
  | 'kind.date'
  | 'kind.list'
  | 'kind.object'
  | 'kind.json'
  | 'kind.value'
  | 'date_format.iso'
  | 'date_format.unix'
  | 'date_format.unix-ms'
  | 'value.list'
  | 'value.invalid_date';

export type LaterCode = Exclude<MessageCode, RequiredKey>;

/** The keys that grow with core. */
type CoreKey = MessageCode | `kind.${ValueKind}`;

/**
 * Every text of a language, as ICU templates: one for each code, and the words that go inside them.
 * Write `satisfies Catalogue` after your own, and the compiler names what it lacks. A code or a kind
 * that a later release adds is optional, and falls back as any missing text does.
 */
export type Catalogue = Readonly<Record<RequiredKey, string> & Partial<Record<CoreKey, string>>>;

/** A built-in catalogue has the later codes and kinds too. */
export type CompleteCatalogue = Required<Catalogue>;
