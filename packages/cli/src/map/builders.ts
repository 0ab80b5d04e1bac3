import { MapperBuilder } from '@mapwright/core';
import type { RecordLayout } from '@mapwright/sources';
import { writtenDates } from './dates.js';
import { writtenNumbers } from './numbers.js';
import type { MapOptions } from './options.js';

export const BASE_BUILDER = new MapperBuilder().allowPermissiveTypes();

export interface Builders {
  /** For the casts of a mapping file. */
  readonly mapping: MapperBuilder;
  readonly type: MapperBuilder;
}

/** The mapper's settings for one input. Only the cells of a table are cast to fit a type. */
export function buildersFor(options: MapOptions, layout: RecordLayout): Builders {
  const isTable = layout.columns !== undefined;
  const stated = options.dateFormat ?? [];

  const dated =
    isTable || stated.length > 0 ? BASE_BUILDER.use(writtenDates(stated)) : BASE_BUILDER;

  const casting = dated.use(
    writtenNumbers({
      decimalMark: decimalMarkOf(options),
      usesSemicolons: layout.delimiter === ';',
    }),
  );

  return {
    mapping: casting,
    type: isTable ? casting.allowTextValues().allowUndefinedValues() : dated,
  };
}

function decimalMarkOf({ decimalComma, decimalPoint }: MapOptions): ',' | '.' | undefined {
  if (decimalComma) return ',';

  return decimalPoint ? '.' : undefined;
}
