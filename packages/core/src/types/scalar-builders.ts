// The builders of text, numbers and dates. `builders.ts` puts them in `t`.
import { dateFormat } from '../dates/format.js';
import { DefinitionError } from '../messages/definition-error.js';
import { warnOfUnknownOptions } from '../messages/unknown-options.js';
import type { Bounds, Type, TypeNode } from './model.js';
import * as nodes from './nodes.js';
import { DATES, DAYS, DECIMALS, rangeOf } from './ranges.js';

const { typed } = nodes;

type DateBound = Date | string | (() => Date | string);

type DateBounds = { readonly [Side in 'min' | 'max']?: DateBound | undefined };

type UuidVersion = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

/** With `g` or `y`, a pattern would remember where its last test ended. */
function stateless(pattern: RegExp | undefined): RegExp | undefined {
  return pattern && new RegExp(pattern, pattern.flags.replace(/[gy]/g, ''));
}

function checkMultiple({ multipleOf }: { readonly multipleOf?: number | undefined }): object {
  if (multipleOf === undefined) return {};
  if (Number.isFinite(multipleOf) && multipleOf > 0) return { multipleOf };

  throw new DefinitionError(`"multipleOf" must be a number above zero, not ${multipleOf}.`);
}

/** JavaScript may pass options all the same, and expect them to be obeyed. */
function optionless<Value>(owner: string, type: TypeNode): () => Type<Value> {
  return (options?: object) => {
    warnOfUnknownOptions(owner, options, []);

    return typed(type);
  };
}

