import { DefinitionError, type Type } from '@mapwright/core';
import isPostalCode from 'validator/lib/isPostalCode.js';
import { checkOptions, formatType } from './format.js';
import { unwrap } from './interop.js';

// The countries that `validator` has a pattern for. Listed here, so that users need no types of its.
// prettier-ignore
const COUNTRIES = [
  'AD', 'AT', 'AU', 'AZ', 'BA', 'BD', 'BE', 'BG', 'BR', 'BY', 'CA', 'CH', 'CN', 'CO', 'CZ',
  'DE', 'DK', 'DO', 'DZ', 'EE', 'ES', 'FI', 'FR', 'GB', 'GR', 'HR', 'HT', 'HU', 'ID', 'IE',
  'IL', 'IN', 'IR', 'IS', 'IT', 'JP', 'KE', 'KR', 'LI', 'LK', 'LT', 'LU', 'LV', 'MC', 'MG',
  'MT', 'MX', 'MY', 'NL', 'NO', 'NP', 'NZ', 'PK', 'PL', 'PR', 'PT', 'RO', 'RU', 'SA', 'SE',
  'SG', 'SI', 'SK', 'TH', 'TN', 'TW', 'UA', 'US', 'ZA', 'ZM',
] as const;

/** A country that `postalCode` knows. */
export type PostalCountry = (typeof COUNTRIES)[number];

// Where a code has a space, `validator` allows any white space, even at the end.
const ONE_OR_TWO_PARTS = /^[\dA-Za-z]+(?:[ -][\dA-Za-z]+)?$/;

// `validator` allows a British district alone, such as 'SW1A'.
const BRITISH_ENDING = /\d[a-z]{2}$/i;

/**
 * A postal code in the form that one country uses. The code need not exist. There is no default
 * country, and one that is not known is a `DefinitionError`.
 *
 * @example
 * postalCode('GB'); // takes 'SW1A 1AA'
 */
export const postalCode: (country: PostalCountry) => Type<string> = (
  country,
  options?: unknown,
) => {
  checkOptions('postalCode', options, []);

  if (!COUNTRIES.includes(country)) {
    throw new DefinitionError(
      `postalCode() does not know the country ${JSON.stringify(country)}. ` +
        `Pass one of ${COUNTRIES.join(', ')}, or write your own with t.format().`,
    );
  }

  return formatType({
    name: `postal-code-${country.toLowerCase()}`,
    maxLength: 12,
    test: (text) =>
      ONE_OR_TWO_PARTS.test(text) &&
      (country !== 'GB' || BRITISH_ENDING.test(text)) &&
      unwrap(isPostalCode)(text, country as Parameters<typeof isPostalCode.default>[1]),
  });
};
