import type { Type } from '@mapwright/core';
import isBIC from 'validator/lib/isBIC.js';
import isCreditCard from 'validator/lib/isCreditCard.js';
import isIBAN from 'validator/lib/isIBAN.js';
import isISO4217 from 'validator/lib/isISO4217.js';
import { fixedFormatType } from './format.js';
import { unwrap } from './interop.js';

/** The Caribbean guilder and Zimbabwe Gold, which `validator` lacks. */
const RECENT_CURRENCIES = ['XCG', 'ZWG'];

// The check digits 00, 01 and 99 are never issued, though they can satisfy the checksum.
const IBAN_LAYOUT = /^[A-Z]{2}(?!00|01|99)\d{2}(?: ?[\dA-Z])+$/;

const CARD_LAYOUT = /^\d(?:[ -]?\d)+$/;

// `validator`'s pattern for Mastercard is not anchored, so it allows '5108', for one.
const CARD_DIGITS = /^(?:[25]\d{15}|[3468]\d{12,18})$/;

/**
 * An ISO 4217 currency code, in upper case. Add `@UpperCase()` to take either case.
 *
 * @example
 * currencyCode(); // takes 'EUR', but not 'eur' or 'BTC'
 */
export const currencyCode: () => Type<string> = (options?: unknown) =>
  fixedFormatType('currencyCode', options, {
    name: 'currency-code',
    maxLength: 3,
    test: (text) =>
      /^[A-Z]{3}$/.test(text) && (unwrap(isISO4217)(text) || RECENT_CURRENCIES.includes(text)),
  });

/**
 * An IBAN in upper case, with its country's layout and correct check digits. It may have single
 * spaces, and is returned as it was sent.
 *
 * @example
 * iban(); // takes 'DE89370400440532013000' and 'DE89 3704 0044 0532 0130 00'
 */
export const iban: () => Type<string> = (options?: unknown) =>
  fixedFormatType('iban', options, {
    name: 'iban',
    maxLength: 50,
    test: (text) => IBAN_LAYOUT.test(text) && unwrap(isIBAN)(text),
  });

/**
 * A BIC, or SWIFT code, of 8 or 11 characters in upper case.
 *
 * @example
 * bic(); // takes 'DEUTDEFF' and 'DEUTDEFF500'
 */
export const bic: () => Type<string> = (options?: unknown) =>
  fixedFormatType('bic', options, {
    name: 'bic',
    maxLength: 11,
    test: (text) => text === text.toUpperCase() && unwrap(isBIC)(text),
  });

/**
 * A card number of a major network, with a correct check digit. It may have single spaces or hyphens,
 * and is returned as it was sent. Make its field `secret`, or an error message will show the number.
 *
 * @example
 * creditCard(); // takes '4242 4242 4242 4242'
 */
export const creditCard: () => Type<string> = (options?: unknown) =>
  fixedFormatType('creditCard', options, {
    name: 'credit-card',
    maxLength: 25,
    test: (text) =>
      CARD_LAYOUT.test(text) &&
      CARD_DIGITS.test(text.replace(/[ -]/g, '')) &&
      unwrap(isCreditCard)(text),
  });
