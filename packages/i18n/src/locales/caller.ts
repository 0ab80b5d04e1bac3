/**
 * The request whose messages are being translated. `Translator.format` takes only a locale, and a
 * user's wrapper or formatter must see the negotiated one, so the rest travels beside the call. It is
 * set only while `translateForHeader` runs, which is synchronous.
 */
export interface Caller {
  readonly acceptLanguage: string;
  /** What `negotiate` returned. */
  locale: string | undefined;
  /** The currency to show where a template names none. */
  currency: string | undefined;
  /** Set by a template that has shown that currency. */
  showsCurrency: boolean;
  /** The currency of the locale that the last message was rendered in. */
  localeCurrency: string | undefined;
  /** The translated label of the last message. */
  label: string | undefined;
}

interface Holder {
  caller: Caller | undefined;
}

const HOLDER = Symbol.for('mapwright.i18n.caller');

// One holder for the process, since a translator may come from the other build than its adapter.
const holder = (Reflect.get(globalThis, HOLDER) as Holder | undefined) ?? { caller: undefined };

Reflect.set(globalThis, HOLDER, holder);

export function currentCaller(): Caller | undefined {
  return holder.caller;
}

export function withCaller<Result>(
  acceptLanguage: string,
  work: (caller: Caller) => Result,
): Result {
  const outer = holder.caller;

  holder.caller = {
    acceptLanguage,
    locale: undefined,
    currency: undefined,
    showsCurrency: false,
    localeCurrency: undefined,
    label: undefined,
  };

  try {
    return work(holder.caller);
  } finally {
    holder.caller = outer;
  }
}

/** The currency for a template that names none: the request's fixed one, or else the locale's. */
export function currencyToShow(localeCurrency: string): string {
  const { caller } = holder;

  if (caller === undefined) return localeCurrency;

  caller.showsCurrency = true;

  return caller.currency ?? localeCurrency;
}
