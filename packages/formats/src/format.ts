import { DefinitionError, t, type Type } from '@mapwright/core';
import { warnOfUnknownOptions } from '@mapwright/core/kit';

interface Format {
  /** The `format` of its errors and of its JSON Schema. No two formats share one. */
  readonly name: string;
  /** Longer text is refused before `test` or `pattern` sees it. */
  readonly maxLength: number;
  readonly test?: (text: string) => boolean;
  /** Only where it says the whole rule, since clients find it in the JSON Schema. */
  readonly pattern?: RegExp;
}

// The mapper tells formats apart by their test functions. With one type for each name, a converter
// whose `to` is `iban()` applies to a field that made its own call to `iban()`.
const types = new Map<string, Type<string>>();

export function formatType({ name, maxLength, test = () => true, pattern }: Format): Type<string> {
  const type =
    types.get(name) ??
    t.format(name, (text) => text !== '' && text.length <= maxLength && test(text), { pattern });

  types.set(name, type);

  return type;
}

/** For a format that takes no options. `caller` is the function's name, for the warning. */
export function fixedFormatType(caller: string, options: unknown, format: Format): Type<string> {
  checkOptions(caller, options, []);

  return formatType(format);
}

/** Throws for a bare value, as in `ip(4)`, and warns of each option that is not among `known`. */
export function checkOptions(caller: string, options: unknown, known: readonly string[]): void {
  if (options !== undefined && typeof options !== 'object') {
    const call = known.length > 0 ? `${caller}({ ${known.join(', ')} })` : `${caller}()`;

    throw new DefinitionError(`${caller}() was given a ${typeof options}. Call it as ${call}.`);
  }

  warnOfUnknownOptions(`${caller}()`, options ?? undefined, known);
}
