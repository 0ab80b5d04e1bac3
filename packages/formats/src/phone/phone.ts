import { DefinitionError, type Type } from '@mapwright/core';
// The default metadata checks little more than a number's length. `max` knows which ranges are in use.
import { isSupportedCountry, isValidPhoneNumber, type CountryCode } from 'libphonenumber-js/max';
import { checkOptions, formatType } from '../format.js';

// The library also reads extensions, trailing punctuation and the digits of other scripts.
const DIGITS_AND_SEPARATORS = /^[+(\d][\d ()./-]*\d$/;

/**
 * A phone number that is valid in its country's numbering plan, with no extension. It is returned as
 * it was sent. By default it must start with `+`. With `country`, that country's national numbers
 * pass too. It needs the package `libphonenumber-js`.
 *
 * @example
 * phone({ country: 'GB' }); // takes '020 7946 0000' and '+33 1 42 68 53 00'
 */
export const phone = (options?: { readonly country?: CountryCode | undefined }): Type<string> => {
  const country = options?.country;

  checkOptions('phone', options, ['country']);

  if (country !== undefined && !isSupportedCountry(country)) {
    throw new DefinitionError(
      `phone() does not know the country ${JSON.stringify(country)}. Pass an upper-case code such as "GB".`,
    );
  }

  return formatType({
    name: country === undefined ? 'phone' : `phone-${country.toLowerCase()}`,
    maxLength: 40,
    test: (text) => DIGITS_AND_SEPARATORS.test(text) && isValidPhoneNumber(text, country),
  });
};
