import {
  dateFormat,
  InputError,
  MapperBuilder,
  t,
  type Converter,
  type MessageCode,
  type Transformer,
  type TypeLike,
} from '@mapwright/core';
import { attaching, type Decorator } from './target.js';

const WORDS = new Map([
  ['yes', true],
  ['on', true],
  ['no', false],
  ['off', false],
]);

/** A double keeps any 15 digits, unless the exponent is near its limits. */
const LONG_NUMBER = /[\d.]{16}|e[+-]?\d{3}/i;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

const casting = new MapperBuilder().allowScalarValueCasting();

/**
 * On a field it runs whatever the type, and on the items that are a subtype of `toItems`. On a class
 * it runs for the fields and items that are a subtype of `to`. Each decorator has its own `convert`,
 * since V8 would not inline the calls in one that they all share.
 */
function converting(
  name: string,
  { from, to, toItems }: Pick<Converter, 'from' | 'to' | 'toItems'>,
  convert: Converter<never>['convert'],
): Decorator {
  const converter: Converter<never> = { from, convert };

  return attaching(
    name,
    { converters: [{ ...converter, toItems }] },
    { converters: [{ ...converter, to }] },
  );
}

/**
 * Returns a function that casts to one type. A value that can't be cast goes on as it is, so that the
 * field's own type reports it. Each has a mapper of its own, which then needs no look-up of the type.
 */
function caster(type: TypeLike): (value: unknown) => unknown {
  const own = new MapperBuilder().allowScalarValueCasting();

  return (value) => own.mapper().tryMap(type, value).value ?? value;
}

const toBool = caster('bool');
const toInt = caster('int');
const toFloat = caster('float');
const toText = caster('string');

/** Reads `true`, `false`, `1`, `0`, `yes`, `no`, `on` and `off`, in any case, as a boolean. */
export function CastToBool(): Decorator {
  return converting(
    'CastToBool',
    { from: 'string|int', to: 'bool', toItems: 'bool' },
    (value: string | number, next) => next(WORDS.get(String(value).toLowerCase()) ?? toBool(value)),
  );
}

/** Reads decimal text of a whole number as that number. */
export function CastToInt(): Decorator {
  return converting('CastToInt', { from: 'string', to: 'int', toItems: 'float' }, (text, next) =>
    next(toInt(text)),
  );
}

/** Reads decimal text as a number. */
export function CastToFloat(): Decorator {
  return converting(
    'CastToFloat',
    { from: 'string', to: 'float', toItems: 'float' },
    (text, next) => next(toFloat(text)),
  );
}

/** Reads a number as text. */
export function CastToString(): Decorator {
  return converting(
    'CastToString',
    { from: 'float|bigint', to: 'string', toItems: 'string' },
    (number, next) => next(toText(number)),
  );
}

/** Removes the white space around text, before its type's rules see it. */
export function Trim(): Decorator {
  return converting(
    'Trim',
    { from: 'string', to: 'string', toItems: 'mixed' },
    (text: string, next) => next(text.trim()),
  );
}

/**
 * Puts text in lower case, before its type's rules see it. The result doesn't depend on a locale.
 *
 * @example
 * \@Field(t.email()) \@Trim() \@LowerCase() email!: string;
 */
export function LowerCase(): Decorator {
  return converting(
    'LowerCase',
    { from: 'string', to: 'string', toItems: 'mixed' },
    (text: string, next) => next(text.toLowerCase()),
  );
}

/**
 * Puts text in upper case, before its type's rules see it. The result doesn't depend on a locale.
 *
 * @example
 * \@Field(t.literal('EUR', 'USD')) \@UpperCase() currency!: 'EUR' | 'USD';
 */
export function UpperCase(): Decorator {
  return converting(
    'UpperCase',
    { from: 'string', to: 'string', toItems: 'mixed' },
    (text: string, next) => next(text.toUpperCase()),
  );
}

/** Splits text into a list. Empty text is an empty list. */
export function Explode(separator: string): Decorator {
  return converting(
    'Explode',
    { from: 'string', to: 'list<mixed>|set<mixed>' },
    (text: string, next) => next(text === '' ? [] : text.split(separator)),
  );
}

/** Reads an object's values as a list. */
export function ArrayToList(): Decorator {
  const types = { from: 'array<string, mixed>', to: 'list<mixed>|set<mixed>' };

  return converting('ArrayToList', types, (data: Record<string, unknown>, next) =>
    next(Object.values(data)),
  );
}

/** Parses text as JSON, and maps what it holds. A number whose digits would be lost is refused. */
export function JsonDecode(): Decorator {
  return converting('JsonDecode', { from: 'string' }, (text: string, next): unknown => {
    const value = parseJson(text);

    if (LONG_NUMBER.test(text)) refuseRoundedNumbers(text);

    return next(value);
  });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw InputError.builtIn('invalid_json');
  }
}

/** Reports a number of valid JSON as `@CastToFloat` would. */
function refuseRoundedNumbers(json: string): void {
  for (const [token] of json.matchAll(STRING_OR_NUMBER)) {
    if (token.startsWith('"') || !LONG_NUMBER.test(token)) continue;

    const [fault] = casting.mapper().tryMap('float', token).error?.messages ?? [];

    if (fault) throw InputError.builtIn(fault.code as MessageCode, fault.parameters as never);
  }
}

/**
 * Reads and writes a date in one format: `'iso'`, `'unix'`, `'unix-ms'` or a pattern.
 *
 * @example
 * \@Field(t.date()) \@DateTimeFormat('dd/MM/yyyy') birthday!: Date;
 */
export function DateTimeFormat(format: string): Decorator {
  const { parse, format: write } = dateFormat(format);

  const converter: Converter = {
    from: 'string|float',
    to: Date,
    accepts: t.date({ formats: [format] }),
    convert(value, next) {
      const date = parse(value);

      if (date === undefined) throw InputError.builtIn('invalid_date', { formats: [format] });

      return next(date);
    },
  };

  const transformer: Transformer<Date> = {
    from: Date,
    to: typeof write(new Date(0)) === 'number' ? 'float' : 'string',
    // The normalizer reports an invalid date, with its path.
    transform: (date, next) => (Number.isNaN(date.getTime()) ? next() : write(date)),
  };

  return attaching('DateTimeFormat', { converters: [converter], transformers: [transformer] });
}
