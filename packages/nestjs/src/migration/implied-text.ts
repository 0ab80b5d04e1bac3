// Which strings satisfy class-validator's rules for text. A format of `@mapwright/formats` is known by
// its name, so this package does not depend on that one.
import type { TypeNode } from '@mapwright/core';
import type { Validation } from './old-rules.js';
import { accepts, hasOnlyOptions, optionOf } from './rule-arguments.js';

type Text = TypeNode<'string'>;

/** `argument` is the decorator's first. */
type Implies = (type: Text, argument: unknown, rule: Validation) => boolean;

/** From two countries that a `whitelist` is unlikely to have both of. */
const SAMPLE_IBANS = ['LC55HEMM000100010012001200023015', 'TL380080012345678910157'];

function formatOf({ format, customFormat }: Text): string {
  return format ?? customFormat?.name ?? '';
}

/** Options, as in `@IsBase64({ urlSafe: true })`, ask for more than a format says. */
function hasFormat(...names: string[]): Implies {
  return (type, options) => names.includes(formatOf(type)) && hasOnlyOptions(options);
}

const isEmail: Implies = (type, options) =>
  type.format === 'email' && !type.international && hasOnlyOptions(options);

const isUuid: Implies = (type, versions = 'all') =>
  type.format === 'uuid' &&
  [versions]
    .flat()
    .some(
      (version) => version === 'all' || version === 'loose' || Number(version) === type.version,
    );

const isIsoText: Implies = (type, options) =>
  ['day', 'date-time'].includes(formatOf(type)) &&
  hasOnlyOptions(options, 'strict', 'strictSeparator');

/** `decimal_digits` is a range, such as `'0,2'`. One that starts above 1 would refuse `'19.9'`. */
const isDecimal: Implies = ({ format, scale = Infinity }, options) => {
  const digits = optionOf(options, 'decimal_digits') ?? '1,';
  const most = typeof digits === 'string' ? /^[01],(\d*)$/.exec(digits)?.[1] : undefined;

  return (
    format === 'decimal' &&
    hasOnlyOptions(options, 'decimal_digits') &&
    most !== undefined &&
    (most === '' || scale <= Number(most))
  );
};

const isIp: Implies = (type, version) =>
  (version ? [`ipv${Number(version)}`] : ['ip', 'ipv4', 'ipv6']).includes(formatOf(type));

/** `hostname()` takes `localhost`, which `@IsFQDN()` refuses by default. */
const isFqdn: Implies = (type, options) =>
  formatOf(type) === 'hostname' &&
  optionOf(options, 'require_tld') === false &&
  hasOnlyOptions(options, 'require_tld');

const isPostalCode: Implies = (type, country) =>
  country === 'any'
    ? formatOf(type).startsWith('postal-code-')
    : formatOf(type) === `postal-code-${String(country).toLowerCase()}`;

/** class-validator does not record this rule's options, so a `whitelist` is found by trying it. */
const isIban: Implies = (type, _options, rule) =>
  formatOf(type) === 'iban' && SAMPLE_IBANS.every((iban) => accepts(rule, iban));

/** With a region, the old rule refuses the numbers of other countries, which `phone()` never does. */
const isPhoneNumber: Implies = (type, region) => formatOf(type) === 'phone' && !region;

/** By class-validator's name for a rule. `isMilitaryTime` is absent: `t.time()` allows seconds. */
export const TEXT_RULES = new Map<string, Implies>([
  ['isString', () => true],
  ['isEmail', isEmail],
  ['isUuid', isUuid],
  ['isTimeZone', hasFormat('timezone')],
  ['isDateString', isIsoText],
  ['isIso8601', isIsoText],
  ['isRFC3339', hasFormat('date-time')],
  ['isDecimal', isDecimal],
  ['isNumberString', hasFormat('decimal')],
  ['isIp', isIp],
  ['isFqdn', isFqdn],
  ['isMongoId', hasFormat('object-id')],
  ['isISO31661Alpha2', hasFormat('country-code')],
  ['isISO4217CurrencyCode', hasFormat('currency-code')],
  ['isLocale', hasFormat('locale')],
  ['isIBAN', isIban],
  ['isBIC', hasFormat('bic')],
  ['isCreditCard', hasFormat('credit-card')],
  ['isPostalCode', isPostalCode],
  ['isHexColor', hasFormat('hex-color')],
  ['isBase64', hasFormat('base64')],
  ['isJwt', hasFormat('jwt')],
  ['isSemVer', hasFormat('semver')],
  ['isPhoneNumber', isPhoneNumber],
]);