export const scalarBuilders = {
  /** Text. `min` and `max` count code points. */
  string(options?: Bounds & { readonly pattern?: RegExp }): Type<string> {
    if (options === undefined) return typed(nodes.STRING);

    warnOfUnknownOptions('t.string()', options, ['min', 'max', 'pattern']);

    const pattern = stateless(options.pattern);

    return typed({ kind: 'string', ...nodes.checkBounds(options), pattern });
  },

  /**
   * An email address. By default it is ASCII; `international` allows the letters of any script.
   *
   * @example
   * t.email({ international: true }); // takes 'zoë@bücher.example'
   */
  email(options?: { readonly international?: boolean | undefined }): Type<string> {
    warnOfUnknownOptions('t.email()', options, ['international']);

    return typed(options?.international ? { ...nodes.EMAIL, international: true } : nodes.EMAIL);
  },

  /**
   * A UUID, in either case. By default it may be of any version.
   *
   * @example
   * t.uuid({ version: 4 });
   */
  uuid(options?: { readonly version?: UuidVersion | undefined }): Type<string> {
    const version = options?.version;

    warnOfUnknownOptions('t.uuid()', options, ['version']);

    if (version === undefined) return typed(nodes.UUID);

    if (!Number.isInteger(version) || version < 1 || version > 8) {
      throw new DefinitionError(`The version of a UUID is a number from 1 to 8, not "${version}".`);
    }

    return typed({ ...nodes.UUID, version });
  },

  /**
   * A URL as text: http or https, unless `protocols` names others. With `requireProtocol: false` it
   * may also start at its host, and is then returned as it was sent.
   *
   * @example
   * t.url({ requireProtocol: false }); // takes 'example.com/pricing'
   */
  url(options?: {
    readonly protocols?: readonly string[];
    readonly requireProtocol?: boolean | undefined;
  }): Type<string> {
    warnOfUnknownOptions('t.url()', options, ['protocols', 'requireProtocol']);

    const protocols = options?.protocols?.map((name) => name.toLowerCase().replace(/:$/, ''));
    const type = protocols === undefined ? nodes.WEB_URL : { ...nodes.WEB_URL, protocols };

    return typed(options?.requireProtocol === false ? { ...type, requireProtocol: false } : type);
  },

  /** The IANA name of a time zone, such as `Europe/Paris`. */
  timeZone: optionless<string>('t.timeZone()', nodes.TIME_ZONE),

  /**
   * Text in a format of your own. `name` is the `format` of its `invalid_format` error and of its JSON
   * Schema. A `pattern` goes in the schema too, and is tested after `test`.
   *
   * @example
   * const sku = t.format('sku', (text) => text.length === 8 && hasCheckDigit(text));
   */
  format(
    name: string,
    test: (text: string) => boolean,
    options?: { readonly pattern?: RegExp | undefined },
  ): Type<string> {
    if (typeof name !== 'string' || name === '' || typeof test !== 'function') {
      throw new DefinitionError("t.format() takes a name and a function: t.format('sku', isSku).");
    }

    warnOfUnknownOptions('t.format()', options, ['pattern']);

    const customFormat = Object.freeze({ name, test });

    return typed({ kind: 'string', customFormat, pattern: stateless(options?.pattern) });
  },

  /** A safe integer. `min` and `max` are inclusive. */
  int(options?: Bounds & { readonly multipleOf?: number | undefined }): Type<number> {
    if (options === undefined) return typed(nodes.INT);

    warnOfUnknownOptions('t.int()', options, ['min', 'max', 'multipleOf']);

    return typed({ kind: 'int', ...nodes.checkBounds(options), ...checkMultiple(options) });
  },

  /**
   * A finite number. `min` and `max` are inclusive; `gt` and `lt` are not. `multipleOf` divides
   * decimals exactly.
   *
   * @example
   * t.number({ gt: 0, multipleOf: 0.01 }); // takes 19.99
   */
  number(
    options?: Bounds & {
      readonly gt?: number;
      readonly lt?: number;
      readonly multipleOf?: number | undefined;
    },
  ): Type<number> {
    if (options === undefined) return typed(nodes.NUMBER);

    warnOfUnknownOptions('t.number()', options, ['min', 'max', 'gt', 'lt', 'multipleOf']);

    const { min: gt, max: lt } = nodes.checkBounds({ min: options.gt, max: options.lt });
    const bounds = { ...nodes.checkBounds(options), gt, lt };

    return typed({ kind: 'number', ...bounds, ...checkMultiple(options) });
  },

  /**
   * An exact decimal, held as text, from text or a JSON number. `scale` is the most digits after the
   * point, and by default there is no limit. `min` and `max` are inclusive.
   *
   * @example
   * t.decimal({ scale: 2, min: '0.01' }); // 19.9 becomes '19.9'
   */
  decimal(options?: {
    readonly scale?: number | undefined;
    readonly min?: string | number | undefined;
    readonly max?: string | number | undefined;
  }): Type<string, { input: string | number }> {
    if (options === undefined) return typed(nodes.DECIMAL);

    const { scale } = options;

    warnOfUnknownOptions('t.decimal()', options, ['scale', 'min', 'max']);

    if (scale !== undefined && !(Number.isSafeInteger(scale) && scale >= 0)) {
      throw new DefinitionError(`"scale" must be a whole number of digits, not ${scale}.`);
    }

    return typed({ ...nodes.DECIMAL, scale, range: rangeOf(options, DECIMALS) });
  },

  /** A `bigint`, from a bigint, a safe integer or decimal text of at most 1,000 digits. */
  bigint: optionless<bigint>('t.bigint()', nodes.BIGINT),

  /** `true` or `false`. */
  boolean: optionless<boolean>('t.boolean()', nodes.BOOLEAN),

  /**
   * A `Date`. `formats` replaces the mapper's: `'iso'`, `'unix'`, `'unix-ms'` or a pattern. `min` and
   * `max` are inclusive, and a function is called for each value.
   *
   * @example
   * t.date({ min: () => new Date() }); // not in the past
   */
  date(options?: DateBounds & { readonly formats?: readonly string[] }): Type<Date> {
    warnOfUnknownOptions('t.date()', options, ['formats', 'min', 'max']);

    const formats = options?.formats?.length ? [...options.formats] : undefined;
    const range = rangeOf(options ?? {}, DATES);

    if (formats === undefined && range === undefined) return typed(nodes.DATE);

    formats?.forEach(dateFormat);

    return typed({ kind: 'date', ...(formats && { formats }), ...(range && { range }) });
  },

  /**
   * A calendar day such as `'2025-03-01'`. It stays text, so no time zone can move it. `min` and `max`
   * are inclusive, and a function is called for each value. A `Date` as a bound means its day in UTC,
   * unless it is at local midnight.
   *
   * @example
   * t.day({ min: '1900-01-01', max: () => new Date() });
   */
  day(options: DateBounds = {}): Type<string> {
    warnOfUnknownOptions('t.day()', options, ['min', 'max']);

    const range = rangeOf(options, DAYS);

    return typed(range === undefined ? nodes.DAY : { ...nodes.DAY, range });
  },

  /** A time of day, `'09:30'` or `'09:30:15'`, as text. */
  time: optionless<string>('t.time()', nodes.TIME),
};
