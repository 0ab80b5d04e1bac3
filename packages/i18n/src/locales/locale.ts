import { DefinitionError } from '@mapwright/core';

const LONGEST_TAG = 64;

/** Reads a language tag, also as POSIX writes it (`en_US.UTF-8`). A malformed one gives nothing. */
export function parseLocale(text: string): Intl.Locale | undefined {
  if (text.length > LONGEST_TAG) return undefined;

  const [tag = ''] = text.trim().split(/[.@]/, 1);

  if (!/^[a-z]{2,3}(?:[-_][a-z\d]{1,8})*$/i.test(tag)) return undefined;

  try {
    return new Intl.Locale(tag.replaceAll('_', '-'));
  } catch {
    return undefined;
  }
}

/** Reads a tag that the programmer wrote. */
export function requireLocale(text: string, place: string): Intl.Locale {
  const locale = parseLocale(text);

  if (locale === undefined) {
    throw new DefinitionError(
      `${place}: "${text}" is not a locale. Write one like "fr" or "pt-BR".`,
    );
  }

  return locale;
}

/** The tags on offer that serve a locale, the closest first: `fr-CA`, then `fr`. */
export function matchLocale(locale: Intl.Locale, offered: readonly string[]): string[] {
  const { baseName, language, region } = locale;
  const siblings = offered.filter((tag) => tag === language || tag.startsWith(`${language}-`));

  if (siblings.length === 0) return [];

  // The likely script lets `zh-TW` find `zh-Hant`.
  const { script } = locale.maximize();
  const parents = [[language, script, region], [language, region], [language, script], [language]]
    .filter((parts) => !parts.includes(undefined))
    .map((parts) => parts.join('-'));

  const matches = [...new Set([baseName, ...parents])].filter((tag) => siblings.includes(tag));

  // Another region's Swedish serves a Swede better than another language does.
  return matches.length > 0 ? matches : siblings;
}
