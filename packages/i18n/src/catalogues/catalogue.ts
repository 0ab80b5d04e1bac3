import type { MessageCode, ValueKind } from '@mapwright/core';

/**
 * Every text of a language, as ICU templates: one for each code, and the words that go inside them.
 * Write `satisfies Catalogue` after your own, and the compiler names what it lacks.
 */
export type Catalogue = Readonly<
  Record<
    | MessageCode
    | `kind.${ValueKind}`
    | `date_format.${'iso' | 'unix' | 'unix-ms'}`
    | `value.${'list' | 'invalid_date'}`,
    string
  >
>;
