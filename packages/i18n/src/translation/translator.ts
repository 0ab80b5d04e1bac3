import type { NodeMessage } from '@mapwright/core';
import { currentCaller, withCaller, type Caller } from '../locales/caller.js';
import { createDictionary, type DictionaryOptions } from './dictionary.js';
import type { MessageFormatter } from './formatters.js';
import { LastNegotiation } from './last-negotiation.js';

/** The settings of {@link createTranslator}. */
export interface TranslatorOptions extends DictionaryOptions {
  /** Gets each message, with its locale set, before it is translated. */
  readonly formatter?: MessageFormatter | undefined;
}

/** A fault, ready to send to a client. */
export interface TranslatedMessage {
  path: string;
  code: string;
  message: string;
  /** The field's label, translated, if it declares one. */
  label?: string;
}

/** Words messages in any locale. It keeps no current locale, so all requests can share one. */
export interface Translator {
  /** The text of one message. With no locale, the fallback's. */
  readonly format: (message: NodeMessage, locale?: string) => string;
  /**
   * Every fault of a `MappingError`. Called as `translate(error, negotiate(header))`, it does what
   * {@link translateForHeader} does.
   */
  readonly translate: (
    error: { readonly messages: readonly NodeMessage[] },
    locale?: string,
  ) => TranslatedMessage[];
  /** The best locale on offer for an `Accept-Language` header, or else the fallback. */
  readonly negotiate: (acceptLanguage: string | null | undefined) => string;
}

type Labelled = Pick<Caller, 'label'>;

/** The methods of translators with no formatter, in which nothing but the header picks a locale. */
const plainMethods = new WeakSet<object>();

/**
 * Makes a translator with twelve languages built in. A broken template is a `DefinitionError`.
 *
 * @example
 * const translator = createTranslator({ translations: { fr: { not_unique: 'Déjà pris.' } } });
 * translator.translate(error, translator.negotiate(request.headers['accept-language']));
 */
export function createTranslator(options: TranslatorOptions = {}): Translator {
  const { formatter } = options;
  const dictionary = createDictionary(options);
  const { fallback, phrasebook, phrasebookToRender } = dictionary;
  const lastNegotiation = new LastNegotiation();

  /** Sets `caller.label`, since `format` itself returns only the text. */
  function render(message: NodeMessage, locale: string, caller: Labelled | undefined): string {
    const formatted = formatter?.(message.withLocale(phrasebook(locale).locale));
    const book = phrasebookToRender(formatted?.locale ?? locale);
    const { label } = message;

    if (caller !== undefined) caller.label = label === undefined ? label : book.voice.label(label);

    return book.render(formatted ?? message);
  }

  function format(message: NodeMessage, locale = fallback): string {
    return render(message, locale, currentCaller());
  }

  function negotiate(acceptLanguage: string | null | undefined): string {
    const header = acceptLanguage ?? '';
    const locale = dictionary.negotiate(header);

    if (currentCaller() === undefined) lastNegotiation.remember(header, locale);

    return locale;
  }

  const translate: Translator['translate'] = (error, locale) => {
    const header = lastNegotiation.takeHeaderFor(locale);
    const last: Labelled = { label: undefined };

    return header === undefined
      ? error.messages.map((message) =>
          translated(message, render(message, locale ?? fallback, last), last),
        )
      : translateForHeader({ format, negotiate }, error, header).errors;
  };

  if (formatter === undefined) plainMethods.add(format).add(negotiate);

  return { format, translate, negotiate };
}

/**
 * Translates an error for a request's `Accept-Language` header. The header picks the language, and its
 * region shapes numbers and dates, but the currency is always the one that a request with no header
 * gets. `locale` is what `negotiate` returns, for `Content-Language`.
 *
 * @example
 * const { locale, errors } = translateForHeader(translator, error, 'es-MX,es;q=0.9');
 */
export function translateForHeader(
  translator: Pick<Translator, 'format' | 'negotiate'>,
  error: { readonly messages: readonly NodeMessage[] },
  acceptLanguage: string | null | undefined,
): { locale: string; errors: TranslatedMessage[] } {
  return withCaller(acceptLanguage ?? '', (caller) => {
    const locale = (caller.locale = translator.negotiate(acceptLanguage));
    const isPlain = plainMethods.has(translator.format) && plainMethods.has(translator.negotiate);

    const errors = error.messages.map((message) => {
      // A translator of the user's own may not call ours.
      caller.label = message.label;

      const text = isPlain
        ? translator.format(message, locale)
        : formatInFixedCurrency(translator, message, caller);

      return translated(message, text, caller);
    });

    return { locale, errors };
  });
}

/**
 * A formatter or a wrapper may name a locale, whose currency then holds. Only a call with no header
 * tells such a locale from the negotiated one, so a message that shows money is formatted again.
 */
function formatInFixedCurrency(
  translator: Pick<Translator, 'format' | 'negotiate'>,
  message: NodeMessage,
  caller: Caller,
): string {
  const { locale } = caller;
  const text = translator.format(message, locale);

  if (!caller.showsCurrency) return text;

  // With no negotiated locale, the header's region has no say in this call.
  caller.locale = undefined;
  translator.format(message, translator.negotiate(undefined));
  caller.locale = locale;
  caller.currency = caller.localeCurrency;

  const fixed = translator.format(message, locale);
  caller.showsCurrency = false;

  return fixed;
}

function translated(
  { path, code }: NodeMessage,
  message: string,
  { label }: Labelled,
): TranslatedMessage {
  return label === undefined ? { path, code, message } : { path, code, message, label };
}
