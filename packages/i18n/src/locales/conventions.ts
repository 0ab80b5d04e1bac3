import { currencyOf } from './currencies.js';

/** How a locale writes numbers, dates and lists. */
export interface Conventions {
  /** A tag that `Intl` has data for. */
  readonly tag: string;
  readonly currency: string;
}

export function conventionsOf(locale: Intl.Locale, currency?: string): Conventions {
  // Given a language that it doesn't know, `Intl` would use the machine's.
  const [tag = 'en'] = Intl.NumberFormat.supportedLocalesOf(locale.toString());

  return { tag, currency: currency ?? currencyOf(locale) };
}
