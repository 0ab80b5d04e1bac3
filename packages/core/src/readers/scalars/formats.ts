import { isDay } from '../../dates/days.js';
import type { StringFormat, TypeNode } from '../../types/model.js';
import { isPlainDecimal, MOST_DIGITS, scaleOf } from '../../values/decimals.js';
import { memoizeText } from '../../values/memo.js';
import { isDecimal } from './casts.js';

const LONGEST_EMAIL = 254;
const LONGEST_TIME_ZONE = 64;

const EMAIL =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?:[a-z\d]+(?:-+[a-z\d]+)*\.)+[a-z][a-z\d-]*[a-z\d]$/i;

const INTERNATIONAL_EMAIL =
  /^[\p{L}\p{M}\p{N}_!#$%&'*+/=?^`{|}~-]+(?:\.[\p{L}\p{M}\p{N}_!#$%&'*+/=?^`{|}~-]+)*@(?:[\p{L}\p{N}](?:-*[\p{L}\p{M}\p{N}])*\.)+\p{L}(?:-*[\p{L}\p{M}\p{N}])+$/u;

// Some letters and marks draw nothing, so two addresses that differ by one would look the same.
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/;

// Written out digit by digit, V8 compiles it to straight-line code, which is three times as fast as
// the loops that it makes of counted repeats.
const UUID = new RegExp(
  `^${[8, 4, 4, 4, 12].map((count) => '[\\da-fA-F]'.repeat(count)).join('-')}$`,
);

const VERSION_INDEX = 14;
const VARIANT_INDEX = 19;

// The URL parser mends these in silence, and another parser may mend them differently.
const MENDED_IN_URLS = /[\s\p{Cc}\\]|^https?:(?!\/\/[^/])/iu;

// Encoding a host that is not ASCII takes quadratic time.
const HUGE_HOST = /^(?:https?|wss?|ftp|file):\/*[^/?#]{2049}/i;

export function parseUrl(text: string): URL | undefined {
  if (MENDED_IN_URLS.test(text) || HUGE_HOST.test(text)) return undefined;

  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

// A domain name, `localhost` or an IP address, and an optional port. An `@` would make it an email address.
const STARTS_AT_HOST =
  /^(?:(?:[^\s./:?#@%]+\.)+\p{L}[^\s./:?#@%]+|localhost|(?:\d{1,3}\.){3}\d{1,3}|\[[\da-f:.]+\])(?::\d{1,5})?(?:[/?#]|$)/iu;

function isUrl(text: string, { protocols, requireProtocol }: TypeNode<'string'>): boolean {
  if (requireProtocol === false && STARTS_AT_HOST.test(text)) {
    return parseUrl(`https://${text}`) !== undefined;
  }

  const protocol = parseUrl(text)?.protocol.slice(0, -1);

  return protocol !== undefined && (protocols?.includes(protocol) ?? true);
}

/** A version has a meaning only in the variant that RFC 9562 defines. */
function hasVersion(uuid: string, version: number): boolean {
  return Number(uuid[VERSION_INDEX]) === version && '89abAB'.includes(uuid.charAt(VARIANT_INDEX));
}

// ICU also knows Java's abbreviations, in which BST is Bangladesh, and names that IANA has dropped.
const NOT_IANA =
  /^(?:(?!CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)[a-z]{3}|SystemV\/.*|US\/Pacific-New|Canada\/East-Saskatchewan)$/i;

const isKnownTimeZone = memoizeText((timeZone) => {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone !== '';
  } catch {
    return false;
  }
});

export const FORMAT_TESTS: Record<
  StringFormat,
  (text: string, type: TypeNode<'string'>) => boolean
> = {
  email: (text, { international }) =>
    text.length <= LONGEST_EMAIL &&
    (international ? INTERNATIONAL_EMAIL.test(text) && !INVISIBLE.test(text) : EMAIL.test(text)),
  uuid: (text, { version }) =>
    UUID.test(text) && (version === undefined || hasVersion(text, version)),
  numeric: isDecimal,
  url: isUrl,
  day: isDay,
  time: (text) => TIME.test(text),
  decimal: (text, { scale = Infinity }) =>
    text.length <= MOST_DIGITS && isPlainDecimal(text) && scaleOf(text) <= scale,
  // Newer engines also take an offset such as +01:00, which is no IANA name.
  timezone: (text) =>
    text.length <= LONGEST_TIME_ZONE &&
    /^[a-z]/i.test(text) &&
    !NOT_IANA.test(text) &&
    isKnownTimeZone(text),
};
