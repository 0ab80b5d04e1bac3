import type { StringFormat, TypeNode } from '../../types/model.js';
import { memoizeText } from '../../values/memo.js';
import { isDecimal } from './casts.js';

const LONGEST_EMAIL = 254;
const LONGEST_TIME_ZONE = 64;

const EMAIL =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?:[a-z\d]+(?:-+[a-z\d]+)*\.)+[a-z][a-z\d-]*[a-z\d]$/i;

// Written out digit by digit, V8 compiles it to straight-line code, which is three times as fast as
// the loops that it makes of counted repeats.
const UUID = new RegExp(
  `^${[8, 4, 4, 4, 12].map((count) => '[\\da-fA-F]'.repeat(count)).join('-')}$`,
);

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
  email: (text) => text.length <= LONGEST_EMAIL && EMAIL.test(text),
  uuid: (text) => UUID.test(text),
  numeric: isDecimal,
  url(text, { protocols }) {
    const protocol = parseUrl(text)?.protocol.slice(0, -1);

    return protocol !== undefined && (protocols?.includes(protocol) ?? true);
  },
  // Newer engines also take an offset such as +01:00, which is no IANA name.
  timezone: (text) =>
    text.length <= LONGEST_TIME_ZONE &&
    /^[a-z]/i.test(text) &&
    !NOT_IANA.test(text) &&
    isKnownTimeZone(text),
};
