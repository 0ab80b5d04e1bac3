import type { Type } from '@mapwright/core';
import isISO31661Alpha2 from 'validator/lib/isISO31661Alpha2.js';
import isLocale from 'validator/lib/isLocale.js';
import { fixedFormatType } from './format.js';
import { unwrap } from './interop.js';

// The grammar reserves longer language codes, and none is in use: 'english' is a mistake.
const STARTS_WITH_LANGUAGE = /^[a-z]{2,3}(?:-|$)/i;

/** `validator` allows tags for which every `Intl` constructor throws, such as `en_US`. */
function isUsableByIntl(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

/**
 * An ISO 3166-1 alpha-2 country code, in upper case. Add `@UpperCase()` to take either case.
 *
 * @example
 * countryCode(); // takes 'GB', but not 'gb' or 'UK'
 */
export const countryCode: () => Type<string> = (options?: unknown) =>
  fixedFormatType('countryCode', options, {
    name: 'country-code',
    maxLength: 2,
    test: (text) => /^[A-Z]{2}$/.test(text) && unwrap(isISO31661Alpha2)(text),
  });

/**
 * A BCP 47 language tag that `Intl` accepts, in any case. Its language and region need not exist.
 *
 * @example
 * locale(); // takes 'fr' and 'zh-Hant-TW', but not 'en_US'
 */
export const locale: () => Type<string> = (options?: unknown) =>
  fixedFormatType('locale', options, {
    name: 'locale',
    maxLength: 100,
    test: (text) =>
      STARTS_WITH_LANGUAGE.test(text) && unwrap(isLocale)(text) && isUsableByIntl(text),
  });
