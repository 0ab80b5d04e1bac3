export { base64, hexColor, jwt } from './encodings.js';
export { objectId, semver, slug, ulid } from './identifiers.js';
export { cidr, hostname, ip } from './network.js';
export { bic, creditCard, currencyCode, iban } from './payments.js';
export { postalCode } from './postal-code.js';
export { countryCode, locale } from './regions.js';
export { duration, isoDateTime } from './time.js';
